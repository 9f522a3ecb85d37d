import { spend } from '../run.js';
import { isContext, type FeelContext, type FeelValue } from '../values.js';
import { any, context, extension, form, listOf, single, text, variadic, type Library } from './define.js';

const keys = listOf((value) => typeof value === 'string');
const contexts = listOf(isContext);

export function put(into: FeelValue, [key, ...rest]: string[], value: FeelValue): FeelValue {
  if (!isContext(into) || key === undefined) return null;
  spend(into.size + rest.length);
  if (rest.length === 0) return new Map(into).set(key, value);
  const inner = put(into.get(key) ?? null, rest, value);
  return inner && new Map(into).set(key, inner);
}

export function merge(all: FeelContext[]): FeelContext {
  const merged: FeelContext = new Map();
  for (const one of all) {
    spend(one.size);
    for (const [key, value] of one) merged.set(key, value);
  }
  return merged;
}

function fromEntries(entries: FeelContext[]): FeelValue {
  const result: FeelContext = new Map();
  for (const entry of entries) {
    const [key, value] = [entry.get('key'), entry.get('value')];
    if (typeof key !== 'string' || value === undefined || result.has(key)) return null;
    result.set(key, value);
  }
  return result;
}

const valueAt = (from: FeelContext, path: string[]): FeelValue =>
  path.length
    ? path.reduce<FeelValue>((value, key) => (isContext(value) ? (value.get(key) ?? null) : null), from)
    : null;

const entriesOf = (from: FeelContext): FeelValue =>
  [...from].map(([key, value]) => new Map<string, FeelValue>().set('key', key).set('value', value));

export const CONTEXTS: Library = {
  'get value': [
    form('m, key', [single(isContext), text], (from, key) => from.get(key) ?? null),
    extension(form('context, key', [context, keys], valueAt)),
    extension(form('context, keys', [context, keys], valueAt)),
  ],
  'get entries': [form('m', [context], entriesOf), extension(form('context', [context], entriesOf))],
  context: form('entries', [contexts], fromEntries),
  'context put': [
    form('context, key, value', [context, text, any], (into, key, value) => put(into, [key], value)),
    form('context, keys, value', [context, keys, any], put),
  ],
  'context merge': [
    form('contexts', [contexts], merge),
    extension((args, names) => (names ? null : variadic(context, merge)(args))),
  ],
};
