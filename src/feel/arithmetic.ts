import type { ArithmeticOperator } from './ast.js';
import { onOneLine } from './compare.js';
import { FeelNumber, finite, isNumber, numberOf, scaleOf, withScale } from './numbers.js';
import { allowCharacters, asOperaton, noAnswer, spend, tooMuch } from './run.js';
import { DaysDuration, FeelDate, FeelDateTime, FeelTime, midnight, MonthsDuration, timeOfDay } from './temporal.js';
import type { FeelValue } from './values.js';

type Duration = DaysDuration | MonthsDuration;

export const isDuration = (value: FeelValue): value is Duration =>
  value instanceof DaysDuration || value instanceof MonthsDuration;

const sizeOf = (value: Duration): FeelNumber => numberOf(value instanceof DaysDuration ? value.nanos : value.months);

/** `grain` is the number of nanoseconds to which Operaton cuts the result. */
function resized(like: Duration, size: FeelNumber, grain = 1): Duration | null {
  if (!size.isFinite()) return null;
  const whole = size.toNearest(like instanceof DaysDuration && asOperaton() ? grain : 1, FeelNumber.ROUND_DOWN);
  return like instanceof DaysDuration ? DaysDuration.of(BigInt(whole.toFixed())) : MonthsDuration.of(whole.toNumber());
}

/** `scale` says how many decimals Java would keep. */
function outcome(
  result: FeelNumber,
  left: FeelNumber,
  right: FeelNumber,
  scale: (a: number, b: number) => number,
): FeelNumber | null {
  const value = finite(result);
  return value && asOperaton() ? withScale(value, scale(scaleOf(left), scaleOf(right))) : value;
}

export function negate(value: FeelValue): FeelValue {
  if (isNumber(value)) return value.isZero() ? value : withScale(value.negated(), scaleOf(value));
  return isDuration(value) ? resized(value, sizeOf(value).negated()) : null;
}

function shift(value: FeelValue, by: Duration): FeelValue {
  if (by instanceof MonthsDuration) {
    if (value instanceof MonthsDuration) return MonthsDuration.of(value.months + by.months);
    if (value instanceof FeelDate) return value.plusMonths(by.months);
    if (!(value instanceof FeelDateTime)) return null;
    const date = value.date.plusMonths(by.months);
    return date && new FeelDateTime(date, value.time);
  }
  if (value instanceof DaysDuration) return DaysDuration.of(value.nanos + by.nanos);
  if (value instanceof FeelTime) return new FeelTime(timeOfDay(value.nanos + by.nanos), value.zone);
  if (value instanceof FeelDate) return FeelDateTime.at(midnight(value).local + by.nanos, undefined)?.date ?? null;
  return value instanceof FeelDateTime ? FeelDateTime.at(value.instant + by.nanos, value.time.zone) : null;
}

export function add(left: FeelValue, right: FeelValue): FeelValue {
  if (isNumber(left)) return isNumber(right) ? outcome(left.plus(right), left, right, Math.max) : null;
  if (typeof left === 'string' && typeof right === 'string') {
    allowCharacters(left.length + right.length);
    return left + right;
  }
  if (isDuration(right)) return shift(left, right);
  return isDuration(left) ? shift(right, left) : null;
}

function subtract(left: FeelValue, right: FeelValue): FeelValue {
  if (isNumber(left)) return isNumber(right) ? outcome(left.minus(right), left, right, Math.max) : null;
  if (isDuration(right)) return add(left, negate(right));
  if (asOperaton() && left instanceof FeelDate !== right instanceof FeelDate) return null;
  const moment = (value: FeelValue): FeelValue => (value instanceof FeelDate ? midnight(value, 0) : value);
  const pair = onOneLine(moment(left), moment(right));
  return pair && DaysDuration.of(pair[0] - pair[1]);
}

export function multiply(left: FeelValue, right: FeelValue): FeelValue {
  if (isNumber(left) && isNumber(right)) return outcome(left.times(right), left, right, (a, b) => a + b);
  if (isDuration(left) && isNumber(right)) return resized(left, sizeOf(left).times(right), 1e9);
  return isNumber(left) && isDuration(right) ? multiply(right, left) : null;
}

export function divide(left: FeelValue, right: FeelValue): FeelValue {
  spend(5);
  if (isNumber(left) && isNumber(right)) return outcome(left.dividedBy(right), left, right, (a, b) => a - b);
  if (!isDuration(left)) return null;
  if (isNumber(right)) return resized(left, sizeOf(left).dividedBy(right), 1e6);
  if (!isDuration(right) || left.kind !== right.kind) return null;
  const ratio = sizeOf(left).dividedBy(sizeOf(right));
  return finite(asOperaton() ? ratio.trunc() : ratio);
}

function power(base: FeelValue, exponent: FeelValue): FeelValue {
  if (!isNumber(base) || !isNumber(exponent)) return null;
  if (exponent.abs().greaterThan(999_999_999)) throw tooMuch('an exponent has more than nine digits');
  if (base.isZero() && exponent.isNegative()) return noAnswer('Zero has no negative power.');
  spend(exponent.isInteger() ? 50 : 2000);
  // Operaton takes a broken power in binary floating point.
  if (asOperaton() && !exponent.isInteger()) return finite(numberOf(base.toNumber() ** exponent.toNumber()));
  const result = base.toPower(exponent);
  if (!result.isFinite() && !result.isNaN()) throw tooMuch(`a power has more than ${FeelNumber.maxE} digits`);
  return outcome(result, base, exponent, (scale) => scale * exponent.toNumber());
}

export const ARITHMETIC: Record<ArithmeticOperator, (left: FeelValue, right: FeelValue) => FeelValue> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '**': power,
};
