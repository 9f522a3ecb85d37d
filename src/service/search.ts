import { pathOf } from '../model/address.js';
import { CprmvError } from '../model/errors.js';
import { fullText } from '../model/provisions.js';
import { snippetOf } from '../search/text-index.js';
import type { CurrentLaw } from './current-law.js';
import type { Law } from './law.js';
import { readReference, resolveReference } from './references.js';
import type { Listing, Page } from './rule-sets.js';
import { workOf } from './versions.js';

export interface Hit {
  iri: string;
  display: string;
  snippet: string;
  set: string;
  title: string | undefined;
}

export interface Found extends Listing<Hit> {
  /** False while the index is being built, and if it is full. */
  complete: boolean;
  /** The words were a citation, and the one item is its rule. */
  citation?: true;
}

/** Nothing for words that cite no provision that can be had. */
async function asCitation({ store, lawNames }: Law, words: string): Promise<Hit | undefined> {
  try {
    const reference = readReference(store, words);
    if (reference.steps.length === 0 && !reference.set) return undefined;
    const { set, rule, address } = await resolveReference(store, lawNames, reference);
    const { id, title } = set.header;
    return {
      iri: address,
      display: pathOf(set, rule),
      snippet: snippetOf(rule.kind === 'set' ? (title ?? '') : fullText(rule), []),
      set: id,
      title,
    };
  } catch (error) {
    if (error instanceof CprmvError && error.status < 500) return undefined;
    throw error;
  }
}

export async function search(
  law: Law,
  currentLaw: () => Promise<CurrentLaw>,
  words: string,
  { set, limit = 20, offset = 0 }: Page & { set?: string | undefined },
): Promise<Found> {
  const cited = await asCitation(law, words);
  if (cited) return { total: 1, items: offset === 0 ? [cited] : [], complete: true, citation: true };
  const work = set && workOf(law.store, set);
  if (work && !law.store.catalogue.byWork.has(work))
    throw new CprmvError('RULE_SET_NOT_FOUND', `There is no local rule set "${set}" to search.`);
  const { words: index, passages, complete } = await currentLaw();
  const hits = index.search(words, (id) => !work || passages[id]?.work === work);
  const items = hits.slice(offset, offset + limit).flatMap(({ id, terms }) => {
    const one = passages[id];
    return one
      ? [
          {
            iri: one.iri,
            display: one.display,
            snippet: snippetOf(one.text, terms),
            set: one.set.id,
            title: one.set.title,
          },
        ]
      : [];
  });
  return { total: hits.length, items, complete };
}
