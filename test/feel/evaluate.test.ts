import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BUILTIN_NAMES } from '../../src/feel/names.js';
import { FeelSyntaxError } from '../../src/feel/parse.js';
import { CprmvError } from '../../src/model/errors.js';
import { feel } from './feel.js';

const STANDARD = [
  ['floor(4.35 * 100)', '435'],
  ['0.1 + 0.2 = 0.3', 'true'],
  ['round half up(1.005, 2)', '1.01'],
  ['[decimal(2.5, 0), decimal(1250, -2), ceiling(-0.5)]', '[2, 1200, 0]'],
  ['2 / 3', '0.6666666666666666666666666666666667'],
  ['[1 / 0, 1 + "a", sqrt(-1), unknown]', '[null, null, null, null]'],
  ['modulo(-12, 5)', '3'],
  ['7 in [1..5] or 7 in (6, > 6) and true', 'true'],
  ['date("2024-01-31") + duration("P1M")', '2024-02-29'],
  ['years and months duration(date("2000-02-29"), date("2018-02-28"))', 'P17Y11M'],
  ['date("2025-03-01") - date("2024-03-01")', 'P365D'],
  ['week of year(date("2021-01-03"))', '53'],
  ['@"2025-03-30T01:30:00@Europe/Amsterdam" + @"PT1H"', '2025-03-30T03:30:00@Europe/Amsterdam'],
  ['(@"2025-10-26T02:30:00@Europe/Amsterdam" + @"PT1H").time offset', 'PT1H'],
  ['today().year', '2025'],
  ['[{a: 1}, {a: 2}, {b: 3}][a > 1].a', '[2]'],
  ['for i in 1..4 return if i = 1 then 1 else i * partial[-1]', '[1, 2, 6, 24]'],
  ['{f: function(n) if n < 2 then 1 else n * f(n - 1), r: f(n: 20)}.r', '2432902008176640000'],
  ['{f: function(n) if n = 0 then 1 else f(n - 1) + f(n - 1), r: f(5)}.r', '32'],
  ['sort([3, 1, 2], function(a, b) a > b)', '[3, 2, 1]'],
  ['distinct values([1, 1.0, "1", [1], [1]])', '[1, "1", [1]]'],
  ['replace("1234 AB", "(\\d+)\\s", "$1-")', '"1234-AB"'],
  ['[{}.constructor, {"__proto__": 1}.__proto__, toString]', '[null, 1, null]'],
  ['every x in [1, 2] satisfies x between 1 and 2', 'true'],
];

test.each(STANDARD)('%s is %s', (text, value) => {
  expect(feel(text)).toBe(value);
});

test.each([
  ['string(decimal(5, 2))', '"5"', '"5.00"'],
  ['string(1.5 * 2)', '"3"', '"3.0"'],
  ['count(1)', '1', 'null'],
  ['get or else(null, 1)', 'null', '1'],
  ['decimal(2.5, 0, "HALF_UP")', 'null', '3'],
  ['duration("P10D") / duration("P4D")', '2.5', '2'],
  ['time("10:00")', 'null', '10:00:00'],
])('%s is %s, and in Operaton %s', (text, standard, operaton) => {
  expect([feel(text), feel(text, 'operaton')]).toEqual([standard, operaton]);
});

const doubled = (start, twice, last) =>
  `{v0: ${start}, ${Array.from({ length: 40 }, (_, at) => `v${at + 1}: ${twice(`v${at}`)}`).join(', ')}, r: ${last}}.r`;

test.each([
  ['a long range', 'for i in 1..1000000000 return i'],
  ['nested loops', 'count(for i in 1..9000 return count(for j in 1..9000 return j))'],
  ['endless recursion', '{f: function(n) f(n + 1), r: f(0)}.r'],
  ['branching recursion', '{f: function(n) if n = 0 then 0 else f(n - 1) + f(n - 1), r: f(60)}.r'],
  ['a huge power', '9 ** (9 ** 9)'],
  ['a string that doubles', doubled('"a"', (one) => `${one} + ${one}`, 'v40')],
  ['a list that doubles', doubled('[1]', (one) => `concatenate(${one}, ${one})`, 'v40')],
  ['comparing a shared tree', doubled('1', (one) => `[${one}, ${one}]`, 'v40 = v40')],
  ['flattening a shared tree', doubled('[]', (one) => `[${one}, ${one}]`, 'flatten(v40)')],
  ['writing a shared tree', doubled('1', (one) => `[${one}, ${one}]`, 'string(v40)')],
])('%s is too much work', (_, text) => {
  expect(() => feel(text, 'standard', { steps: 200_000 })).toThrow(expect.objectContaining({ code: 'TOO_MUCH_WORK' }));
});

test('a pattern that would backtrack for ever is stopped, and the next one works', () => {
  const text = `matches("${'a'.repeat(80)}!", "^(a+)+$")`;
  expect(() => feel(text, 'standard', { milliseconds: 20 })).toThrow(
    expect.objectContaining({ code: 'TOO_MUCH_WORK' }),
  );
  expect(feel('matches("aaa", "^(a+)+$")')).toBe('true');
});

test('Java is refused', () => {
  const text = '(function(x) external {java: {class: "java.lang.Math", "method signature": "cos(double)"}})(1)';
  expect(() => feel(text)).toThrow(expect.objectContaining({ code: 'NOT_SUPPORTED' }));
});

function outcomeOf(text, mode) {
  try {
    return feel(text, mode, { steps: 20_000 });
  } catch (error) {
    if (error instanceof FeelSyntaxError || error instanceof CprmvError) return error.message;
    throw error;
  }
}

const mode = fc.constantFrom('standard', 'extended', 'operaton');
const ODD =
  String.raw`null; true; 0; -1; 2.5; 1e6000; -1e40; 1e-6000; ""; "a"; "("; "\\"; "UTC"; []; [null]; [1, 2]; ["a"]; [[]]; {};
  {a: 1}; [1..2]; (< 1); @"2024-02-29"; @"999999999-12-31"; @"-999999999-01-01T00:00:00@Asia/Dhaka"; @"23:59:59Z";
  @"2025-01-01T00:00:00"; @"P1D"; @"-P99999999999999D"; @"P99999999999999Y"; (function(a, b) a); abs`.split(/;\s+/);

test('mutated FEEL gives a value or a clear error', () => {
  const piece = fc.constantFrom(...'()[]{}.,:"?@-*<=\\'.split(''), '', '..', ' in ', ' and ', '**', ...ODD);
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), piece), { minLength: 1, maxLength: 3 });
  const property = fc.property(fc.constantFrom(...STANDARD), edits, mode, ([original], all, one) => {
    const text = all.reduce(
      (so, [at, cut, put]) => so.slice(0, at % so.length) + put + so.slice((at % so.length) + cut),
      original,
    );
    expect(outcomeOf(text, one)).not.toMatch(/NaN|Infinity|undefined/);
  });
  fc.assert(property, { seed: 2, numRuns: 1500 });
});

test('every function and operator takes any values', () => {
  const value = fc.constantFrom(...ODD);
  const call = fc
    .tuple(fc.constantFrom(...BUILTIN_NAMES), fc.array(value, { maxLength: 3 }))
    .map(([name, args]) => `${name}(${args})`);
  const operation = fc
    .tuple(value, fc.constantFrom('+', '-', '*', '/', '**', '<', '=', 'in'), value)
    .map((parts) => parts.join(' '));
  const property = fc.property(fc.oneof(call, operation), mode, (text, one) => {
    expect(outcomeOf(text, one)).not.toMatch(/NaN|Infinity|undefined/);
  });
  fc.assert(property, { seed: 3, numRuns: 3000 });
});
