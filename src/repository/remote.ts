import type { Config } from '../config.js';
import { MEGABYTE } from '../model/limits.js';
import { createDiskCache, NO_CACHE, type DiskCache } from '../sources/disk-cache.js';
import { createRepositories, type Repositories } from './repositories.js';
import { createVersionLists, type VersionLists } from './version-lists.js';

/** The official repositories, and what is kept of them. */
export interface Remote {
  /** Absent when offline. */
  repositories: Repositories | undefined;
  cache: DiskCache;
  lists: VersionLists;
}

export function openRemote(config: Config, now: () => Date, warn: (message: string) => void): Remote {
  const repositories = config.offline ? undefined : createRepositories(config);
  const cache = config.diskCacheMb > 0 ? createDiskCache(config.state, config.diskCacheMb * MEGABYTE, warn) : NO_CACHE;
  const lists = createVersionLists({ repositories, cache, freshMs: config.listSeconds * 1000, now, warn });
  return { repositories, cache, lists };
}
