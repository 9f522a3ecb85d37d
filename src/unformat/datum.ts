import { isoDate } from './calendar.js';
import { indivisible, matchAt, type FieldType, type Reading } from './field-type.js';

const MONTHS = 'januari februari maart april mei juni juli augustus september oktober november december'.split(' ');

// Neither the day nor the year may be a piece of a longer number or word.
const DATE = /(?<![\p{L}\p{N}]|\d[.,])(\d\d?) ([A-Za-z]{3,9}) (\d{4})(?![\p{L}\p{N}]|[.,]\d)/uy;

function readDate(text: string, start: number): Reading | undefined {
  const match = matchAt(DATE, text, start);
  if (match === null) return undefined;
  const value = isoDate(Number(match[3]), MONTHS.indexOf(match[2]!.toLowerCase()) + 1, Number(match[1]));
  return value === undefined ? undefined : { value, end: start + match[0].length };
}

/** A Dutch date in words: `1 juli 2025`. */
export const DATUM: FieldType = indivisible(readDate, 12);
