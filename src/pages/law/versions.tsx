import type { JSX } from 'preact';
import { setAddress } from '../../model/address.js';
import { dateInAmsterdam } from '../../model/dates.js';
import { CprmvError } from '../../model/errors.js';
import type { RulePath } from '../../model/path.js';
import type { Page as Slice } from '../../service/rule-sets.js';
import { locateRule } from '../../service/rules.js';
import type { Services } from '../../service/services.js';
import { listVersions, workOf, type ComparedVersion, type VersionItem } from '../../service/versions.js';
import { orRefusal } from '../error.js';
import { KeepLanguage, Notice, Pager, Table } from '../parts.js';
import { under, type Page, type View } from '../view.js';
import { Frame, placeTitle } from './frame.js';
import { currentIn } from './warnings.js';

/** The path as it was asked, under any version. */
export const askedIn = ({ base }: View, { pieces }: RulePath, id: string): string =>
  [setAddress(base, id), ...pieces.map((piece) => encodeURIComponent(piece))].join('/');

export function CompareForm({
  view,
  action,
  items,
  from,
  to,
}: {
  view: View;
  action: string;
  items: VersionItem[];
  from?: string | undefined;
  to?: string | undefined;
}): JSX.Element | null {
  const choice = (name: string, label: string, chosen: string | undefined): JSX.Element => (
    <label>
      {label}
      <select name={name}>
        {items.map(({ id, validFrom, superseded }) => (
          <option value={id} selected={id === chosen}>
            {validFrom && !superseded ? view.date(validFrom) : id}
          </option>
        ))}
      </select>
    </label>
  );
  if (items.length < 2) return null;
  return (
    <form class="row" action={view.link(action)}>
      {choice('from', view.say('Van', 'From'), from ?? items.at(-2)?.id)}
      {choice('to', view.say('Naar', 'To'), to ?? items.at(-1)?.id)}
      <KeepLanguage view={view} />
      <button>{view.say('Vergelijken', 'Compare')}</button>
    </form>
  );
}

export async function versionsPage(
  view: View,
  { store, now }: Services,
  path: RulePath,
  { limit = 100, offset = 0 }: Slice,
): Promise<Page> {
  const { say, link } = view;
  const history = await listVersions(store, path, { limit, offset });
  const { items, total, confirmed } = history;
  // The version of the address may lack a rule that others have.
  const found = await orRefusal(() => locateRule(store, { path }));
  const name = found instanceof CprmvError ? path.text : placeTitle(found);
  const current = currentIn(history, dateInAmsterdam(now()));

  function change({ id, changed, present, error }: ComparedVersion, at: number): JSX.Element | string {
    if (changed === null) return <span title={error}>{say('onbekend', 'unknown')}</span>;
    if (offset + at === 0) return present ? say('eerste versie', 'first version') : say('ontbreekt', 'absent');
    if (!changed) return present ? say('ongewijzigd', 'unchanged') : say('ontbreekt', 'absent');
    return (
      <a href={link(under('diff', view, askedIn(view, path, id)), { from: items[at - 1]?.id })}>
        <b>{present ? say('gewijzigd', 'changed') : say('verwijderd', 'removed')}</b>
      </a>
    );
  }

  const body = (
    <div class="narrow">
      {found instanceof CprmvError ? <h1>{name}</h1> : <Frame view={view} place={found} tab="versions" />}
      {!confirmed && (
        <Notice>
          {say(
            'Dit zijn alleen de versies die hier staan; er kunnen er meer zijn.',
            'These are only the versions held here; there may be more.',
          )}
        </Notice>
      )}
      <Table
        label={say('Versies', 'Versions')}
        heads={[say('Geldig vanaf', 'Valid from'), say('Tot', 'Until'), say('Tekst', 'Text')]}
      >
        {items
          .map((one, at) => (
            <tr>
              <td>
                <a
                  href={link(one.present === false ? setAddress(view.base, one.id) : askedIn(view, path, one.id))}
                  title={one.id}
                >
                  {view.date(one.validFrom) || one.id}
                </a>{' '}
                {one === current && <span class="tag good">{say('geldt nu', 'current')}</span>}
                {one.superseded && <span class="tag">{say('vervangen', 'superseded')}</span>}
              </td>
              <td>{view.date(one.validUntil)}</td>
              <td>{change(one, at)}</td>
            </tr>
          ))
          .reverse()}
      </Table>
      <Pager view={view} total={total} limit={limit} offset={offset} />
      <CompareForm
        view={view}
        items={items}
        action={under('diff', view, askedIn(view, path, workOf(store, path.set)))}
      />
    </div>
  );
  return { title: `${say('Versies', 'Versions')}: ${name}`, body };
}
