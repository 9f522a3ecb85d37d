import { CprmvError } from '../model/errors.js';
import { EXPANDED_JSON_LD, EXPANDED_PROFILE, formatNamed, type Format } from '../writers/formats.js';

interface Range {
  value: string;
  quality: number;
  profiles: string[];
}

// Both patterns step over quoted strings, which may hold a comma or a semicolon.
const ELEMENT = /(?:[^,"]|"[^"]*(?:"|$))+/g;
const PARAMETER = /(?:[^;"]|"[^"]*(?:"|$))+/g;

function parseRanges(header: string): Range[] {
  return (header.match(ELEMENT) ?? []).flatMap((element) => {
    const [value = '', ...parameters] = (element.match(PARAMETER) ?? []).map((part) => part.trim());
    const named = (name: string): string | undefined =>
      parameters.find((one) => one.toLowerCase().startsWith(`${name}=`))?.slice(name.length + 1);
    const quality = Number.parseFloat(named('q') ?? '1');
    const profiles = named('profile')?.replaceAll('"', '').split(' ') ?? [];
    return value ? [{ value: value.toLowerCase(), quality: Number.isNaN(quality) ? 1 : quality, profiles }] : [];
  });
}

function specificity({ value }: Range, mediaType: string): number {
  if (value === mediaType) return 3;
  if (value === `${mediaType.split('/')[0]}/*`) return 2;
  return value === '*/*' || value === '*' ? 1 : 0;
}

/** The best offer by quality, then by how exactly it was named, then in the client's order, then in ours. */
export function negotiate<T extends { mediaType: string }>(accept: string, offers: readonly T[]): [T, Range] {
  const ranges = parseRanges(accept);
  if (ranges.length === 0) ranges.push({ value: '*/*', quality: 1, profiles: [] });
  const ranked = offers.flatMap((offer) => {
    const [best] = ranges
      .map((range, place) => ({ offer, range, place, exactness: specificity(range, offer.mediaType) }))
      .sort((a, b) => b.exactness - a.exactness || b.range.quality - a.range.quality);
    return best && best.exactness > 0 && best.range.quality > 0 ? [best] : [];
  });
  const [best] = ranked.sort(
    (a, b) => b.range.quality - a.range.quality || b.exactness - a.exactness || a.place - b.place,
  );
  if (best) return [best.offer, best.range];
  const mediaTypes = [...new Set(offers.map(({ mediaType }) => mediaType))];
  throw new CprmvError('NOT_ACCEPTABLE', `Accept allows none of: ${mediaTypes.join(', ')}.`, { mediaTypes });
}

/** `format` wins over `Accept`, which can still ask for JSON-LD in its expanded form. */
export function chooseFormat(name: string | undefined, accept: string | undefined, among: readonly Format[]): Format {
  const named = name === undefined ? undefined : formatNamed(name, among);
  if (named) return named.name === 'json-ld' && accept?.includes(EXPANDED_PROFILE) ? EXPANDED_JSON_LD : named;
  if (among[0] && (accept === undefined || accept === '*/*')) return among[0];
  const [format, { profiles }] = negotiate(accept ?? '', among);
  return format.name === 'json-ld' && profiles.includes(EXPANDED_PROFILE) ? EXPANDED_JSON_LD : format;
}

// Java's own client sends this with every request, and is no browser.
const JAVA_DEFAULT = 'text/html, image/gif, image/jpeg, *;';

/** Only when HTML is named, and nothing is preferred to it. */
export function prefersHtml(accept: string | undefined): boolean {
  if (!accept?.includes('text/html') || accept.startsWith(JAVA_DEFAULT)) return false;
  const [best] = parseRanges(accept).sort((a, b) => b.quality - a.quality);
  return best?.value === 'text/html' && best.quality > 0;
}

/** The first offer if the header names none. */
export function chooseLanguage<T extends string>(header: string, offers: readonly [T, ...T[]]): T {
  const wishes = parseRanges(header)
    .filter(({ quality }) => quality > 0)
    .sort((a, b) => b.quality - a.quality);
  return wishes.flatMap(({ value }) => offers.filter((offer) => offer === value.split('-')[0]))[0] ?? offers[0];
}

export type Encoding = 'br' | 'gzip';

export function chooseEncoding(header: string | undefined): Encoding | undefined {
  if (!header) return undefined;
  const ranges = parseRanges(header);
  const qualityOf = (name: string): number =>
    (ranges.find(({ value }) => value === name) ?? ranges.find(({ value }) => value === '*'))?.quality ?? 0;
  const [br, gzip] = [qualityOf('br'), qualityOf('gzip')];
  if (Math.max(br, gzip) <= 0 || qualityOf('identity') > Math.max(br, gzip)) return undefined;
  return br >= gzip ? 'br' : 'gzip';
}
