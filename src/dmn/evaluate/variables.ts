import { format } from '../../feel/format.js';
import { isNumber, numberOf, parseNumber, withScale, type FeelNumber } from '../../feel/numbers.js';
import { spend, spendOnText } from '../../feel/run.js';
import { formatTemporal, formatZone, parseDateTime } from '../../feel/temporal-text.js';
import {
  FeelDateTime,
  FeelTime,
  SECOND,
  systemOffsetAt,
  systemOffsetOf,
  systemWallClock,
} from '../../feel/temporal.js';
import { isContext, type FeelValue } from '../../feel/values.js';
import { CprmvError } from '../../model/errors.js';
import { asDouble, engineTypeOf, fits, type EngineType } from './operaton-types.js';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** Operaton gives a value without one of its own types, such as a `number`, with `type` and `valueInfo` null. */
export interface TypedValue {
  type: EngineType | 'Null' | null;
  value: Json;
  valueInfo: Record<string, never> | null;
}

const MAX_DEPTH = 100;
const DATE = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3})([+-]\d\d)(\d\d)$/;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

type Refuse = (why: string) => never;

function fromJson(value: unknown, refuse: Refuse, depth = 0): FeelValue {
  if (depth > MAX_DEPTH) refuse(`nests more than ${MAX_DEPTH} deep`);
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? numberOf(value || 0) : refuse('is too large a number');
  if (Array.isArray(value)) return value.map((item) => fromJson(item, refuse, depth + 1));
  if (!isObject(value)) return null;
  return new Map(Object.entries(value).map(([key, item]) => [key, fromJson(item, refuse, depth + 1)]));
}

function numberFrom(value: unknown): FeelNumber | null {
  return typeof value === 'number' || typeof value === 'string' ? parseNumber(String(value).trim()) : null;
}

/** Null if the value is not of the type. */
function ofType(value: unknown, type: string, refuse: Refuse): FeelValue {
  switch (type) {
    case 'String':
      return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
        ? String(value)
        : null;
    case 'Boolean':
      return value === true || value === 'true' || (value === false || value === 'false' ? false : null);
    case 'Short':
    case 'Integer':
    case 'Long': {
      const number = numberFrom(value);
      if (!number || !fits(number, type)) return null;
      if (typeof value === 'number' && !Number.isSafeInteger(value))
        refuse('has lost digits as a JSON number; send it as a string');
      return withScale(number, 0);
    }
    case 'Number':
      return numberFrom(value);
    case 'Double': {
      const number = numberFrom(value);
      return number && asDouble(withScale(number, 0));
    }
    case 'Date': {
      const moment =
        typeof value === 'string' && DATE.test(value) ? parseDateTime(value.replace(DATE, '$1$2:$3')) : null;
      return moment
        ? systemWallClock(moment.instant)
        : refuse('is a Date, which is written as 2025-06-01T00:00:00.000+0200');
    }
    default:
      return null;
  }
}

function parsed(text: string, refuse: Refuse): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return refuse('does not hold JSON');
  }
}

const INPUT_TYPES = ['String', 'Boolean', 'Short', 'Integer', 'Long', 'Number', 'Double', 'Date', 'Null', 'Json'];

/** An object with `value`, and besides that only `type` and `valueInfo`. `{ "type": "Null" }` and `{}` are too. */
function isTyped(given: unknown): given is { value?: unknown; type?: unknown } {
  if (!isObject(given) || !Object.keys(given).every((key) => ['value', 'type', 'valueInfo'].includes(key)))
    return false;
  return 'value' in given || Object.keys(given).length === 0 || INPUT_TYPES.includes(given.type as string);
}

/** A variable as Operaton's REST API takes it, or plain JSON. `name` is for the message of a refusal. */
export function fromTyped(given: unknown, name?: string): FeelValue {
  const refuse: Refuse = (why) => {
    const subject = name === undefined ? 'A variable' : `The variable '${name}'`;
    throw new CprmvError('INVALID_INPUT', `${subject} ${why}.`, { variable: name });
  };
  if (!isTyped(given)) return fromJson(given, refuse);
  const { value = null, type: written = null } = given;
  if (written === null || written === '') return fromJson(value, refuse);
  const type = typeof written === 'string' ? written.replace(/^./, (first) => first.toUpperCase()) : '';
  if (!INPUT_TYPES.includes(type)) refuse(`has a type that is not one of ${INPUT_TYPES.join(', ')}`);
  if (value === null) return null;
  if (type === 'Json') return fromJson(typeof value === 'string' ? parsed(value, refuse) : value, refuse);
  const shown = typeof value === 'object' ? 'its value' : JSON.stringify(value).slice(0, 60);
  return ofType(value, type, refuse) ?? refuse(`has the type ${type}, which ${shown} is not`);
}

export function fromVariables(variables: Record<string, unknown>): Record<string, FeelValue> {
  return Object.fromEntries(Object.entries(variables).map(([name, given]) => [name, fromTyped(given, name)]));
}

/** A value as Operaton writes it in JSON. */
export function toJson(value: FeelValue): Json {
  spend();
  if (typeof value === 'string') spendOnText(value);
  if (value === null || typeof value !== 'object') return value;
  if (isNumber(value)) {
    const number = value.toNumber();
    // The digits are kept as a string where a JSON number would lose those of a long, or all of them.
    return Number.isFinite(number) && (Number.isSafeInteger(number) || !fits(value, 'Long')) ? number : value.toFixed();
  }
  if (Array.isArray(value)) return value.map(toJson);
  if (isContext(value)) return Object.fromEntries([...value].map(([key, item]) => [key, toJson(item)]));
  switch (value.kind) {
    case 'days and time duration':
      return numberOf(value.nanos).dividedBy(1e9).toNumber();
    case 'years and months duration':
      return value.months < 0
        ? formatTemporal(value).slice(1).replace(/\d+/g, '-$&')
        : value.months
          ? formatTemporal(value)
          : 'P0D';
    case 'time':
      return value.zone === undefined
        ? formatTemporal(value)
        : formatTemporal(value).replace(/^(\d\d:\d\d):00(?!\.)/, '$1');
    case 'date and time': {
      const zone = value.time.zone === undefined ? undefined : value.offset;
      return formatTemporal(new FeelDateTime(value.date, new FeelTime(value.time.nanos, zone)));
    }
    default:
      return format(value);
  }
}

function engineDate(value: FeelDateTime): string {
  const local = value.time.zone === undefined;
  const offset = local ? systemOffsetOf(value) : systemOffsetAt(value.instant);
  const { date, time } = (local ? value : systemWallClock(value.instant)) ?? value;
  const seconds = formatTemporal(new FeelDateTime(date, new FeelTime(time.nanos - (time.nanos % SECOND), undefined)));
  const milliseconds = String((time.nanos % SECOND) / 1_000_000n).padStart(3, '0');
  return `${seconds}.${milliseconds}${offset ? formatZone(offset).replace(':', '').slice(0, 5) : '+0000'}`;
}

function isOfType(value: FeelValue, type: EngineType): boolean {
  if (type === 'Integer' || type === 'Long') return isNumber(value) && fits(value, type);
  if (type === 'Date') return value instanceof FeelDateTime;
  return type === 'Double' ? isNumber(value) : typeof value === type.toLowerCase();
}

/** A value as Operaton's REST API gives it, for an output or variable of this `typeRef`. */
export function toTyped(value: FeelValue, typeRef?: string): TypedValue {
  if (value === null) return { type: 'Null', value, valueInfo: {} };
  const type = engineTypeOf(typeRef);
  if (!type || !isOfType(value, type)) return { type: null, value: toJson(value), valueInfo: null };
  return { type, value: value instanceof FeelDateTime ? engineDate(value) : toJson(value), valueInfo: {} };
}
