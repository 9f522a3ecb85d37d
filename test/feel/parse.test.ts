import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ADDED, STANDARD } from '../../src/feel/builtins/index.js';
import { freeNames, OPERATON_NAMES, STANDARD_NAMES } from '../../src/feel/names.js';
import { plainTests } from '../../src/feel/parse-plain.js';
import { FeelSyntaxError, parseExpression, parseUnaryTests } from '../../src/feel/parse.js';

const shape = (ast) => JSON.stringify(ast, (key, value) => (key === 'from' || key === 'to' ? undefined : value));
const names = (text, known = []) => freeNames(parseExpression(text, known)).map(({ name }) => name);

test.each([
  ['x in [1..2] and y or z', '((x in [1..2]) and y) or z'],
  ['a and x in y or z and w', '(a and (x in y)) or (z and w)'],
  ['x in <= 3 and y', '(x in (<= 3)) and y'],
  ['x in y = true', '(x in y) = true'],
  ['a + b * c instance of number', '(a + (b * c)) instance of number'],
  ['a - b - c / d / e', '(a - b) - ((c / d) / e)'],
  ['if a then b else c or d', 'if a then b else (c or d)'],
])('%s is %s', (text, bracketed) => {
  expect(shape(parseExpression(text))).toBe(shape(parseExpression(bracketed)));
});

test.each([
  ['1 2', 2],
  ['a >', 3],
  ['a == b', 3],
  ['{a: 1,}', 6],
])('%s is wrong at %i', (text, offset) => {
  expect(() => parseExpression(text)).toThrow(expect.objectContaining({ name: 'FeelSyntaxError', offset }));
});

test.each(['>= 1 and < 5', '< 1 or > 5', '[1..5] and open'])(
  'the cell %s is refused, as it could never match',
  (text) => {
    expect(() => parseUnaryTests(text)).toThrow(FeelSyntaxError);
  },
);

test.each([
  ['brackets', `${'('.repeat(1000)}1${')'.repeat(1000)}`],
  ['lists', `${'['.repeat(1000)}${']'.repeat(1000)}`],
  ['signs', `${'-'.repeat(1000)}a`],
  ['terms', `${'a+'.repeat(1000)}a`],
  ['words', 'a '.repeat(10_000)],
])('too many %s are a syntax error', (_, text) => {
  expect(() => parseExpression(text)).toThrow(FeelSyntaxError);
});

test('the fast path reads a cell as the grammar does', () => {
  const literal = fc.constantFrom('1', '-2.50', '"a, b"', '""', 'true', 'null', 'date("2025-01-01")');
  const one = fc.oneof(
    literal,
    fc.tuple(fc.constantFrom('<', '<= ', '>', '>='), literal).map((parts) => parts.join('')),
    fc
      .tuple(
        fc.constantFrom('[', '(', ']'),
        literal,
        fc.constantFrom('..', ' .. '),
        literal,
        fc.constantFrom(']', ')', '['),
      )
      .map((parts) => parts.join('')),
  );
  const property = fc.property(fc.array(one, { minLength: 1, maxLength: 3 }), (tests) => {
    const text = tests.join(', ');
    expect(plainTests(text)).toEqual(parseUnaryTests(`${text} // by the grammar`).tests);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a name may hold symbols and keywords if it is in scope', () => {
  expect(names('net - tax')).toEqual(['net', 'tax']);
  expect(names('net - tax + Years in service', ['net-tax', 'Years in service'])).toEqual([
    'net-tax',
    'Years in service',
  ]);
});

test('a name counts only in its own scope', () => {
  expect(names('f(n - 1) + f(n - 1)')).toEqual(['f', 'n', 'f', 'n']);
  expect(names('[{a-b: 1, c: a-b}, a-b]')).toEqual(['a', 'b']);
  expect(names('{o: {a-b: 1}, c: o.a-b, d: [o][a-b > 0]}')).toEqual(['a-b']);
});

test('an expression means the same with a bracket around every part', () => {
  const LEVELS = { or: 1, and: 2, '=': 3, '<': 3, in: 3, '+': 4, '-': 4, '*': 5, '/': 5 };
  const leaf = fc.constantFrom('a', 'b', '1', 'a.b').map((text) => ({ text, full: text, level: 9 }));
  const bracketed = (part, level) => (part.level < level ? `(${part.text})` : part.text);
  const binary = ([left, operator, right]) => {
    const level = LEVELS[operator];
    const text = `${bracketed(left, level === 3 ? 4 : level)} ${operator} ${bracketed(right, level + 1)}`;
    return { text, full: `((${left.full}) ${operator} (${right.full}))`, level };
  };
  const wrapped = ([form, part]) => ({
    text: form.replace('#', part.text),
    full: form.replace('#', part.full),
    level: 9,
  });
  const forms = fc.constantFrom(
    'f(#)',
    'f(x: #)',
    '[#]',
    'a[#]',
    '{k: #}',
    '(if a then 1 else #)',
    '(for i in a return #)',
  );
  const grow = (part) =>
    fc.oneof(leaf, fc.tuple(forms, part).map(wrapped), {
      weight: 4,
      arbitrary: fc.tuple(part, fc.constantFrom(...Object.keys(LEVELS)), part).map(binary),
    });
  const property = fc.property(grow(grow(grow(leaf))), ({ text, full }) => {
    expect(shape(parseExpression(text)), text).toBe(shape(parseExpression(full)));
  });
  fc.assert(property, { seed: 4, numRuns: 1000 });
});

test('free names leave out what the expression declares', () => {
  expect(names('for i in a, j in i return f(i, j, partial) + k')).toEqual(['a', 'f', 'k']);
  expect(names('{a: a, g: function(n) g(n) + a + b}.g')).toEqual(['a', 'b']);
  expect(freeNames(parseExpression('sum(xs[item > age])'))).toEqual([
    { name: 'sum', from: 0, to: 3, called: true, inFilter: false },
    { name: 'xs', from: 4, to: 6, called: false, inFilter: false },
    { name: 'age', from: 14, to: 17, called: false, inFilter: true },
  ]);
});

test('the names of the built-in functions are those that are implemented', () => {
  expect(new Set(STANDARD.keys())).toEqual(STANDARD_NAMES);
  expect(new Set(ADDED.keys())).toEqual(OPERATON_NAMES);
});
