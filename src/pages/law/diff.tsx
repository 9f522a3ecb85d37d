import type { JSX } from 'preact';
import { CprmvError } from '../../model/errors.js';
import type { RulePath } from '../../model/path.js';
import { diffSets, versionsBetween, type Between, type ChangeItem } from '../../service/diff.js';
import { historyOf, ruleIn, workOf } from '../../service/versions.js';
import type { Store } from '../../store/store.js';
import { orRefusal } from '../error.js';
import { Notice, renderEach } from '../parts.js';
import { under, type Page, type View } from '../view.js';
import { ChangedWords } from './changed-words.js';
import { Frame, placeTitle } from './frame.js';
import { askedIn, CompareForm } from './versions.js';

const DUTCH = { added: 'nieuw', removed: 'verwijderd', changed: 'gewijzigd', moved: 'verplaatst' };
const DUTCH_STATUS: Record<string, string> = { repealed: 'vervallen', 'not-yet-in-force': 'nog niet in werking' };

function Change({ view, item }: { view: View; item: ChangeItem }): JSX.Element {
  const { say } = view;
  const { change, display, key, iri, fromKey, title, status } = item;
  const standing = (name: string | null): string =>
    name ? say(DUTCH_STATUS[name] ?? name, name.replaceAll('-', ' ')) : say('in werking', 'in force');
  // Outside articles, the labels name the rule in full.
  const name = !display
    ? say('De regeling', 'The law')
    : /^(?:\d|[IVXLC]+\b|B\d+:)/.test(key)
      ? `${say('Artikel', 'Article')} ${display}`
      : display;
  return (
    <section class="change">
      <h2>
        <a href={view.link(iri)}>{name}</a> <span class={`tag ${change}`}>{say(DUTCH[change], change)}</span>
      </h2>
      {fromKey && (
        <p class="meta">
          {say('Was', 'Was')} {fromKey.replaceAll('§', ', ')}
        </p>
      )}
      {status && (
        <p class="meta">
          {standing(status.before)} → {standing(status.after)}
        </p>
      )}
      {title && <ChangedWords {...title} />}
      <ChangedWords {...item} />
    </section>
  );
}

export async function diffPage(view: View, store: Store, path: RulePath, between: Between): Promise<Page> {
  const { say } = view;
  const [older, newer] = await versionsBetween(store, path.set, between);
  const { from, to, changes } = await diffSets(view.base, older, newer, path.pieces);
  const set = ruleIn(newer, path.pieces) ? newer : older;
  const place = { set, rule: ruleIn(set, path.pieces) ?? set.root };
  const work = workOf(store, path.set);
  const history = await orRefusal(() => historyOf(store, path.set));
  const [start, end] = [older, newer].map(({ header }) => view.date(header.validFrom) || header.id);
  const body = (
    <div class="narrow">
      <Frame view={view} place={place} tab="diff" />
      {!(history instanceof CprmvError) && (
        <CompareForm
          view={view}
          items={history.items}
          from={from}
          to={to}
          action={under('diff', view, askedIn(view, path, work))}
        />
      )}
      <Notice>
        {say(`Wijzigingen tussen ${start} en ${end}`, `Changes between ${start} and ${end}`)}: {changes.length}.{' '}
        <a href={view.link(`/v1/impact/${encodeURIComponent(work)}`, { from, to })}>
          {say('Wat raakt dit?', 'What does this affect?')}
        </a>
      </Notice>
      <div dangerouslySetInnerHTML={await renderEach(changes, (item) => <Change view={view} item={item} />)} />
    </div>
  );
  return { title: `${say('Wijzigingen', 'Changes')}: ${placeTitle(place)}`, body };
}
