import type { JSX } from 'preact';
import { addressOf } from '../../model/address.js';
import type { RuleSet } from '../../model/rule-set.js';
import { ancestor, type Rule, type RuleStatus } from '../../model/rule.js';
import { under, type View } from '../view.js';

export interface Place {
  set: RuleSet;
  rule: Rule;
}

export const lawName = ({ header }: RuleSet): string => header.shortTitle ?? header.title ?? header.id;

/** From the outermost part of the law down to the rule. */
export function pathTo(rule: Rule): Rule[] {
  return rule.parent ? [...pathTo(rule.parent), rule] : [];
}

/** `Artikel 20, lid 1`: from the article down, as that is how it is cited. */
export function ruleName({ set, rule }: Place): string {
  const start = ancestor(rule, ({ kind }) => kind === 'article' || kind === 'annex') ?? rule;
  const steps = pathTo(rule);
  return rule.parent
    ? steps
        .slice(steps.indexOf(start))
        .map(({ id }) => id)
        .join(', ')
    : lawName(set);
}

export const placeTitle = (place: Place): string =>
  place.rule.parent ? `${ruleName(place)} ${lawName(place.set)}` : lawName(place.set);

export function StatusTag({ view, status }: { view: View; status: RuleStatus | undefined }): JSX.Element | null {
  if (!status) return null;
  return (
    <span class="tag" lang={view.language}>
      {status === 'repealed' ? view.say('vervallen', 'repealed') : view.say('nog niet in werking', 'not yet in force')}
    </span>
  );
}

const LONG_NAME = 90;

type Tab = 'rules' | 'toc' | 'versions' | 'diff' | 'links';

/** The top of each page about a rule: where it stands, its name, and the other pages about it. */
export function Frame({ view, place, tab }: { view: View; place: Place; tab: Tab }): JSX.Element {
  const { say, link, base } = view;
  const { set, rule } = place;
  const address = addressOf(base, set, rule);
  const tabs: [Tab, string][] = [
    ['rules', say('Tekst', 'Text')],
    ['toc', say('Inhoud', 'Contents')],
    ['versions', say('Versies', 'Versions')],
    ['links', say('Verwijzingen', 'Links')],
  ];
  const subtitle = rule.parent ? rule.title : set.header.shortTitle && set.header.title;
  return (
    <header class="frame">
      {rule.parent && (
        <nav class="crumbs" aria-label={say('Kruimelpad', 'Breadcrumb')}>
          <ol>
            {[set.root, ...pathTo(rule).slice(0, -1)].map((step) => (
              <li>
                <a href={link(addressOf(base, set, step))} title={step.title}>
                  {step.parent ? step.id : lawName(set)}
                </a>
              </li>
            ))}
          </ol>
        </nav>
      )}
      <h1 lang={rule.language} class={ruleName(place).length > LONG_NAME ? 'long' : undefined}>
        {ruleName(place)}
        {subtitle && subtitle !== ruleName(place) && (
          <>
            {' '}
            <span>{subtitle}</span>
          </>
        )}
      </h1>
      <p class="meta">
        {set.header.validFrom && `${say('Versie van', 'Version of')} ${view.date(set.header.validFrom)} · `}
        {set.header.id}
      </p>
      <nav class="tabs" aria-label={say('Over deze regel', 'About this rule')}>
        {tabs.map(([route, name]) => (
          <a
            href={link(under(route, view, address))}
            aria-current={route === tab ? 'page' : route === 'versions' && tab === 'diff'}
          >
            {name}
          </a>
        ))}
      </nav>
    </header>
  );
}
