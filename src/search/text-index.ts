import MiniSearch from 'minisearch';

export interface Indexed {
  /** Its place in the caller's own list. */
  id: number;
  title: string;
  text: string;
}

export interface TextIndex {
  add(one: Indexed): void;
  /** The ids that have every word, or a word that starts with it; best first. */
  search(query: string, keep: (id: number) => boolean): { id: number; terms: string[] }[];
}

/** Without case and accents. */
export const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

// An amount or an article number is one word: 345,99 and 8:36c.
const WORD = /[\p{L}\p{M}\d]+(?:(?<=\d)[.,:]\d[\p{L}\d]*)*/gu;
const PREFIX_FROM = 3;
const MOST_WORDS = 12;

export function createTextIndex(): TextIndex {
  const index = new MiniSearch<Indexed>({
    fields: ['title', 'text'],
    tokenize: (text) => text.match(WORD) ?? [],
    processTerm: folded,
  });
  return {
    add: (one) => index.add(one),
    search(query, keep) {
      const words = [...new Set(query.match(WORD))].slice(0, MOST_WORDS).join(' ');
      const options = {
        combineWith: 'AND',
        boost: { title: 2 },
        prefix: (word: string) => word.length >= PREFIX_FROM,
      } as const;
      return index
        .search(words, options)
        .flatMap(({ id, terms }) => (keep(id as number) ? [{ id: id as number, terms }] : []));
    },
  };
}

const [BEFORE, LENGTH] = [60, 240];

/** The words around the first hit, as plain text. */
export function snippetOf(text: string, terms: readonly string[]): string {
  const line = text.replace(/\s+/g, ' ');
  const hit = line.length > LENGTH ? [...line.matchAll(WORD)].find(([word]) => terms.includes(folded(word)))?.index : 0;
  const start = (hit ?? 0) > BEFORE ? line.lastIndexOf(' ', (hit ?? 0) - BEFORE) + 1 : 0;
  const end = line.indexOf(' ', start + LENGTH);
  return `${start > 0 ? '…' : ''}${line.slice(start, end < 0 ? undefined : end)}${end < 0 ? '' : '…'}`;
}

/** A text cut so that every second piece is a word that the query finds. */
export function markHits(text: string, query: string): string[] {
  const wanted = (query.match(WORD) ?? []).map(folded);
  const pieces: string[] = [];
  let at = 0;
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const own = folded(word);
    if (!wanted.some((one) => (one.length >= PREFIX_FROM ? own.startsWith(one) : own === one))) continue;
    pieces.push(text.slice(at, index), word);
    at = index + word.length;
  }
  return [...pieces, text.slice(at)];
}
