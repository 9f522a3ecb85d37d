import { Decimal } from 'decimal.js';

export type FeelNumber = Decimal;

/** IEEE 754 decimal128, as DMN prescribes. */
export const FeelNumber = Decimal.clone({ precision: 34, rounding: Decimal.ROUND_HALF_EVEN, maxE: 6144, minE: -6176 });

export const isNumber = (value: unknown): value is FeelNumber => value instanceof FeelNumber;
export const numberOf = (value: number | bigint): FeelNumber =>
  new FeelNumber(typeof value === 'bigint' ? value.toString() : value);

/** FEEL has no infinity, no NaN and no negative zero. */
export function finite(value: FeelNumber): FeelNumber | null {
  if (!value.isFinite()) return null;
  return value.isZero() && value.isNegative() ? value.abs() : value;
}

// Operaton's numbers remember their trailing zeros, which shows in `string(decimal(5, 2))`.
const scales = new WeakMap<FeelNumber, number>();

export const scaleOf = (value: FeelNumber): number => scales.get(value) ?? value.decimalPlaces();

/** The same number, written with at least `scale` decimals as far as 34 digits allow. */
export function withScale(value: FeelNumber, scale: number): FeelNumber {
  const least = value.isZero() ? -Infinity : value.precision() - 1 - value.e;
  const wanted = Math.max(least, Math.min(scale, 33 - value.e));
  if (wanted === scaleOf(value)) return value;
  const copy = new FeelNumber(value);
  if (wanted !== value.decimalPlaces()) scales.set(copy, wanted);
  return copy;
}

export function parseNumber(text: string): FeelNumber | null {
  const match = /^[-+]?(?=\.?\d)\d*(?:\.(\d*))?([eE][-+]?\d{1,9})?$/.exec(text);
  const value = match && finite(new FeelNumber(text).toSignificantDigits());
  return value && withScale(value, match[2] ? 0 : (match[1]?.length ?? 0));
}
