import { brief, format, joined } from '../../feel/format.js';
import { finite, isNumber, numberOf, parseNumber, withScale, type FeelNumber } from '../../feel/numbers.js';
import { spend } from '../../feel/run.js';
import { parseDateTime } from '../../feel/temporal-text.js';
import { FeelDateTime, FeelTime, systemWallClock } from '../../feel/temporal.js';
import { FeelFunction, FeelRange, isContext, kindOf, type FeelValue } from '../../feel/values.js';
import { CprmvError, type ErrorCode } from '../../model/errors.js';

/** The types that Operaton converts to. It leaves a value of any other type as it is. */
export type EngineType = 'String' | 'Boolean' | 'Integer' | 'Long' | 'Double' | 'Date';

const TYPES = new Map(
  (['String', 'Boolean', 'Integer', 'Long', 'Double', 'Date'] as const).map((type) => [type.toLowerCase(), type]),
);

export const engineTypeOf = (typeRef: string | undefined): EngineType | undefined =>
  TYPES.get(typeRef?.toLowerCase() ?? '');

const bounds = (bits: bigint): [FeelNumber, FeelNumber] => [numberOf(-(2n ** bits)), numberOf(2n ** bits)];
const BOUNDS = { Short: bounds(15n), Integer: bounds(31n), Long: bounds(63n) };

export function fits(value: FeelNumber, type: keyof typeof BOUNDS): boolean {
  return value.isInteger() && value.greaterThanOrEqualTo(BOUNDS[type][0]) && value.lessThan(BOUNDS[type][1]);
}

/** The nearest binary number, which Java writes with at least one decimal. */
export function asDouble(value: FeelNumber): FeelNumber | null {
  if (!value.isFinite()) return null;
  const nearest = value.precision() <= 15 && Math.abs(value.e) < 300 ? value : finite(numberOf(value.toNumber()));
  return nearest && withScale(nearest, 1);
}

/** What is left of a value when it leaves Operaton's FEEL engine: a number becomes a long or a double. */
export function leaveFeel(value: FeelValue): FeelValue {
  spend();
  if (isNumber(value)) return fits(value, 'Long') ? withScale(value, 0) : asDouble(withScale(value, 0));
  if (Array.isArray(value)) return value.map(leaveFeel);
  if (isContext(value)) return new Map([...value].map(([key, item]) => [key, leaveFeel(item)]));
  return value instanceof FeelRange ? null : value;
}

/** As Java's `toString` has it. */
function javaText(value: FeelValue): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return `[${joined(value, javaText, ', ')}]`;
  if (isContext(value)) return `{${joined([...value], ([key, item]) => `${key}=${javaText(item)}`, ', ')}}`;
  if (isNumber(value) && !fits(value, 'Long') && (value.e >= 7 || value.e < -3)) {
    return value.toExponential(Math.max(1, value.precision() - 1)).replace(/e\+?/, 'E');
  }
  const text = format(value);
  return value instanceof FeelTime || value instanceof FeelDateTime
    ? text.replace(/(\d\d:\d\d):00(?![.\d])/, '$1')
    : text;
}

function converted(value: FeelValue, type: EngineType): FeelValue {
  switch (type) {
    case 'String':
      return value instanceof FeelFunction ? null : javaText(value);
    case 'Boolean':
      if (value === 'true' || value === 'false') return value === 'true';
      return typeof value === 'boolean' ? value : null;
    case 'Date': {
      const moment =
        typeof value === 'string' && /T\d\d:\d\d:\d\d/.test(value) ? parseDateTime(value.slice(0, 19)) : value;
      if (!(moment instanceof FeelDateTime)) return null;
      return moment.time.zone === undefined ? moment : systemWallClock(moment.instant);
    }
    case 'Double': {
      const number = typeof value === 'string' ? parseNumber(value.trim()) : value;
      return isNumber(number) ? asDouble(withScale(number, 0)) : null;
    }
    default: {
      const number = typeof value === 'string' && /^[-+]?\d+$/.test(value) ? parseNumber(value) : value;
      return isNumber(number) && fits(number, type) ? withScale(number, 0) : null;
    }
  }
}

/** Converts the value of a column or variable as Operaton does, and fails where it does. */
export function convert(value: FeelValue, type: EngineType | undefined, what: string, code: ErrorCode): FeelValue {
  if (value === null || !type) return value;
  const result = converted(value, type);
  if (result !== null) return result;
  const hint =
    type === 'Date' ? ' In Operaton that type is a date with a time; for a FEEL date, leave the type out.' : '';
  throw new CprmvError(
    code,
    `${what} has the type ${type.toLowerCase()}, but its value is the ${kindOf(value)} ${brief(value)}.${hint}`,
  );
}
