import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ANY, anyOf, capture, character, choice, repeat, repeatLazily, sequence } from '../../src/unformat/grammar.js';
import type { Grammar } from '../../src/unformat/grammar.js';
import { compile, findMatch } from '../../src/unformat/matcher.js';
import { collapseSpace, foldCase } from '../../src/unformat/text.js';

/** One language in two notations. None matches the empty text: RegExp has its own rule for repeating that. */
type Twin = [Grammar, string];

const { twin } = fc.letrec<{ twin: Twin }>((tie) => ({
  twin: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom<Twin>(
      [ANY, '.'],
      [anyOf('ab'), '[ab]'],
      ...['a', 'B', 'ab', 'É', '😀'].map((text): Twin => [sequence(text), text]),
    ),
    fc.tuple(tie('twin'), tie('twin')).map(([a, b]): Twin => [sequence(a[0], b[0]), a[1] + b[1]]),
    fc.tuple(tie('twin'), tie('twin')).map(([a, b]): Twin => [choice(a[0], b[0]), `(?:${a[1]}|${b[1]})`]),
    fc
      .tuple(tie('twin'), fc.constantFrom(1, 2), fc.constantFrom(2, 3, Infinity), fc.boolean())
      .map(([[grammar, source], min, max, lazy]): Twin => [
        (lazy ? repeatLazily : repeat)(grammar, min, max),
        `(?:${source}){${min},${max === Infinity ? '' : max}}${lazy ? '?' : ''}`,
      ]),
  ),
}));

it('captures what RegExp captures', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aaAbbé😀'), maxLength: 12, size: 'max' });
  fc.assert(
    fc.property(fc.array(twin, { minLength: 1, maxLength: 3 }), text, (twins, subject) => {
      const program = compile(sequence(...twins.map(([grammar]) => capture('', grammar))));
      const expression = new RegExp(twins.map(([, source]) => `(${source})`).join(''), 'diu');
      expect(findMatch(program, subject)?.map(({ start, end }) => [start, end])).toEqual(
        expression.exec(subject)?.indices?.slice(1),
      );
    }),
    { seed: 1, numRuns: 3000 },
  );
});

it('tries no state twice at one offset', () => {
  let calls = 0;
  const counted = character(() => ++calls > 0);
  const program = compile(sequence(repeat(repeatLazily(counted, 1), 1), repeat(counted, 1), '!'));
  expect(findMatch(program, 'x'.repeat(1000))).toBeUndefined();
  expect(calls).toBeLessThanOrEqual(program.cost * 1001);
});

it('folds the case of every character without moving an offset', () => {
  const moved: number[] = [];
  // Unicode has no letters with case past the first two planes.
  for (let code = 0; code < 0x20000; code++) {
    const text = String.fromCodePoint(code);
    if (foldCase(text).length !== text.length) moved.push(code);
  }
  expect(moved).toEqual([]);
});

it('collapses every kind of white space', () => {
  expect(collapseSpace('\n a\u00a0b \u202f\tc\u0085d e ')).toBe('a b c d e');
  expect(collapseSpace('\u00a0')).toBe('');
});
