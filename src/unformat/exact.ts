import type { Scalar } from './field-type.js';

/** A decimal numeral as a number if JSON gives that very value back, and else as the numeral. */
export function exactNumber(numeral: string): Scalar {
  const value = Number(numeral);
  // Past the safe range a whole number stands for its neighbours too, even where it prints as it was written.
  const unsafe = Math.abs(value) > Number.MAX_SAFE_INTEGER && !numeral.includes('e');
  if (unsafe || !Number.isFinite(value) || significantDigits(numeral) !== significantDigits(String(value))) {
    return numeral;
  }
  return value === 0 ? 0 : value;
}

/** The numeral for `whole.fraction` × 10^`power`, found by moving the point so that nothing is rounded. */
export function decimalNumeral(negative: boolean, whole: string, fraction: string = '', power: number = 0): string {
  const lead = '0'.repeat(1 + Math.max(0, -power));
  const all = lead + whole + fraction.padEnd(power, '0');
  const point = lead.length + whole.length + power;
  const after = all.slice(point);
  return (negative ? '-' : '') + all.slice(0, point).replace(/^0+(?=\d)/, '') + (after && `.${after}`);
}

function significantDigits(numeral: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(numeral.split('e')[0]!.replace('.', ''))?.[0] ?? '';
}
