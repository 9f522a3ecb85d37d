import { versionOfId } from './set-id.js';

/** Both periods run from their first day up to, and not including, their `until`. */
export interface Periods {
  id: string;
  validFrom?: string | undefined;
  validUntil?: string | undefined;
  /** The days on which this is the accepted text for its period; a change with retroactive effect ends them. */
  seenFrom?: string | undefined;
  seenUntil?: string | undefined;
}

/** A version as a repository lists it. */
export interface Version extends Periods {
  deleted?: boolean | undefined;
  /** Its file, from the root of the repository. */
  path?: string | undefined;
  size?: number | undefined;
  sha512?: string | undefined;
}

export interface VersionList {
  versions: Version[];
  /** Of the law as a whole. */
  inForceFrom?: string | undefined;
  withdrawnOn?: string | undefined;
}

export interface Moment {
  /** The day on which the text must be valid. */
  date: string;
  /** The day from which it is looked at. */
  seenOn?: string | undefined;
}

const indexOf = ({ id }: Periods): number => versionOfId(id).index ?? -1;

/** Oldest first; on one date, by index. */
export function inOrderOfTime<T extends Periods>(versions: readonly T[]): T[] {
  return versions.toSorted((a, b) => (a.validFrom ?? '').localeCompare(b.validFrom ?? '') || indexOf(a) - indexOf(b));
}

/** The latest version that has started by the date, unless it has ended by then. Never one that is merely near. */
export function versionOn<T extends Periods>(versions: readonly T[], { date, seenOn }: Moment): T | undefined {
  const isSeen = ({ seenFrom = '', seenUntil = '~' }: T): boolean =>
    !seenOn || (seenFrom <= seenOn && seenOn < seenUntil);
  const latest = inOrderOfTime(versions).findLast((one) => (one.validFrom ?? '~') <= date && isSeen(one));
  return latest && date < (latest.validUntil ?? '~') ? latest : undefined;
}

const END_OF_TIME = '9999-12-30';

/** The listed version for a moment. Without a viewing date, the past is seen from today and the future from itself. */
export function listedOn({ versions }: VersionList, { date, seenOn }: Moment, today: string): Version | undefined {
  const live = versions.filter(({ deleted }) => !deleted);
  if (seenOn) return versionOn(live, { date, seenOn });
  return (
    versionOn(live, { date, seenOn: date > today ? date : today }) ?? versionOn(live, { date, seenOn: END_OF_TIME })
  );
}

/** Why a list has no version for a moment. */
export function whyNoVersion(work: string, list: VersionList, { date, seenOn }: Moment): string {
  const { inForceFrom, withdrawnOn } = list;
  const [first] = inOrderOfTime(list.versions.filter(({ deleted }) => !deleted));
  if (!first) {
    const reason = withdrawnOn
      ? `it was withdrawn on ${withdrawnOn}`
      : list.versions.length > 0
        ? 'its versions were deleted'
        : inForceFrom
          ? `its date of entry into force is ${inForceFrom}`
          : 'it is only announced';
    return `The repository has no text of ${work}: ${reason}.`;
  }
  const none = `No version of ${work} is valid on ${date}${seenOn ? ` as seen on ${seenOn}` : ''}`;
  if (first.validFrom && date < first.validFrom) return `${none}; the first starts on ${first.validFrom}.`;
  return withdrawnOn && withdrawnOn <= date ? `${none}; it was withdrawn on ${withdrawnOn}.` : `${none}.`;
}
