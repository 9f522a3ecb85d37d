import { SourceError } from '../model/errors.js';
import { createPacer } from '../model/pace.js';
import { isOfficial, versionOfId } from '../model/set-id.js';
import { readWtiNames } from '../readers/wti-names.js';
import { celexOfTitle } from '../references/european.js';
import { KNOWN_LAWS } from '../references/known-laws.js';
import { listFiles, readEnds } from '../sources/folders.js';
import type { Catalogue } from '../store/catalogue.js';

/** The ids of the laws that go by a title or an abbreviation. */
export type LawNames = (name: string) => Promise<string[]>;

const WTI_HEAD_BYTES = 16 * 1024;

const keyOf = (name: string): string =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/^(?:de|het|the) /, '')
    .replace(/[^\p{L}\d]/gu, '');

/** The index is made at the first citation, so that it costs the start nothing. */
export function createLawNames(catalogue: Catalogue, folders: readonly string[]): LawNames {
  let index: Promise<Map<string, Set<string>>> | undefined;
  return async (name) => {
    const celex = celexOfTitle(name.replace(/^(?:de|het|the) /i, ''));
    return celex ? [celex] : [...((await (index ??= indexNames(catalogue, folders))).get(keyOf(name)) ?? [])];
  };
}

async function indexNames(catalogue: Catalogue, folders: readonly string[]): Promise<Map<string, Set<string>>> {
  const index = new Map<string, Set<string>>();
  const add = (id: string, ...names: string[]): void => {
    for (const key of names.map(keyOf).filter(Boolean)) index.set(key, (index.get(key) ?? new Set<string>()).add(id));
  };
  const pacer = createPacer();
  for (const law of KNOWN_LAWS) add(...law);
  for (const { sourceId, header } of catalogue.byId.values()) {
    const { work } = versionOfId(sourceId);
    // A long title ends in the name that the law goes by.
    const short =
      isOfficial(work) && header.method !== 'cvdr' ? undefined : /\(([^()]{8,})\)\.?$/.exec(header.title ?? '')?.[1];
    if (header.title && !header.partial)
      add(work.replace(/^0(?=\d{4}[A-Z])/, '3'), header.title, header.shortTitle ?? '', short ?? '');
    if (pacer.due()) await pacer.rest();
  }

  const sources = new Set(catalogue.files.map(({ name }) => name));
  for (const file of await listFiles(folders, () => undefined)) {
    try {
      const law = sources.has(file.name) ? undefined : await readWtiNames(readEnds(file, WTI_HEAD_BYTES).head);
      if (law) add(...law);
    } catch (error) {
      // A citation by a name from this file then fails with a clear message of its own.
      if (!(error instanceof SourceError)) throw error;
    }
    if (pacer.due()) await pacer.rest();
  }
  return index;
}
