import type { CprmvError } from '../model/errors.js';
import type { ReadContext } from '../readers/reader.js';
import type { ModelSources } from '../repository/model-sources.js';
import type { VersionLists } from '../repository/version-lists.js';
import type { Catalogue } from './catalogue.js';
import type { Entry } from './entry.js';
import type { Fetched } from './fetched.js';

/** How sure it is that a version is the one meant; docs/versions.md explains each. */
export type VersionStatus = 'pinned' | 'confirmed' | 'stale' | 'unconfirmed' | 'as-adopted' | 'unversioned';

export interface Choice {
  entry: Entry;
  status: VersionStatus;
  /** Why the repository could not be asked. */
  outage?: CprmvError | undefined;
}

export interface Wish {
  /** Of EU law, which is published apart in each. */
  language?: string | undefined;
  /** The caller's key for the DSO. */
  apiKey?: string | undefined;
  /** The viewing date. */
  seenOn?: string | undefined;
}

/** All the places that a version can come from. */
export interface Holdings {
  catalogue: Catalogue;
  context: ReadContext;
  modelSources: ModelSources | undefined;
  lists: VersionLists;
  fetched: Fetched;
  isOffline: boolean;
  today(): string;
}
