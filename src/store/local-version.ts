import { CprmvError } from '../model/errors.js';
import { versionOfId, type VersionQuery } from '../model/set-id.js';
import type { Catalogue } from './catalogue.js';
import type { Entry } from './entry.js';

const indexOf = (entry: Entry): number => versionOfId(entry.header.id).index ?? -1;
const startOf = ({ header }: Entry): string | undefined => header.validFrom ?? versionOfId(header.id).date;

/** Oldest first; on one date, by index. */
export function inOrderOfTime(entries: readonly Entry[]): Entry[] {
  return entries.toSorted((a, b) => (startOf(a) ?? '').localeCompare(startOf(b) ?? '') || indexOf(a) - indexOf(b));
}

/** The local version that an id with an index names. CVDR numbers its versions, so there the date adds nothing. */
export function pinnedLocally(catalogue: Catalogue, { work, date, index }: VersionQuery): Entry | undefined {
  return catalogue.byWork.get(work)?.find(({ header }) => {
    const own = versionOfId(header.id);
    return own.index === index && (own.date === undefined || own.date === date);
  });
}

/** The latest local version that starts on or before a date, unless that one has ended by then. */
export function validLocally(catalogue: Catalogue, work: string, date: string): Entry | undefined {
  const versions = inOrderOfTime(catalogue.byWork.get(work) ?? []);
  const latest = versions.findLast((entry) => (startOf(entry) ?? '~') <= date);
  const until = latest?.header.validUntil;
  return until !== undefined && until <= date ? undefined : latest;
}

const VERSIONS_NAMED = 10;

/** Says why the data folders have no answer, and what they do have. */
export function notHeld(catalogue: Catalogue, asked: string, query: VersionQuery, date: string): CprmvError {
  const versions = inOrderOfTime(catalogue.byWork.get(query.work) ?? []).map(({ header }) => header.id);
  if (versions.length === 0) {
    return new CprmvError('RULE_SET_NOT_FOUND', `There is no rule set "${asked}" here; /rules lists what there is.`);
  }
  const what =
    query.index === undefined ? `No version of ${query.work} here is valid on ${date}` : `${asked} is not here`;
  const some = (versions.length > VERSIONS_NAMED ? '…, ' : '') + versions.slice(-VERSIONS_NAMED).join(', ');
  return new CprmvError('VERSION_NOT_FOUND', `${what}. The local versions are ${some}.`, { versions });
}
