import { CprmvError } from '../model/errors.js';
import { listedOn, whyNoVersion, type Moment, type Version } from '../model/versions.js';
import type { Choice, Holdings } from './choice.js';
import type { Entry } from './entry.js';
import type { Listed } from '../repository/version-lists.js';

export interface Dated {
  work: string;
  moment: Moment;
  listed: Listed;
  /** What the data folders alone would answer. */
  local: Entry | undefined;
  textOf: (version: Version) => Promise<Omit<Choice, 'status'> | undefined>;
}

/** The version that the repository's list gives for a date, or without a list the local one. */
export async function chooseListed(holdings: Holdings, dated: Dated): Promise<Choice | undefined> {
  const { work, moment, local, textOf } = dated;
  const { list, isStale, outage } = dated.listed;
  const version = list && listedOn(list, moment, holdings.today());
  const startOfLocal = local?.header.validFrom ?? '';
  const isLocalNewer =
    isStale && !list?.versions.some(({ id }) => id === local?.sourceId) && startOfLocal >= (version?.validFrom ?? '0');
  if (local && (!list || isLocalNewer)) return { entry: local, status: 'unconfirmed', outage };
  if (!list || !version) {
    // A list that could not be renewed may lack the very version that is asked for.
    if (outage && !list?.versions.some(({ validFrom = '' }) => validFrom > moment.date)) throw outage;
    if (!list) return undefined;
    throw new CprmvError('VERSION_NOT_FOUND', whyNoVersion(work, list, moment));
  }
  const found = await textOf(version);
  if (found) return { ...found, status: isStale ? 'stale' : 'confirmed' };
  const valid = `The version of ${work} on ${moment.date} is ${version.id}`;
  if (holdings.isOffline) throw new CprmvError('VERSION_NOT_FOUND', `${valid}, which is neither local nor cached.`);
  throw new CprmvError('UPSTREAM_FAILED', `${valid}, but the repository does not serve its text.`);
}
