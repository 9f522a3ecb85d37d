import { JURICONNECT_KEYS, parseJuriconnect } from './juriconnect.js';
import { dateOf, decoded, type Reference, type Step } from './reference.js';

const WORDS = [...JURICONNECT_KEYS.keys(), 'onderdeel', 'titel']
  .filter((word) => word !== 'o')
  .sort((a, b) => b.length - a.length)
  .join('|');
const KEY_OF_WORD: Readonly<Record<string, string>> = { onderdeel: 'o', titel: 'titeldeel' };
const SEGMENT = new RegExp(`^(${WORDS})[ _-]?(.+)$`, 'is');
const BETWEEN_SEGMENTS = new RegExp(`/|,\\s*(?=\\p{L})|_(?=${WORDS})`, 'iu');

const DATE = '\\d{4}-\\d\\d-\\d\\d|\\d\\d?-\\d\\d?-\\d{4}';
const BWB = new RegExp(
  `^(?:id/)?(BWB[RVW]\\d{7})(?:[/_](${DATE}|now)(?:[/_](\\d{1,3}|latest))?)?(?=$|[/_,])(.*)$`,
  'is',
);
const CVDR = new RegExp(
  `^(?:CVDR://|CVDR)(\\d+)(?:[/_](${DATE}|now|na))?(?:[/_](\\d{1,4}|latest))?(?=$|[/_,])(.*)$`,
  'is',
);
const DATE_SEGMENT = new RegExp(`^(?:geldigheidsdatum_)?(${DATE})$`, 'i');

/** `Artikel20`, `Artikel_7a`, `Artikel-20` and `Artikel 20` are one step. */
function stepOf(label: string): Step {
  const [, word, value] = SEGMENT.exec(label) ?? [];
  const key = word?.toLowerCase();
  return { label, key: key && (KEY_OF_WORD[key] ?? key), value };
}

/** Reads a BWB or CVDR id with what follows it: `BWBR0002221_2020-01-01_0/Artikel_7a/Lid_1`, `CVDR72510/57`. */
export function parseDutchPath(path: string): Reference | undefined {
  const [, id, day = '', index = '', rest = ''] = BWB.exec(path) ?? CVDR.exec(path) ?? [];
  if (!id) return undefined;
  const work = id.toUpperCase().replace(/^(?=\d)/, 'CVDR');
  const segments = rest
    .replace(/^_/, '')
    .split(BETWEEN_SEGMENTS)
    .map((segment) => segment.trim())
    .filter(Boolean);
  const steps = segments
    .filter((segment) => !DATE_SEGMENT.test(segment) && !/^(?:afdrukken|informatie)$/.test(segment))
    .map(stepOf);
  const later = segments.map((segment) => DATE_SEGMENT.exec(segment)?.[1]).find(Boolean);
  const date = dateOf(/\d/.test(day) ? day : later);
  if (!/\d/.test(index)) return { set: work, date, steps };
  return { set: [work, ...(work.startsWith('BWB') ? [date] : []), Number(index)].join('_'), steps };
}

/** Reads the addresses of wetten.overheid.nl, of lokaleregelgeving.overheid.nl and of the repository's files. */
export function parseDutchUrl({ hostname, pathname, search, searchParams, hash }: URL): Reference | undefined {
  if (!/(?:^|\.)(?:overheid|wetten|officiele-overheidspublicaties)\.nl$/.test(hostname)) return undefined;
  const path = decoded(pathname).slice(1);
  const juriconnect = parseJuriconnect(path + search.replace('?', '&'));
  if (juriconnect) return juriconnect;
  const file = /([^/]+)\.(?:xml|html)$/.exec(path)?.[1]?.replace(/^(?=\d+_\d+$)/, 'CVDR');
  const found = parseDutchPath(`${file ?? path}/${decoded(hash.slice(1))}`);
  const seenOn = dateOf(searchParams.get('z') ?? undefined);
  return found && { ...found, date: dateOf(searchParams.get('g') ?? undefined) ?? found.date, seenOn };
}
