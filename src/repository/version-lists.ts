import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { CprmvError } from '../model/errors.js';
import type { VersionList } from '../model/versions.js';
import type { DiskCache } from '../sources/disk-cache.js';
import { outageOf, type Repositories } from './repositories.js';

export interface Listed {
  /** Absent if the repository does not know the law, or could not be asked. */
  list?: VersionList | undefined;
  /** The list is past its time, and could not be renewed. */
  isStale?: boolean | undefined;
  outage?: CprmvError | undefined;
}

/** A caller that has another answer does not wait long for a repository that is down. */
export type VersionLists = (work: string, hasOtherAnswer: boolean) => Promise<Listed>;

interface Kept {
  list?: VersionList | undefined;
  fetchedAt: number;
  /** When the repository last said that it does not know the law. */
  deniedAt?: number;
}

export interface ListOptions {
  /** Absent when offline. */
  repositories: Repositories | undefined;
  cache: DiskCache;
  freshMs: number;
  now: () => Date;
  warn: (message: string) => void;
}

export const DENIAL_MS = 60_000;
const PATIENCE_MS = { up: 1500, down: 100 };
const VERSIONS_KEPT = 100_000;

export function createVersionLists({ repositories, cache, freshMs, now, warn }: ListOptions): VersionLists {
  const sizeCalculation = ({ list }: Kept): number => 1 + (list?.versions.length ?? 0);
  const kept = new LRUCache<string, Kept>({ maxSize: VERSIONS_KEPT, sizeCalculation });
  const lookups = new Map<string, { answer: Promise<Listed>; hurried: Promise<Listed> }>();
  /** By the first letter of an id, which tells the repositories apart. */
  const down = new Set<string>();

  async function fromDisk(work: string): Promise<Kept> {
    const [file] = (await cache.get(`versions ${work}`)) ?? [];
    const found = kept.get(work) ?? (file ? (JSON.parse(file.bytes.toString()) as Kept) : { fetchedAt: -Infinity });
    kept.set(work, found);
    return found;
  }

  async function renew(from: Repositories, work: string, old: Kept): Promise<Listed> {
    const list = await from.list(work).catch(outageOf);
    if (list instanceof Error) {
      down.add(work.charAt(0));
      warn(list.message);
      return { list: old.list, isStale: true, outage: list };
    }
    down.delete(work.charAt(0));
    const time = now().getTime();
    // Laws do not vanish from a repository, so an old list is worth more than its denial.
    const renewed = list ? { list, fetchedAt: time } : { ...old, deniedAt: time };
    kept.set(work, renewed);
    if (list) await cache.put(`versions ${work}`, [{ name: 'json', bytes: Buffer.from(JSON.stringify(renewed)) }]);
    return { list: renewed.list, isStale: !list };
  }

  function lookUp(from: Repositories, work: string, old: Kept): { answer: Promise<Listed>; hurried: Promise<Listed> } {
    const answer = renew(from, work, old).finally(() => lookups.delete(work));
    const late = sleep(down.has(work.charAt(0)) ? PATIENCE_MS.down : PATIENCE_MS.up, undefined, { ref: false }).then(
      () => {
        if (lookups.get(work) === lookup) down.add(work.charAt(0));
        const outage = new CprmvError('UPSTREAM_TIMEOUT', `The repository is slow to list the versions of ${work}.`);
        return { list: old.list, isStale: true, outage };
      },
    );
    const lookup = { answer, hurried: Promise.race([answer, late]) };
    lookup.hurried.catch(() => undefined);
    lookups.set(work, lookup);
    return lookup;
  }

  return async (work, hasOtherAnswer) => {
    const old = kept.get(work) ?? (await fromDisk(work));
    const time = now().getTime();
    if (time >= old.fetchedAt && time - old.fetchedAt < freshMs) return { list: old.list };
    if (!repositories || time - (old.deniedAt ?? -Infinity) < DENIAL_MS) return { list: old.list, isStale: true };
    const { answer, hurried } = lookups.get(work) ?? lookUp(repositories, work, old);
    return hasOtherAnswer || old.list ? hurried : answer;
  };
}
