import { allOf, anyOf, same } from '../compare.js';
import { isNumber, numberOf } from '../numbers.js';
import { allowItems, asOperaton, spend, spendOnText } from '../run.js';
import type { FeelFunction, FeelValue } from '../values.js';
import { any, callable, extension, form, list, optional, overItems, variadic, whole, type Library } from './define.js';

/** The index of a position that counts from 1, or back from -1; null if it is outside. */
function indexOf(position: number, { length }: FeelValue[]): number | null {
  if (position === 0 || Math.abs(position) > length) return null;
  return position > 0 ? position - 1 : length + position;
}

function splice(items: FeelValue[], position: number, count: number, ...added: FeelValue[]): FeelValue {
  const at = indexOf(position, items);
  if (at !== null) return items.toSpliced(at, count, ...added);
  // Operaton takes a position outside the list for that end of it.
  if (!asOperaton() || position === 0) return null;
  return position > 0 ? [...items, ...added] : [...added, ...items];
}

function sublist(items: FeelValue[], position: number, length = Infinity): FeelValue {
  if (position === 0 || (!asOperaton() && (length < 0 || indexOf(position, items) === null))) return null;
  const at = position > 0 ? position - 1 : items.length + position;
  return items.slice(Math.max(0, at), Math.max(0, at + length));
}

function concatenate(lists: FeelValue[][]): FeelValue[] {
  allowItems(lists.reduce((sum, { length }) => sum + length, 0));
  return lists.flat();
}

function flatten(items: FeelValue[], into: FeelValue[] = []): FeelValue[] {
  spend(1 + items.length);
  for (const item of items) {
    if (Array.isArray(item)) flatten(item, into);
    else allowItems(into.push(item));
  }
  return into;
}

/** Each value with how often it occurs, in order of first occurrence. */
export function tally(items: FeelValue[]): { value: FeelValue; count: number }[] {
  const groups: { value: FeelValue; count: number }[] = [];
  const buckets = new Map<string, typeof groups>();
  for (const value of items) {
    const key = typeof value === 'string' ? value : isNumber(value) ? value.toString() : '';
    spendOnText(key);
    const bucket = buckets.get(key) ?? [];
    const found = bucket.find((group) => same(group.value, value));
    if (found) found.count++;
    else {
      const group = { value, count: 1 };
      groups.push(group);
      bucket.push(group);
      buckets.set(key, bucket);
    }
  }
  return groups;
}

const distinct = (items: FeelValue[]): FeelValue[] => tally(items).map(({ value }) => value);

function sort(items: FeelValue[], precedes: FeelFunction): FeelValue {
  let sound = true;
  const before = (left: FeelValue, right: FeelValue): boolean => {
    const answer = precedes.call([left, right]);
    sound &&= typeof answer === 'boolean';
    return answer === true;
  };
  const sorted = items.toSorted((left, right) => (before(left, right) ? -1 : Number(before(right, left))));
  return sound ? sorted : null;
}

function replaceWhere(items: FeelValue[], match: FeelFunction, replacement: FeelValue): FeelValue {
  const answers = items.map((item) => match.call([item, replacement]));
  if (answers.some((answer) => typeof answer !== 'boolean')) return null;
  return items.map((item, at) => (answers[at] ? replacement : item));
}

const ofTruths = (combine: typeof allOf) => (items: FeelValue[]) =>
  asOperaton() || items.every((item) => item === null || typeof item === 'boolean')
    ? combine(items, (item) => item)
    : null;

export const LISTS: Library = {
  'list contains': form('list, element', [list, any], (items, element) => items.some((item) => same(item, element))),
  count: form('list', [list], ({ length }) => numberOf(length)),
  all: overItems(list, ofTruths(allOf)),
  any: overItems(list, ofTruths(anyOf)),
  sublist: form('list, start position, length', [list, whole, optional(whole)], sublist),
  append: [
    form('list, item', [list, any], (items, item) => concatenate([items, [item]])),
    ([first = null, ...rest], names) =>
      names || !rest.length ? null : form('list', [list], (items) => concatenate([items, rest]))([first]),
  ],
  concatenate: [
    variadic(list, concatenate),
    extension(variadic(any, (args) => concatenate(args.map((one) => (Array.isArray(one) ? one : [one]))))),
  ],
  'insert before': form('list, position, newItem', [list, whole, any], (items, at, item) => splice(items, at, 0, item)),
  remove: form('list, position', [list, whole], (items, at) => splice(items, at, 1)),
  'list replace': [
    form('list, position, newItem', [list, whole, any], (items, at, item) => splice(items, at, 1, item)),
    form('list, match, newItem', [list, callable, any], replaceWhere),
  ],
  reverse: form('list', [list], (items) => items.toReversed()),
  'index of': form('list, match', [list, any], (items, match) =>
    items.flatMap((item, at) => (same(item, match) ? [numberOf(at + 1)] : [])),
  ),
  union: variadic(list, (lists) => distinct(concatenate(lists))),
  'distinct values': form('list', [list], distinct),
  flatten: form('list', [list], (items) => flatten(items)),
  sort: form('list, precedes', [list, callable], sort),
};
