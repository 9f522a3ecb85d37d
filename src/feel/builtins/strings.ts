import { joined } from '../format.js';
import { numberOf } from '../numbers.js';
import { interruptible, regexOf } from '../regex.js';
import { allowCharacters, allowItems, asOperaton, noAnswer, spend } from '../run.js';
import type { FeelValue } from '../values.js';
import { extension, form, listOf, nullable, optional, text, whole, type Library } from './define.js';

/** Operaton counts UTF-16 units. */
const charactersOf = (from: string): string[] => (asOperaton() ? from.split('') : [...from]);

function substring(from: string, position: number, length = Infinity): FeelValue {
  const characters = charactersOf(from);
  const start = position > 0 ? position - 1 : characters.length + position;
  if (start < 0 || start > characters.length || length < 0) {
    return noAnswer(`substring() reaches outside a string of ${characters.length} characters.`);
  }
  return position === 0 && !asOperaton() ? null : characters.slice(start, start + length).join('');
}

/** At worst, a search takes the product of the two lengths. */
function find(from: string, match: string): number {
  return from.length * match.length > 1e7 ? interruptible(() => from.indexOf(match)) : from.indexOf(match);
}

/** Null if the pattern or the flags are wrong. */
export function matchesIn(input: string, pattern: string, flags?: string): RegExpExecArray[] | null {
  const regex = regexOf(pattern, flags);
  if (!regex) return null;
  return interruptible(() => {
    const found = [];
    for (const match of input.matchAll(regex)) allowItems(found.push(match));
    return found;
  });
}

/** The text before, between and after the matches. */
function around(input: string, found: RegExpExecArray[]): string[] {
  spend(found.length);
  const starts = [0, ...found.map((match) => match.index + match[0].length)];
  return starts.map((start, at) => input.slice(start, found[at]?.index));
}

function replace(input: string, pattern: string, replacement: string, flags?: string): FeelValue {
  const found = matchesIn(input, pattern, flags);
  if (!found) return null;
  const pieces = replacement.match(/\\[\\$]|\$\d|[^\\$]+|./gs) ?? [];
  const filled = (match: RegExpExecArray): string =>
    joined(
      pieces,
      (piece) => (/^\$\d$/.test(piece) ? (match[Number(piece[1])] ?? '') : piece.replace(/^\\(?=.)/, '')),
      '',
    );
  const parts = [...around(input, found).entries()];
  return joined(parts, ([at, part]) => part + (found[at] ? filled(found[at]) : ''), '');
}

function matches(input: string, pattern: string, flags?: string): FeelValue {
  const regex = regexOf(pattern, flags);
  return regex && interruptible(() => input.search(regex) >= 0);
}

function split(input: string, delimiter: string): FeelValue {
  const found = matchesIn(input, delimiter);
  return (
    found &&
    around(
      input,
      found.filter((match) => match.index > 0 || match[0] !== ''),
    )
  );
}

function join(items: (string | null)[], delimiter = '', prefix = '', suffix = ''): string {
  const result =
    prefix +
    joined(
      items.filter((item) => item !== null),
      (item) => item,
      delimiter,
    ) +
    suffix;
  allowCharacters(result.length);
  return result;
}

const strings = listOf((value) => value === null || typeof value === 'string');

export const STRINGS: Library = {
  substring: form('string, start position, length', [text, whole, optional(whole)], substring),
  'string length': form('string', [text], (from) => numberOf(charactersOf(from).length)),
  'upper case': form('string', [text], (from) => from.toUpperCase()),
  'lower case': form('string', [text], (from) => from.toLowerCase()),
  'substring before': form('string, match', [text, text], (from, match) =>
    from.slice(0, Math.max(0, find(from, match))),
  ),
  'substring after': form('string, match', [text, text], (from, match) => {
    const at = find(from, match);
    return at < 0 ? '' : from.slice(at + match.length);
  }),
  contains: form('string, match', [text, text], (from, match) => find(from, match) >= 0),
  'starts with': form('string, match', [text, text], (from, match) => from.startsWith(match)),
  'ends with': form('string, match', [text, text], (from, match) => from.endsWith(match)),
  replace: form('input, pattern, replacement, flags', [text, text, text, nullable(text)], replace),
  matches: form('input, pattern, flags', [text, text, nullable(text)], matches),
  split: form('string, delimiter', [text, text], split),
  'string join': [
    form('list, delimiter', [strings, nullable(text)], (items, delimiter) => join(items, delimiter)),
    extension(form('list, delimiter, prefix, suffix', [strings, nullable(text), text, text], join)),
  ],
};
