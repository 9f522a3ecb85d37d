import { Decimal } from 'decimal.js';
import { isDuration, negate } from '../arithmetic.js';
import { FeelNumber, finite, isNumber, numberOf, scaleOf, withScale } from '../numbers.js';
import { asOperaton, noAnswer, spend } from '../run.js';
import { DaysDuration } from '../temporal.js';
import type { FeelValue } from '../values.js';
import { extension, form, number, optional, single, text, whole, type Form, type Library } from './define.js';

const ROUNDINGS = new Map<string, Decimal.Rounding>([
  ['UP', Decimal.ROUND_UP],
  ['DOWN', Decimal.ROUND_DOWN],
  ['CEILING', Decimal.ROUND_CEIL],
  ['FLOOR', Decimal.ROUND_FLOOR],
  ['HALF_UP', Decimal.ROUND_HALF_UP],
  ['HALF_DOWN', Decimal.ROUND_HALF_DOWN],
  ['HALF_EVEN', Decimal.ROUND_HALF_EVEN],
]);

function round(value: FeelNumber, scale: number, rounding: Decimal.Rounding | undefined): FeelValue {
  if (scale < -6111 || scale > 6176 || rounding === undefined) return null;
  const result = finite(scale < 0 ? value.toNearest(`1e${-scale}`, rounding) : value.toDecimalPlaces(scale, rounding));
  return result && withScale(result, scale);
}

const rounder = (rounding: Decimal.Rounding): Form =>
  form('n, scale', [number, whole], (n, scale) => round(n, scale, rounding));

const toWhole = (rounding: Decimal.Rounding): Form =>
  form('n, scale', [number, optional(whole)], (n, scale) => round(n, scale ?? 0, rounding));

/** Operaton takes roots, logarithms and powers of e in binary floating point. */
function inexact(exact: (value: FeelNumber) => FeelNumber, binary: (value: number) => number) {
  return (value: FeelNumber): FeelValue => {
    if (!asOperaton()) {
      spend(2000);
      return finite(exact(value));
    }
    const result = finite(numberOf(binary(value.toNumber())));
    return result && withScale(result, 1);
  };
}

export const squareRoot = inexact((value) => value.squareRoot(), Math.sqrt);

// Beyond 15,000 the result is out of range, and decimal.js would take long to find that out.
const exponential = inexact((value) => value.clampedTo(-15_000, 15_000).naturalExponential(), Math.exp);

const logarithm = inexact((value) => value.naturalLogarithm(), Math.log);

/** Has the sign of the divisor. */
function modulo(dividend: FeelNumber, divisor: FeelNumber): FeelValue {
  spend(5 + Math.abs(dividend.e - divisor.e));
  const rest = finite(dividend.modulo(divisor));
  if (!rest) return noAnswer('modulo() cannot divide by zero.');
  const result = rest.isZero() || rest.isNegative() === divisor.isNegative() ? rest : rest.plus(divisor);
  return withScale(result, Math.max(scaleOf(dividend), scaleOf(divisor)));
}

function hasRest(value: FeelNumber, rest: number): FeelValue {
  const found = modulo(value, new FeelNumber(2));
  return isNumber(found) && found.equals(rest);
}

const absolute = (value: FeelNumber): FeelValue => (value.isNegative() ? negate(value) : value);

export const NUMBERS: Library = {
  decimal: [
    rounder(Decimal.ROUND_HALF_EVEN),
    extension(
      form('n, scale, mode', [number, whole, text], (n, scale, mode) =>
        round(n, scale, ROUNDINGS.get(mode.toUpperCase())),
      ),
    ),
  ],
  floor: toWhole(Decimal.ROUND_FLOOR),
  ceiling: toWhole(Decimal.ROUND_CEIL),
  'round up': rounder(Decimal.ROUND_UP),
  'round down': rounder(Decimal.ROUND_DOWN),
  'round half up': rounder(Decimal.ROUND_HALF_UP),
  'round half down': rounder(Decimal.ROUND_HALF_DOWN),
  abs: [
    form('n', [number], absolute),
    form('n', [single(isDuration)], (n) => ((n instanceof DaysDuration ? n.nanos : n.months) < 0 ? negate(n) : n)),
    extension(form('number', [number], absolute)),
  ],
  modulo: form('dividend, divisor', [number, number], modulo),
  sqrt: form('number', [number], squareRoot),
  log: form('number', [number], (value) => logarithm(value) ?? noAnswer('log() needs a number above zero.')),
  exp: form('number', [number], exponential),
  odd: form('number', [number], (value) => hasRest(value, 1)),
  even: form('number', [number], (value) => hasRest(value, 0)),
};
