import type { TypeNode } from './ast.js';
import { isNumber } from './numbers.js';
import { spend } from './run.js';
import { FeelDate, midnight } from './temporal.js';
import { FeelFunction, FeelRange, isContext, kindOf, type FeelValue, type Kind } from './values.js';

/** Null belongs to every type. `instance of` leaves the allowed values out, and passes `constrained` as false. */
export type FeelType = (value: FeelValue, constrained: boolean) => boolean;

/** Finds the types that a model defines. */
export type TypeFinder = (name: string) => FeelType | undefined;

export const ANY: FeelType = () => true;

const ofKind =
  (kind: Kind): FeelType =>
  (value) =>
    value === null || kindOf(value) === kind;

const WHOLE: FeelType = (value) => value === null || (isNumber(value) && value.isInteger());

const KINDS: Kind[] = [
  'boolean',
  'string',
  'number',
  'list',
  'context',
  'range',
  'function',
  'date',
  'time',
  'date and time',
  'days and time duration',
  'years and months duration',
];

const BUILT_IN = new Map<string, FeelType>([
  ...KINDS.map((kind): [string, FeelType] => [kind, ofKind(kind)]),
  ['Any', ANY],
  ['Null', ofKind('null')],
  ['dateTime', ofKind('date and time')],
  ['dayTimeDuration', ofKind('days and time duration')],
  ['yearMonthDuration', ofKind('years and months duration')],
  ['double', ofKind('number')],
  ['integer', WHOLE],
  ['long', WHOLE],
]);

export const builtInType: TypeFinder = (name) => BUILT_IN.get(name);

export function listOf(item: FeelType): FeelType {
  return (value, constrained) => {
    if (!Array.isArray(value)) return value === null;
    spend(value.length);
    return value.every((one) => item(one, constrained));
  };
}

export function contextOf(entries: [name: string, type: FeelType][]): FeelType {
  return (value, constrained) => {
    if (!isContext(value)) return value === null;
    spend(entries.length);
    return entries.every(([name, type]) => value.has(name) && type(value.get(name) ?? null, constrained));
  };
}

export function functionOf(count: number): FeelType {
  return (value) => value === null || (value instanceof FeelFunction && (value.parameters?.length ?? count) === count);
}

/** Nothing if a name in it is no type. */
export function typeOf(node: TypeNode, find: TypeFinder): FeelType | undefined {
  switch (node.kind) {
    case 'named':
      return find(node.name);
    case 'function':
      return functionOf(node.parameters.length);
    case 'context': {
      const entries = node.entries.map(({ name, type }) => [name, typeOf(type, find)] as const);
      return entries.every((entry): entry is [string, FeelType] => entry[1] !== undefined)
        ? contextOf(entries)
        : undefined;
    }
    default: {
      const item = typeOf(node.item, find);
      if (!item || node.kind === 'list') return item && listOf(item);
      return (value) =>
        value === null || (value instanceof FeelRange && item(value.start, false) && item(value.end, false));
    }
  }
}

/** The implicit conversions of DMN: from and to a list of one, and from a date to its midnight. Else null. */
export function coerce(value: FeelValue, type: FeelType): FeelValue {
  if (type(value, true)) return value;
  const candidates: FeelValue[] = [[value]];
  if (Array.isArray(value) && value.length === 1) candidates.unshift(value[0] ?? null);
  if (value instanceof FeelDate) candidates.unshift(midnight(value, 0));
  return candidates.find((one) => type(one, true)) ?? null;
}
