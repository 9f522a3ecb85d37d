import { randomUUID } from 'node:crypto';
import { CprmvError } from '../../model/errors.js';
import { numberOf } from '../numbers.js';
import { allowCharacters } from '../run.js';
import { daysInMonth, FeelDate } from '../temporal.js';
import { isContext, type FeelValue } from '../values.js';
import { merge, put } from './contexts.js';
import {
  any,
  context,
  day,
  form,
  list,
  listOf,
  optional,
  overItems,
  text,
  whole,
  type Form,
  type Library,
} from './define.js';
import { tally } from './lists.js';
import { matchesIn } from './strings.js';

function assert(value: FeelValue, condition: FeelValue, cause = 'The condition is not fulfilled'): FeelValue {
  if (condition !== true) throw new CprmvError('EVALUATION_FAILED', `An assertion failed: ${cause}`);
  return value;
}

function partition(items: FeelValue[], size: number): FeelValue {
  if (size < 1) return null;
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

function toBase64(value: string): string {
  const encoded = Buffer.from(value).toString('base64');
  allowCharacters(encoded.length);
  return encoded;
}

/** Operaton 1.0 lacks these and gives null; a later FEEL engine may give a value, so neither answer is safe. */
const refused =
  (name: string): Form =>
  () => {
    throw new CprmvError('NOT_SUPPORTED', `The function ${name}() cannot be run here.`);
  };

export const OPERATON: Library = {
  'is defined': form('value', [any], (value) => value !== null),
  'get or else': form('value, default', [any, any], (value, fallback) => value ?? fallback),
  assert: form('value, condition, cause', [any, any, optional(text)], assert),
  put: form('context, key, value', [context, text, any], (into, key, value) => put(into, [key], value)),
  'put all': overItems(listOf(isContext), merge, 'contexts'),
  'duplicate values': form('list', [list], (items) =>
    tally(items)
      .filter(({ count }) => count > 1)
      .map(({ value }) => value),
  ),
  'is empty': form('list', [list], ({ length }) => length === 0),
  partition: form('list, size', [list, whole], partition),
  'is blank': form('string', [text], (value) => value.trim() === ''),
  trim: form('string', [text], (value) => value.trim()),
  extract: form(
    'string, pattern',
    [text, text],
    (value, pattern) => matchesIn(value, pattern)?.map(([match]) => match) ?? null,
  ),
  uuid: form('', [], () => randomUUID()),
  'to base64': form('value', [text], toBase64),
  'from base64': refused('from base64'),
  'to json': refused('to json'),
  'from json': refused('from json'),
  'random number': form('', [], () => numberOf(Math.random())),
  'last day of month': form('date', [day], ({ year, month }) => FeelDate.of(year, month, daysInMonth(year, month))),
};
