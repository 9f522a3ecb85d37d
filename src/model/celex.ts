import { isCelex, versionOfId } from './set-id.js';

/** The languages of the Union: the two-letter code of texts, and the three-letter code of CELLAR. */
const LANGUAGES = (
  'bg:BUL cs:CES da:DAN de:DEU el:ELL en:ENG es:SPA et:EST fi:FIN fr:FRA ga:GLE hr:HRV hu:HUN it:ITA lt:LIT ' +
  'lv:LAV mt:MLT nl:NLD pl:POL pt:POR ro:RON sk:SLK sl:SLV sv:SWE'
)
  .split(' ')
  .map((pair) => ({ tag: pair.slice(0, 2), code: pair.slice(3) }));

export type Language = (typeof LANGUAGES)[number];

/** By either code, in either case. */
export function euLanguage(text: string): Language | undefined {
  return LANGUAGES.find(({ tag, code }) => tag === text.toLowerCase().split('-')[0] || code === text.toUpperCase());
}

/** Splits the language off an id such as `32016R0679.ENG`. */
export function splitLanguage(id: string): [id: string, language: Language | undefined] {
  const language = id.at(-4) === '.' ? euLanguage(id.slice(-3)) : undefined;
  return [language ? id.slice(0, -4) : id, language];
}

/** True for an act, or for one consolidation of it. */
export const isCelexText = (id: string): boolean => isCelex(versionOfId(id).work);

/** The id that the consolidations of an act share: `02016R0679` for `32016R0679`. */
export const consolidatedWork = (celex: string): string => `0${celex.slice(1)}`;

/** The parts of `CFMX4{cellar id}_{docid}`. */
export function parseCellarItem(id: string): { cellarId: string; number: number } | undefined {
  const [, cellarId, number] = /^CFMX4([\da-z][\da-z.-]{0,99})_DOC_(\d{1,4})$/i.exec(id) ?? [];
  return cellarId ? { cellarId, number: Number(number) } : undefined;
}
