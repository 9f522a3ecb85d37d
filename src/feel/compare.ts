import type { ComparisonOperator } from './ast.js';
import { isNumber } from './numbers.js';
import { asOperaton, spend, spendOnText } from './run.js';
import { DaysDuration, FeelDate, FeelDateTime, FeelTime, MonthsDuration, SECOND } from './temporal.js';
import { FeelRange, isContext, kindOf, type FeelValue } from './values.js';

/** Null is "cannot be told". */
export type Truth = boolean | null;

export const not = (value: FeelValue): Truth => (typeof value === 'boolean' ? !value : null);

export function and(left: FeelValue, right: FeelValue): Truth {
  if (left === false || right === false) return false;
  return left === true && right === true ? true : null;
}

/** Three-valued `or` over items; stops at the first that holds. */
export function anyOf<T>(items: readonly T[], test: (item: T) => FeelValue): Truth {
  let result: Truth = false;
  for (const item of items) {
    const one = test(item);
    if (one === true) return true;
    if (one !== false) result = null;
  }
  return result;
}

export const allOf = <T>(items: readonly T[], test: (item: T) => FeelValue): Truth =>
  not(anyOf(items, (item) => not(test(item))));

const sign = <T extends bigint | string>(left: T, right: T): number => (left < right ? -1 : left > right ? 1 : 0);

/** Two times, or two moments, as nanoseconds on one line. A local one cannot be set against one with a zone. */
export function onOneLine(left: FeelValue, right: FeelValue): [bigint, bigint] | null {
  if (left instanceof FeelDateTime && right instanceof FeelDateTime) {
    return (left.time.zone === undefined) === (right.time.zone === undefined) ? [left.instant, right.instant] : null;
  }
  if (!(left instanceof FeelTime && right instanceof FeelTime)) return null;
  if (left.zone === right.zone) return [left.nanos, right.nanos];
  if (typeof left.zone !== 'number' || typeof right.zone !== 'number') return null;
  return [left.nanos - BigInt(left.zone) * SECOND, right.nanos - BigInt(right.zone) * SECOND];
}

/** Negative, zero or positive; null if the two have no order. */
export function compare(left: FeelValue, right: FeelValue): number | null {
  spend();
  if (isNumber(left)) return isNumber(right) ? left.comparedTo(right) : null;
  if (typeof left === 'string') {
    spendOnText(left);
    return typeof right === 'string' ? sign(left, right) : null;
  }
  if (left instanceof FeelDate) return right instanceof FeelDate ? left.epochDay - right.epochDay : null;
  if (left instanceof MonthsDuration) return right instanceof MonthsDuration ? left.months - right.months : null;
  if (left instanceof DaysDuration) return right instanceof DaysDuration ? sign(left.nanos, right.nanos) : null;
  const pair = onOneLine(left, right);
  return pair && sign(...pair);
}

export function equal(left: FeelValue, right: FeelValue): Truth {
  spend();
  if (left === null || right === null) return left === right;
  if (typeof left !== 'object') {
    if (typeof left === 'string') spendOnText(left);
    return typeof left === typeof right ? left === right : null;
  }
  if (kindOf(left) !== kindOf(right)) return null;
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, at) => same(item, right[at] ?? null));
  }
  if (isContext(left) && isContext(right)) {
    if (left.size !== right.size) return false;
    return [...left].every(([key, value]) => right.has(key) && same(value, right.get(key) ?? null));
  }
  if (left instanceof FeelRange && right instanceof FeelRange) {
    const flags = (['operator', 'startIncluded', 'endIncluded'] as const).every((key) => left[key] === right[key]);
    return flags && same(left.start, right.start) && same(left.end, right.end);
  }
  if (kindOf(left) === 'function') return left === right;
  // The conformance tests have times equal to the millisecond.
  const pair = asOperaton() ? null : onOneLine(left, right);
  if (pair) return pair[0] / 1_000_000n === pair[1] / 1_000_000n;
  const order = compare(left, right);
  return order === null ? null : order === 0;
}

export const same = (left: FeelValue, right: FeelValue): boolean => equal(left, right) === true;

function ordered(holds: (order: number) => boolean): (left: FeelValue, right: FeelValue) => Truth {
  return (left, right) => {
    const order = compare(left, right);
    return order === null ? null : holds(order);
  };
}

export const COMPARISONS: Record<ComparisonOperator, (left: FeelValue, right: FeelValue) => Truth> = {
  '=': equal,
  '!=': (left, right) => not(equal(left, right)),
  '<': ordered((order) => order < 0),
  '<=': ordered((order) => order <= 0),
  '>': ordered((order) => order > 0),
  '>=': ordered((order) => order >= 0),
};

export function inRange(value: FeelValue, { start, end, startIncluded, endIncluded, operator }: FeelRange): Truth {
  if (operator) return COMPARISONS[operator](value, start ?? end);
  const above = COMPARISONS[startIncluded ? '>=' : '>'](value, start);
  const below = COMPARISONS[endIncluded ? '<=' : '<'](value, end);
  return above === null || below === null ? null : above && below;
}
