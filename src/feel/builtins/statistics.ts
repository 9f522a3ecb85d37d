import { add, divide, multiply } from '../arithmetic.js';
import { compare } from '../compare.js';
import { isNumber, numberOf, type FeelNumber } from '../numbers.js';
import { noAnswer, spend } from '../run.js';
import type { FeelValue } from '../values.js';
import { list, listOf, overItems, type Library } from './define.js';
import { tally } from './lists.js';
import { squareRoot } from './numbers.js';

const numbers = listOf(isNumber);

function fold(items: FeelValue[], combine: (left: FeelValue, right: FeelValue) => FeelValue): FeelValue {
  if (items.length === 0) return null;
  return items.reduce((result, item) => {
    spend();
    return combine(result, item);
  });
}

/** The greatest item for `1` and the least for `-1`; null if the items have no order. */
export function extreme(items: FeelValue[], direction: 1 | -1): FeelValue {
  let [best = null] = items;
  for (const item of items) {
    const order = compare(item, best);
    if (order === null) return null;
    if (order * direction > 0) best = item;
  }
  return best;
}

export const sum = (items: FeelNumber[]): FeelValue => fold(items, add);
const mean = (items: FeelNumber[]): FeelValue => divide(sum(items), numberOf(items.length));
const ascending = (items: FeelValue[]): FeelValue[] => items.toSorted((left, right) => compare(left, right) ?? 0);

function median(items: FeelNumber[]): FeelValue {
  const half = items.length >> 1;
  const sorted = ascending(items);
  if (items.length % 2) return sorted[half] ?? null;
  return divide(add(sorted[half - 1] ?? null, sorted[half] ?? null), numberOf(2));
}

/** Of a sample. */
function standardDeviation(items: FeelNumber[]): FeelValue {
  const centre = mean(items);
  if (!isNumber(centre)) return null;
  const squares = items.map((item) => {
    spend(3);
    return item.minus(centre).toPower(2);
  });
  const variance = divide(sum(squares), numberOf(items.length - 1));
  return isNumber(variance) ? squareRoot(variance) : noAnswer('stddev() needs at least two numbers.');
}

function mode(items: FeelNumber[]): FeelValue {
  const groups = tally(items);
  const most = groups.reduce((top, { count }) => Math.max(top, count), 0);
  return ascending(groups.filter(({ count }) => count === most).map(({ value }) => value));
}

export const STATISTICS: Library = {
  min: overItems(list, (items) => extreme(items, -1)),
  max: overItems(list, (items) => extreme(items, 1)),
  sum: overItems(numbers, sum),
  product: overItems(numbers, (items) => fold(items, multiply)),
  mean: overItems(numbers, mean),
  median: overItems(numbers, median),
  stddev: overItems(numbers, standardDeviation),
  mode: overItems(numbers, mode),
};
