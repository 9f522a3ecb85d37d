import { euLanguage, isCelexText, splitLanguage } from '../model/celex.js';
import { dateOf, decoded, invalidReference, type Reference, type Step } from './reference.js';

const CELEX_TYPES: Readonly<Record<string, string>> = { reg: 'R', dir: 'L', dec: 'D', reco: 'H' };
const SUBDIVISIONS: Readonly<Record<string, string>> = {
  art: 'artikel',
  par: 'lid',
  pnt: 'o',
  anx: 'bijlage',
  rct: 'overweging',
  cpt: 'hoofdstuk',
  sct: 'afdeling',
  tis: 'titeldeel',
};

export const celexOf = (letter: string, year: string, number: string): string =>
  `3${year}${letter}${number.padStart(4, '0')}`;

/** Reads `32016R0679`, `CELEX:02016R0679-20160504` and `32016R0679.ENG`. */
export function parseCelex(text: string): Reference | undefined {
  const [celex, language] = splitLanguage(text.replace(/^celex ?: ?/i, '').toUpperCase());
  if (!isCelexText(celex)) return undefined;
  return { set: celex, steps: [], language: language?.tag, cellar: `/resource/celex/${celex}` };
}

/** Reads an ELI, and the addresses of EUR-Lex and CELLAR. */
export function parseEuropeanUrl({ hostname, pathname, searchParams, hash }: URL): Reference | undefined {
  if (!hostname.endsWith('.europa.eu')) return undefined;
  const path = decoded(pathname);
  const [, cellarId, item] = /^\/resource\/cellar\/([\da-z][\da-z.-]*)\/(DOC_\d+)$/i.exec(path) ?? [];
  if (cellarId) return { set: `CFMX4${cellarId}_${item}`, steps: [], cellar: path };
  const eli = /^(?:\/resource)?\/eli\/(.+?)\/?$/.exec(path)?.[1];
  const found = eli ? parseEli(eli) : parseCelex(searchParams.get('uri') ?? path.replace('/resource/celex/', ''));
  if (!found) return undefined;
  const language = found.language ?? euLanguage(/^\/legal-content\/(\w\w)\//.exec(path)?.[1] ?? '')?.tag;
  return { ...found, language, steps: [...found.steps, ...subdivisions(hash.slice(1).split('.'))] };
}

function subdivisions(segments: string[]): Step[] {
  return segments.filter(Boolean).map((label) => {
    const [, kind = '', value] = /^([a-z]+)_(.+)$/.exec(label) ?? [];
    return Object.hasOwn(SUBDIVISIONS, kind) ? { key: SUBDIVISIONS[kind], value } : { label };
  });
}

/** `oj` is the act as adopted, a date the consolidation valid on it, and neither the one valid today. */
function parseEli(eli: string): Reference {
  if (!/^\w[\w()-]*(?:\/\w[\w()-]*)+$/.test(eli)) throw invalidReference(`"${eli}" is not the path of an ELI.`);
  const cellar = `/resource/eli/${eli}`;
  const [type = '', year = '', number = '', ...rest] = eli.split('/');
  const [kind = ''] = type.split('_');
  const letter = Object.hasOwn(CELEX_TYPES, kind) ? CELEX_TYPES[kind] : undefined;
  if (!letter || !/^\d{4}$/.test(year) || !/^\d{1,4}$/.test(number) || rest.includes('corrigendum'))
    return { steps: [], cellar };
  const end = rest.findIndex((segment) => segment === 'oj' || /^\d/.test(segment));
  const version = rest[end];
  const language = rest.map(euLanguage).find(Boolean)?.tag;
  const celex = celexOf(letter, year, number);
  const steps = subdivisions(rest.filter((segment, at) => segment.includes('_') || (at < end && !euLanguage(segment))));
  if (version === 'oj') return { set: celex, steps, language, cellar };
  return { set: `${celex}_${dateOf(version) ?? 'now'}_latest`, steps, language, cellar };
}

const NAMED_ACT =
  /^(?:\p{L}+ )?\p{L}*?(verordening|regulation|richtlijn|directive|besluit|decision) (?:\(\p{L}+(?:, \p{L}+)?\) )?(nr\.? ?|no\.? ?)?(\d{1,4})\/(\d{1,4})(?:\/\p{L}+)?$/iu;

/** The CELEX number of `Verordening (EU) 2016/679`, `Verordening (EG) nr. 1907/2006` or `Richtlijn 95/46/EG`. */
export function celexOfTitle(title: string): string | undefined {
  const [, word = '', marked, first = '', second = ''] = NAMED_ACT.exec(title) ?? [];
  if (!word) return undefined;
  const letter = /^(?:ver|reg)/i.test(word) ? 'R' : /^(?:ri|di)/i.test(word) ? 'L' : 'D';
  // Until 2015 a regulation had its number before its year, with "nr." to say so.
  const isNumberFirst =
    marked !== undefined ||
    (letter === 'R' && !(first.length === 4 && first >= '2015' && !/\((?:E+G|E+C)\)/i.test(title)));
  const [year, number] = isNumberFirst ? [second, first] : [first, second];
  if (year.length !== 2 && year.length !== 4) return undefined;
  return celexOf(letter, year.length === 2 ? `${year < '50' ? 20 : 19}${year}` : year, number);
}
