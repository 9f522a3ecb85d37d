import type { JSX } from 'preact';
import { addressOf, encodeSegment } from '../../model/address.js';
import { dateInAmsterdam } from '../../model/dates.js';
import { CprmvError } from '../../model/errors.js';
import { ancestor, walk, type Rule } from '../../model/rule.js';
import { readReference } from '../../service/references.js';
import type { LocatedRule } from '../../service/rules.js';
import type { Services } from '../../service/services.js';
import { matchRules, patternOf } from '../../service/unformat.js';
import { historyOf } from '../../service/versions.js';
import { orRefusal } from '../error.js';
import { Notice, SearchForm } from '../parts.js';
import { under, type Page, type View } from '../view.js';
import { Outline, renderContents } from './contents.js';
import { Frame, placeTitle, ruleName, type Place } from './frame.js';
import { Citation, Unformat } from './reuse.js';
import { renderText } from './text.js';
import { currentIn, inVersion, isOutdated, Warnings, type Standing } from './warnings.js';

/** In characters. Past the first, a part is shown without its article; past the second, a law opens on its contents. */
const [CONTEXT_UP_TO, WHOLE_UP_TO] = [12_000, 300_000];
const VERSIONS_AROUND = 3;

function isLongerThan(top: Rule, limit: number): boolean {
  let length = 0;
  for (const rule of walk(top)) if ((length += (rule.definition?.length ?? 0) + 20) > limit) return true;
  return false;
}

/** A list item means little without the sentence that it continues, and a cell without its table. */
function contextOf(rule: Rule): Rule {
  const around = (['article', 'paragraph', 'table'] as const).flatMap(
    (kind) => ancestor(rule, (one) => one.kind === kind) ?? [],
  );
  return around.find((one) => !isLongerThan(one, CONTEXT_UP_TO)) ?? rule;
}

function neighboursOf({ set, rule }: Place): [Rule | undefined, Rule | undefined] {
  const row =
    rule.kind === 'article' ? [...walk(set.root)].filter(({ kind }) => kind === 'article') : (rule.parent?.parts ?? []);
  const at = row.indexOf(rule);
  return [row[at - 1], row[at + 1]];
}

function Neighbours({ view, place }: { view: View; place: Place }): JSX.Element | null {
  const [before, after] = neighboursOf(place);
  const to = (rule: Rule): string => view.link(addressOf(view.base, place.set, rule));
  if (!before && !after) return null;
  return (
    <nav class="pager" aria-label={view.say('Vorige en volgende', 'Previous and next')}>
      {before && (
        <a rel="prev" href={to(before)}>
          ← {ruleName({ ...place, rule: before })}
        </a>
      )}
      {after && (
        <a rel="next" href={to(after)}>
          {ruleName({ ...place, rule: after })} →
        </a>
      )}
    </nav>
  );
}

function Timeline({
  view,
  standing: { found, history, today },
}: {
  view: View;
  standing: Standing;
}): JSX.Element | null {
  const { id } = found.set.header;
  const items = history?.items.filter((one) => !one.superseded || one.id === id) ?? [];
  if (!history || items.length < 2) return null;
  const start = Math.max(0, items.findIndex((one) => one.id === id) - VERSIONS_AROUND);
  const current = currentIn(history, today);
  return (
    <nav class="timeline" aria-label={view.say('Versies', 'Versions')}>
      {items.slice(start, start + 2 * VERSIONS_AROUND + 1).map((one) => (
        <a href={view.link(inVersion(view, found, one.id))} aria-current={one.id === id || undefined}>
          {view.date(one.validFrom) || one.id}
          {one === current && ` (${view.say('nu', 'now')})`}
        </a>
      ))}
      {items.length > 2 * VERSIONS_AROUND + 1 && (
        <a href={view.link(under('versions', view, found.address))}>
          {view.say('alle', 'all')} {items.length}…
        </a>
      )}
    </nav>
  );
}

export interface RuleWish {
  unformat?: string | undefined;
  whole?: boolean | undefined;
}

export async function rulePage(
  view: View,
  { store, now }: Services,
  found: LocatedRule,
  { unformat, whole }: RuleWish,
): Promise<Page> {
  const { say, link } = view;
  const { set, rule } = found;
  const listed = await orRefusal(() => historyOf(store, set.header.id));
  const standing = { found, history: listed instanceof CprmvError ? undefined : listed, today: dateInAmsterdam(now()) };
  // An old text refers to other laws as they stood then.
  const g = isOutdated(standing) ? set.header.validFrom : undefined;
  function follow(iri: string): string | undefined {
    if (!/^https?:\/\//.test(iri)) return undefined;
    try {
      return readReference(store, iri).set ? link('/ref', { reference: iri, g }) : iri;
    } catch (error) {
      if (error instanceof CprmvError) return iri;
      throw error;
    }
  }

  const contents = !whole && isLongerThan(rule, WHOLE_UP_TO) ? await renderContents(view, found) : undefined;
  const top = contextOf(rule);
  const text = contents?.__html
    ? undefined
    : await renderText({ view, set, top, marked: top === rule ? undefined : rule, follow });
  const matches = unformat
    ? await orRefusal(() => matchRules(patternOf(unformat, store.context.limits.patternLength), walk(rule)))
    : undefined;
  const body = (
    <div class="reader">
      <div>
        <Frame view={view} place={found} tab="rules" />
        <Timeline view={view} standing={standing} />
        <Warnings view={view} standing={standing} />
        {set.header.decisionKeys && (
          <Notice>
            <a href={link(`/decisions/${encodeSegment(set.header.id)}`)}>
              {say('Open dit model met zijn tabellen', 'Open this model with its tables')}
            </a>
          </Notice>
        )}
        {text ? (
          <article class={rule.parent ? 'law' : 'law whole'} dangerouslySetInnerHTML={text} />
        ) : (
          <>
            <Notice>
              {say('Deze tekst is lang, dus hier staat de inhoud.', 'This text is long, so these are its contents.')}{' '}
              <a href={view.again({ whole: 'true' })}>{say('Toon de hele tekst', 'Show the whole text')}</a>
            </Notice>
            <ol class="contents" lang={rule.language} dangerouslySetInnerHTML={contents} />
          </>
        )}
        <Neighbours view={view} place={found} />
        <Citation view={view} found={found} />
        <Unformat view={view} found={found} pattern={unformat} matches={matches} />
      </div>
      <div class="outline">
        {store.catalogue.byId.has(set.header.id) && !set.header.decisionKeys && (
          <SearchForm view={view} set={set.header.id} label={say('In deze regeling', 'In this law')} />
        )}
        <Outline view={view} place={found} />
      </div>
    </div>
  );
  return { title: placeTitle(found), body };
}
