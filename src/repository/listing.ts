import { dayAfter, leadingDate } from '../model/dates.js';
import { SourceError } from '../model/errors.js';
import { DEFAULT_LIMITS, MEGABYTE } from '../model/limits.js';
import { descendant, words, type XmlElement } from '../readers/xml/element.js';
import { parseXml } from '../readers/xml/parse.js';
import { upstreamFault, type Upstream } from '../sources/upstream.js';

export const LISTING_BYTES = 32 * MEGABYTE;

/** Fetches a manifest or a page of search results; nothing if there is none. */
export async function fetchListing(get: Upstream, url: string, roots: string[]): Promise<XmlElement | undefined> {
  const bytes = await get(url, { maxBytes: LISTING_BYTES });
  if (!bytes) return undefined;
  if (isWebPage(bytes)) throw upstreamFault(url, 'sent a web page instead of XML.');
  const root = await parseXml(bytes, {}, { maxDepth: DEFAULT_LIMITS.depth }).catch((error: unknown) => {
    throw error instanceof SourceError ? upstreamFault(url, `sent a bad file. ${error.message}`) : error;
  });
  if (!root || !roots.includes(root.name)) throw upstreamFault(url, `sent <${root?.name}> instead of <${roots[0]}>.`);
  return root;
}

export const isWebPage = (bytes: Buffer): boolean =>
  /<(?:!doctype\s+)?html[\s>]/i.test(bytes.toString('latin1', 0, 500));

/** The date in the first of these elements that has one. The repositories write an open end as 9999-12-31. */
export function dateIn(url: string, element: XmlElement | undefined, ...names: string[]): string | undefined {
  const text = names.map((name) => words(descendant(element, name))).find(Boolean);
  const date = leadingDate(text);
  // To pass over it would make a period endless.
  if (text && !date) throw upstreamFault(url, `has "${text}" for a date.`);
  return date === '9999-12-31' ? undefined : date;
}

/** The day after the last day that an element gives. */
export function endIn(url: string, element: XmlElement | undefined, name: string): string | undefined {
  const last = dateIn(url, element, name);
  return last && dayAfter(last);
}
