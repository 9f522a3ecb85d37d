import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { CprmvError } from '../../src/model/errors.js';
import { compilePattern } from '../../src/unformat/pattern.js';
import { PYTHON_CASES, YEAR, type Case } from './python-cases.js';

function refusal(action: () => unknown): CprmvError {
  try {
    action();
  } catch (error) {
    if (error instanceof CprmvError) return error;
    throw error;
  }
  throw new Error('not refused');
}

function check(...[pattern, text, fields]: Case): void {
  expect(compilePattern(pattern).search(text)).toStrictEqual(fields);
}

beforeAll(() => void vi.setSystemTime(new Date(YEAR, 5, 15)));
afterAll(() => void vi.useRealTimers());

describe.each(Object.entries(PYTHON_CASES))('as in Python: %s', (_, cases) => {
  it.each(cases)('%s on %j', check);
});

describe('unlike Python', () => {
  it.each<Case>([
    ['{n:d}', 'saldo -5', { n: -5 }],
    ['{n:F}', '-1.5', { n: -1.5 }],
    ['is{n:d};', 'is 0x1F;', { n: 31 }],
    ['{n:%}', '1.1%', { n: 0.011 }],
    ['{n:f}', '0.12345678901234567891', { n: '0.12345678901234567891' }],
    ['{n:g}', '1e999', { n: '1e999' }],
    ['{n:g}', '1e-999', { n: '1e-999' }],
    ['{n:d}', '١٢', undefined],
    ['{n:,d}', 'a,b', undefined],
    ['{t:tt}', 'om 10:30', { t: '10:30:00' }],
    ['{t:tt}', '3:15 pm', { t: '15:15:00' }],
    ['{t:tg}', '1-jul-2025', { t: '2025-07-01T00:00:00' }],
    ['{t:ti}', '2025-02-30', undefined],
    ['{t:tt}', '24:00', undefined],
    ['{t:tt}', '9:00 +0199', undefined],
    ['{t:%Y %j}', '2025 366', undefined],
    ['{t:%Y%m%d}', '2025131', undefined],
    ['{t:%d.%m.%Y}', '1x7x2025 2.7.2025', { t: '2025-07-02' }],
  ])('%s on %j', check);
});

describe('names', () => {
  it('lists the reported fields', () => {
    expect(compilePattern('{a} {} {1} {b.c:d} {d[e]}').names).toEqual(['a', 'b.c', 'd[e]']);
  });

  it('treats the members of Object.prototype as any other name', () => {
    const pattern = compilePattern('{__proto__} {constructor[prototype][x]} {a[__proto__][x]} {toString}');
    expect(JSON.stringify(pattern.search('1 2 3 4'))).toBe(
      '{"constructor":{"prototype":{"x":"2"}},"a":{"__proto__":{"x":"3"}},"toString":"4"}',
    );
    expect('x' in {}).toBe(false);
  });
});

describe('a bad pattern', () => {
  it.each([
    ['€ {norm', 3, 'not closed'],
    ['😀 {a}}', 6, 'closes no field'],
    ['{a b}', 3, 'cannot hold " "'],
    ['{a!r}', 3, 'cannot hold "!"'],
    ['{a[b}', 3, 'cannot hold "["'],
    ['{a:>4q}', 6, 'unknown type "q"'],
    ['{a:constructor}', 4, 'unknown type'],
    ['{a:%Y %Q}', 7, '"%Q" is not'],
    ['{a:%Y %Y}', 7, 'twice'],
    ['{a:5.2}', 6, 'precision'],
    ['{a:00d}', 5, 'width of 0'],
    ['{a} {a}', 5, 'used twice'],
    ['{a} {a[b]}', 5, 'overwrite'],
    ['{a[b]} {a}', 8, 'overwrite'],
    ['x{rulesetid}', 2, 'reserved'],
    ['{rule_id_path:d}', 1, 'reserved'],
    ['{ruleidpath[a]}', 1, 'reserved'],
  ])('%s is refused at %i', (pattern, position, cause) => {
    const error = refusal(() => compilePattern(pattern));
    expect(error).toMatchObject({ code: 'INVALID_PATTERN', details: { position } });
    expect(error.message).toContain(cause);
    expect(error.message).toContain(`position ${position}`);
  });

  it('never fails in another way', () => {
    const piece = fc.constantFrom(...'{{}}::ab[].,<^=*012%YdnxgF 😀', 'ti', 'bedrag');
    const text = fc.string({ unit: fc.constantFrom(...'019.,-:x 😀') });
    const body = fc.string({ unit: piece, maxLength: 6 });
    const pattern = fc.oneof(
      body,
      body.map((spec) => `{a:${spec}}`),
    );
    fc.assert(
      fc.property(pattern, text, (source, subject) => {
        try {
          compilePattern(source).search(subject);
        } catch (error) {
          if (!(error instanceof CprmvError)) throw error;
        }
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});

describe('the bound on work', () => {
  it.each([
    ['a width', '{a:1001}', ''],
    ['a precision', `{a:.${'9'.repeat(400)}}`, ''],
    ['many widths', '{:.999}'.repeat(20), ''],
    ['a long text', '{a}', 'x'.repeat(200_000)],
    ['a large pattern on a modest text', '{}'.repeat(400), 'x'.repeat(5000)],
    ['a long hexadecimal number', '{a:x}', 'f'.repeat(1001)],
  ])('refuses %s', (_, pattern, text) => {
    expect(refusal(() => compilePattern(pattern).search(text)).code).toBe('TOO_MUCH_WORK');
  });

  it('finishes where plain backtracking would not', () => {
    expect(compilePattern(`${'{}'.repeat(100)}!`).search('x'.repeat(2000))).toBeUndefined();
  });

  it('takes a long text with an ordinary pattern', () => {
    expect(compilePattern('{}: € {b:bedrag};').search(`${'woord '.repeat(5000)}: € 12;`)).toEqual({ b: 12 });
  });
});
