import { atFirstUse } from '../model/first-use.js';
import { createPacer } from '../model/pace.js';
import { isOfficial, versionOfId } from '../model/set-id.js';
import { celexOfTitle } from '../references/european.js';
import { KNOWN_LAWS } from '../references/known-laws.js';
import type { Catalogue } from '../store/catalogue.js';
import type { WtiFiles } from './wti-files.js';

/** The ids of the laws that go by a title or an abbreviation. */
export type LawNames = (name: string) => Promise<string[]>;

const keyOf = (name: string): string =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/^(?:de|het|the) /, '')
    .replace(/[^\p{L}\d]/gu, '');

/** The index is made at the first citation, so that it costs the start nothing. */
export function createLawNames(catalogue: Catalogue, wtiFiles: () => Promise<WtiFiles>): LawNames {
  const index = atFirstUse(async () => indexNames(catalogue, await wtiFiles()));
  return async (name) => {
    const celex = celexOfTitle(name.replace(/^(?:de|het|the) /i, ''));
    return celex ? [celex] : [...((await index()).get(keyOf(name)) ?? [])];
  };
}

async function indexNames(catalogue: Catalogue, wtiFiles: WtiFiles): Promise<Map<string, Set<string>>> {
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
  for (const [id, { names }] of wtiFiles) add(id, ...names);
  return index;
}
