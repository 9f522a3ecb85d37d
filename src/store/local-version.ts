import { CprmvError } from '../model/errors.js';
import { versionOfId, type VersionQuery } from '../model/set-id.js';
import { inOrderOfTime, versionOn, type Moment, type Periods } from '../model/versions.js';
import type { Catalogue } from './catalogue.js';
import type { Entry } from './entry.js';

function localVersions(catalogue: Catalogue, work: string): (Periods & { entry: Entry })[] {
  return (catalogue.byWork.get(work) ?? []).map((entry) => {
    const { id, validFrom = versionOfId(id).date, validUntil, seenFrom } = entry.header;
    return { id, validFrom, validUntil, seenFrom, entry };
  });
}

/** The local version that an id with an index names. CVDR numbers its versions, so there the date adds nothing. */
export function pinnedLocally(catalogue: Catalogue, { work, date, index }: VersionQuery): Entry | undefined {
  return catalogue.byWork.get(work)?.find(({ header }) => {
    const own = versionOfId(header.id);
    return own.index === index && (own.date === undefined || own.date === date);
  });
}

/** The latest local version that starts on or before a date, unless that one has ended by then. */
export function validLocally(catalogue: Catalogue, work: string, moment: Moment): Entry | undefined {
  return versionOn(localVersions(catalogue, work), moment)?.entry;
}

const VERSIONS_NAMED = 10;

/** Says why the data folders have no answer, and what they do have. `date` is absent for a pinned version. */
export function notHeld(catalogue: Catalogue, asked: string, work: string, date?: string): CprmvError {
  const versions = inOrderOfTime(localVersions(catalogue, work)).map(({ id }) => id);
  if (versions.length === 0) {
    const doubt = catalogue.problems.size > 0 ? ' It may be in a file that cannot be read; /health names those.' : '';
    return new CprmvError(
      'RULE_SET_NOT_FOUND',
      `There is no rule set "${asked}" here; /rules lists what there is.${doubt}`,
    );
  }
  const what = date ? `No version of ${work} here is valid on ${date}` : `${asked} is not here`;
  const some = (versions.length > VERSIONS_NAMED ? '…, ' : '') + versions.slice(-VERSIONS_NAMED).join(', ');
  return new CprmvError('VERSION_NOT_FOUND', `${what}. The local versions are ${some}.`, { versions });
}
