import type { ComponentChildren } from 'preact';
import { createAside, type Aside } from './aside.js';

export const LANGUAGES = ['nl', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

export type Parameters = Record<string, string | number | readonly string[] | undefined>;

/** What a page knows of the request that it answers. */
export interface View {
  language: Language;
  base: string;
  say: (dutch: string, english: string) => string;
  date: (iso: string | undefined) => string;
  /** To a path or an IRI of this server, by whatever host name the reader came, and in the language that they chose. */
  link: (target: string, parameters?: Parameters) => string;
  /** To this page, with other parameters. */
  again: (parameters: Parameters) => string;
  /** The `language` parameter, which links and forms pass on. */
  chosen: string | undefined;
  aside: Aside;
}

export interface Page {
  title: string;
  body: ComponentChildren;
  status?: number | undefined;
  /** For the search field. */
  words?: string | undefined;
}

const dateFormat = (locale: string): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' });
const dateFormats: Partial<Record<Language, Intl.DateTimeFormat>> = {};

export function createView(base: string, url: string, language: Language): View {
  const root = new URL(base).pathname.replace(/\/$/, '');
  const [path = '', query = ''] = url.split(/\?(.*)/s);
  const chosen = new URLSearchParams(query).get('language') ?? undefined;

  function address(own: string, start: URLSearchParams, parameters: Parameters): string {
    for (const [name, values] of Object.entries(parameters)) {
      start.delete(name);
      for (const value of [values ?? []].flat()) start.append(name, String(value));
    }
    // Two slashes would start the name of another host.
    return root + own.replace(/^[/\\]*/, '/') + (start.size > 0 ? `?${start.toString()}` : '');
  }

  return {
    language,
    base,
    chosen,
    aside: createAside(),
    say: (dutch, english) => (language === 'nl' ? dutch : english),
    date(iso = '') {
      const time = Date.parse(iso.slice(0, 10));
      const format = (dateFormats[language] ??= dateFormat(language === 'nl' ? 'nl-NL' : 'en-GB'));
      return /^\d{4}-\d\d-\d\d/.test(iso) && !Number.isNaN(time) ? format.format(time) : iso;
    },
    link(target, parameters) {
      const [own = '', given] = (isOwn(base, target) ? target.slice(base.length) : target).split(/\?(.*)/s);
      return address(own, new URLSearchParams(given), { language: chosen, ...parameters });
    },
    again: (parameters) => address(path, new URLSearchParams(query), parameters),
  };
}

export const isOwn = (base: string, iri: string): boolean => iri.startsWith(`${base}/`);

/** The same rule under another route, such as `toc`. */
export const under = (route: string, { base }: View, address: string): string =>
  `/${route}${address.slice(`${base}/rules`.length)}`;
