import { parseDate } from '../model/dates.js';
import { CprmvError } from '../model/errors.js';

/** One level of a reference: a Juriconnect key and its value, or a label as it was written, or both. */
export interface Step {
  key?: string | undefined;
  value?: string | undefined;
  label?: string | undefined;
}

/** What a reference says, whatever its form. */
export interface Reference {
  /** A rule set id, as `/rules` takes it. */
  set?: string | undefined;
  /** Or the name of a law. */
  title?: string | undefined;
  steps: Step[];
  date?: string | undefined;
  seenOn?: string | undefined;
  language?: string | undefined;
  /** The location as Juriconnect writes it, which BWB files carry for their elements. */
  juriconnect?: string | undefined;
  /** The path at which CELLAR has it. */
  cellar?: string | undefined;
}

export const invalidReference = (cause: string): CprmvError => new CprmvError('INVALID_REFERENCE', cause);

export function dateOf(text: string | undefined): string | undefined {
  const date = text ? parseDate(text.trim()) : undefined;
  if (text && !date) throw invalidReference(`"${text}" is not a date; write it as YYYY-MM-DD.`);
  return date;
}

/** A percent sign that starts no escape stays as it is. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
