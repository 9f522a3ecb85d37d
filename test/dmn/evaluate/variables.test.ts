import { afterEach, expect, test, vi } from 'vitest';
import { fromTyped, toJson, toTyped } from '../../../src/dmn/evaluate/variables.js';

afterEach(() => vi.unstubAllEnvs());

test.each([
  [{ value: '5', type: 'Integer' }, 5],
  [{ value: 5, type: 'String' }, '5'],
  [{ value: 'false', type: 'boolean' }, false],
  [{ value: null, type: 'Date' }, null],
  [{ value: '{"a":[1]}', type: 'Json' }, { a: [1] }],
  [{ value: '9007199254740993', type: 'Long' }, '9007199254740993'],
  [{ value: [1, { a: 2 }] }, [1, { a: 2 }]],
  [
    { type: 'house', rooms: 3 },
    { type: 'house', rooms: 3 },
  ],
  [0.1, 0.1],
])('%j is %j', (given, value) => {
  expect(toJson(fromTyped(given))).toEqual(value);
});

test.each([
  { value: 5.5, type: 'Integer' },
  { value: 3e9, type: 'Integer' },
  { value: 2 ** 60, type: 'Long' },
  { value: 'yes', type: 'Boolean' },
  { value: '2025-06-01', type: 'Date' },
  { value: '2025-02-30T00:00:00.000+0100', type: 'Date' },
  { value: '{', type: 'Json' },
  { value: 1, type: 'Object' },
  { value: JSON.parse('['.repeat(200) + ']'.repeat(200)) },
])('bad variable %# is refused by name', (given) => {
  expect(() => fromTyped(given, 'x')).toThrow(
    expect.objectContaining({ code: 'INVALID_INPUT', details: { variable: 'x' } }),
  );
});

test.each([
  ['UTC', '2025-05-31T22:00:00.000+0000'],
  ['Europe/Amsterdam', '2025-06-01T00:00:00.000+0200'],
])('a Date is read and written in the zone of the process: %s', (zone, value) => {
  vi.stubEnv('TZ', zone);
  const moment = fromTyped({ value: '2025-06-01T00:00:00.000+0200', type: 'Date' });
  expect(toTyped(moment, 'date')).toEqual({ type: 'Date', value, valueInfo: {} });
  expect(toJson(moment)).toBe(value.slice(0, 19));
});
