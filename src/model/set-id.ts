import { isIsoDate, parseDate } from './dates.js';
import { CprmvError } from './errors.js';

/** The forms of a rule set id and the path of its file in its repository, as `/methods` publishes them. */
export const ID_FORMATS = {
  bwb: {
    publication: 'BWB{rulesetid}_{date}_{index}',
    normalized: 'BWB{rulesetid}_{date}_{index}',
    repository: 'repository',
    location: '/bwb/BWB{rulesetid}/{date}_{index}/xml/BWB{rulesetid}_{date}_{index}.xml',
  },
  cvdr: {
    publication: 'CVD{rulesetid}_{index}',
    normalized: 'CVD{rulesetid}_{date}_{index}',
    repository: 'repository',
    location: '/cvdr/CVD{rulesetid}/{index}/xml/CVD{rulesetid}_{index}.xml',
  },
  cellarfmx4: {
    publication: 'CFMX4{rulesetid}_{docid}',
    normalized: 'CFMX4{rulesetid}_{docid}',
    repository: 'cellar',
    location: '/resource/cellar/{rulesetid}/{docid}',
  },
} as const;

/** Fills the `{names}` of an id format or URL template. */
export function fillTemplate(template: string, values: Readonly<Record<string, string | number>>): string {
  return template.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
}

export function bwbSetId(work: string, date: string, index: number): string {
  return fillTemplate(ID_FORMATS.bwb.publication, { rulesetid: work.slice('BWB'.length), date, index });
}

/** A law, and which of its versions is meant. */
export interface VersionQuery {
  work: string;
  /** The day on which it is valid, or with `index` the day on which it starts. Absent: today. */
  date?: string | undefined;
  index?: number | undefined;
}

const OFFICIAL_ID = /^(?:BWB[RVW]\d{7}|CVDR\d+)$/i;

/** True for the id of a law that an official repository publishes in versions. */
export const isOfficial = (work: string): boolean => OFFICIAL_ID.test(work);

/** True for the CELEX number of an act, or of its consolidations without their date. */
export const isCelex = (text: string): boolean => /^[0-9CE]\d{4}[A-Z]{1,2}\d{4}(?:R?\(\d\d\))?$/i.test(text);

function workOf(text: string): string {
  return isOfficial(text) || isCelex(text) ? text.toUpperCase() : text;
}

/** The law and version that the id of a held rule set names. */
export function versionOfId(id: string): VersionQuery {
  const consolidation = /^(0.{9,15})-(\d{4})(\d\d)(\d\d)$/.exec(id);
  if (consolidation) {
    const [act = '', date] = [consolidation[1], consolidation.slice(2).join('-')];
    if (isCelex(act) && isIsoDate(date)) return { work: workOf(act), date, index: 0 };
  }
  const [, work, date, index] =
    /^(.+)_(\d{4}-\d\d-\d\d)_(\d{1,9})$/.exec(id) ?? /^(CVDR\d+)_()(\d{1,9})$/.exec(id) ?? [];
  if (!work || (date && !isIsoDate(date))) return { work: id };
  return { work: workOf(work), date: date || undefined, index: Number(index) };
}

/** Reads `{id}`, `{id}_{date}`, `{id}_{date}_latest`, `{id}_{date}_{index}` and `{id}_{index}`. */
export function parseVersionQuery(text: string): VersionQuery {
  const [, work = text, day, index] = /^(.+?)(?:_(now|na|\d+-\d+-\d+))?(?:_(latest|\d{1,9}))?$/is.exec(text) ?? [];
  const date = day && /\d/.test(day) ? parseDate(day) : undefined;
  if (day && /\d/.test(day) && !date) {
    throw new CprmvError('INVALID_PATH', `"${day}" is not a date; write it as YYYY-MM-DD.`);
  }
  return { work: workOf(work), date, index: index && /\d/.test(index) ? Number(index) : undefined };
}
