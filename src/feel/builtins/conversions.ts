import { not } from '../compare.js';
import { format } from '../format.js';
import { parseNumber, type FeelNumber } from '../numbers.js';
import { any, boolean, extension, form, nullable, text, type Accept, type Library } from './define.js';

function toNumber(from: string, grouping?: string, decimal?: string): FeelNumber | null {
  if (grouping !== undefined && (![' ', ',', '.'].includes(grouping) || grouping === decimal)) return null;
  if (decimal !== undefined && ![',', '.'].includes(decimal)) return null;
  const digits = grouping ? from.replaceAll(grouping, '') : from;
  return parseNumber(decimal ? digits.replace(decimal, '.') : digits);
}

/** May be null, but may not be left out. */
const separator: Accept<string | undefined> = (value) => (value === null ? undefined : text(value));

export const CONVERSIONS: Library = {
  number: [
    form('from, grouping separator, decimal separator', [text, separator, separator], toNumber),
    form('from', [text], (from) => toNumber(from)),
    extension(form('from, grouping separator', [text, nullable(text)], (from, grouping) => toNumber(from, grouping))),
  ],
  string: form('from', [any], (from) => (from === null || typeof from === 'string' ? from : format(from))),
  not: form('negand', [boolean], not),
};
