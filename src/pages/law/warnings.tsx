import type { JSX } from 'preact';
import { setAddress } from '../../model/address.js';
import { consolidatedWork } from '../../model/celex.js';
import { isOfficial, versionOfId } from '../../model/set-id.js';
import type { LocatedRule } from '../../service/rules.js';
import type { History, VersionItem } from '../../service/versions.js';
import { Notice } from '../parts.js';
import type { View } from '../view.js';

/** The same path in another version. */
export const inVersion = ({ base }: View, { address, set }: Pick<LocatedRule, 'address' | 'set'>, id: string): string =>
  setAddress(base, id) + address.slice(setAddress(base, set.header.id).length);

export const currentIn = ({ items }: History, today: string): VersionItem | undefined =>
  items.findLast(
    ({ superseded, validFrom = '', validUntil }) => !superseded && validFrom <= today && today < (validUntil ?? '9'),
  );

export interface Standing {
  found: LocatedRule;
  /** Absent if the versions could not be listed. */
  history: History | undefined;
  today: string;
}

export function isOutdated({ found, history, today }: Standing): boolean {
  const { id, validFrom = '', validUntil = '9', partial } = found.set.header;
  const current = history && currentIn(history, today);
  if (today < validFrom || validUntil <= today) return true;
  if (!history?.items.some((one) => one.id === id))
    return validFrom < (current?.validFrom ?? '') && Boolean(validFrom || !partial);
  return current?.id !== id;
}

/** All that a reader must know before relying on the text. */
export function Warnings({ view, standing }: { view: View; standing: Standing }): JSX.Element {
  const { say, link } = view;
  const { found, history, today } = standing;
  const { set, rule, status, others } = found;
  const { work } = versionOfId(set.header.id);
  const current = history && currentIn(history, today);
  const outdated = isOutdated(standing);
  const isUnconfirmed =
    status === 'unconfirmed' || status === 'stale' || (status === 'pinned' && isOfficial(work) && !history?.confirmed);
  return (
    <>
      {rule.status === 'repealed' && (
        <Notice kind="warning">{say('Deze regel is vervallen.', 'This rule is repealed.')}</Notice>
      )}
      {rule.status === 'not-yet-in-force' && (
        <Notice kind="warning">{say('Deze regel is nog niet in werking.', 'This rule is not yet in force.')}</Notice>
      )}
      {outdated && (
        <Notice kind="warning">
          {say('Dit is niet de tekst die vandaag geldt.', 'This is not the text that is valid today.')}{' '}
          {current && current.id !== set.header.id && (
            <a href={link(inVersion(view, found, current.id))}>
              {say('Naar de huidige tekst', 'Go to the current text')}
            </a>
          )}
        </Notice>
      )}
      {status === 'as-adopted' && !outdated && (
        <Notice kind="warning">
          {say(
            'Dit is de tekst zoals vastgesteld, zonder latere wijzigingen.',
            'This is the text as adopted, without later amendments.',
          )}{' '}
          <a href={link(inVersion(view, found, consolidatedWork(work)))}>
            {say('Naar de geconsolideerde tekst', 'Go to the consolidated text')}
          </a>
        </Notice>
      )}
      {isUnconfirmed && !outdated && (
        <Notice>
          {say(
            'Niet bevestigd door de officiële bron: er kan een latere versie bestaan.',
            'Not confirmed by the official repository: a later version may exist.',
          )}
        </Notice>
      )}
      {set.header.partial && (
        <Notice kind="warning">
          {say('Van deze regeling is maar een deel bekend.', 'Only a part of this rule set is held.')}
        </Notice>
      )}
      {others.length > 0 && (
        <Notice kind="warning">
          {say('Dit adres past op meer regels:', 'This address fits other rules too:')}
          {others.slice(0, 20).map((other) => (
            <>
              {' '}
              <a href={link(other)}>{decodeURIComponent(other.split('/rules/')[1] ?? '')}</a>
            </>
          ))}
        </Notice>
      )}
    </>
  );
}
