import { CprmvError } from '../model/errors.js';
import { decimalNumeral, exactNumber } from './exact.js';
import type { FieldType, Found, Parts, Scalar, TypeTable } from './field-type.js';
import { anyOf, capture, choice, digits, optional, repeat, sequence, type Grammar } from './grammar.js';
import { invalidPattern, type Spec } from './syntax.js';

/** Changing base takes more than linear time. */
const MAX_DIGITS_IN_OTHER_BASE = 1000;

const BASE_DIGITS = { b: '01', o: '01234567', x: '0123456789abcdef' } as const;
type Base = keyof typeof BASE_DIGITS;

const PLUS_OR_MINUS = anyOf('+-');
const SIGN = optional(choice(capture('minus', '-'), anyOf('+ ')));
const FRACTION = sequence('.', capture('fraction', digits(1)));
const FIXED_POINT = sequence(capture('whole', digits(0)), FRACTION);
const PLAIN_NUMBER = sequence(capture('whole', digits(1)), optional(FRACTION));
const EXPONENT = capture('exponent', 'e', optional(PLUS_OR_MINUS), digits(1));
const NOT_FINITE = choice(
  capture('word', 'nan'),
  sequence(optional(choice(capture('minus', '-'), '+')), capture('word', 'inf')),
);
const THOUSANDS = capture('whole', digits(1, 3), repeat(sequence(anyOf('.,'), digits(3, 3)), 0));

/** The `=` alignment puts its padding between the sign and the digits. */
function signed(spec: Spec, ...body: (Grammar | string)[]): Grammar {
  return sequence(SIGN, spec.align === '=' ? repeat(spec.fill, 0) : '', ...body);
}

function integer(spec: Spec): FieldType {
  if (spec.width === 0) throw invalidPattern('a width of 0 leaves no room for a digit', spec.typePosition - 1);
  const run = (members: string): Grammar => repeat(anyOf(members + spec.grouping), 1, spec.width);
  const prefixed = (base: Base): Grammar => sequence(SIGN, `0${base}`, capture(base, run(BASE_DIGITS[base])));
  const decimal = signed(spec, SIGN, capture('whole', run('0123456789')));
  return number(choice(decimal, prefixed('x'), prefixed('b'), prefixed('o')));
}

function inBase(base: Base): (spec: Spec) => FieldType {
  return (spec) => number(signed(spec, optional(`0${base}`), capture(base, repeat(anyOf(BASE_DIGITS[base]), 1))));
}

function number(grammar: Grammar, power: number = 0): FieldType {
  return { grammar, convert: ({ parts }: Found) => toNumber(parts, power) };
}

function toNumber(parts: Parts, power: number): Scalar | undefined {
  const negative = parts.minus !== undefined;
  // JSON has no numbers for these.
  if (parts.word !== undefined) return (negative ? '-' : '') + parts.word.toLowerCase();
  const whole = wholePart(parts);
  if (whole === '' && parts.fraction === undefined) return undefined;
  return exactNumber(decimalNumeral(negative, whole, parts.fraction, power) + (parts.exponent?.toLowerCase() ?? ''));
}

/** In decimal digits; empty if there were only grouping marks. */
function wholePart(parts: Parts): string {
  const base = (['b', 'o', 'x'] as const).find((label) => parts[label] !== undefined);
  const bare = parts[base ?? 'whole']!.replace(/[.,_]/g, '');
  if (base === undefined || bare === '') return bare;
  if (bare.length > MAX_DIGITS_IN_OTHER_BASE) {
    const message = `A number in base 2, 8 or 16 can have at most ${MAX_DIGITS_IN_OTHER_BASE} digits.`;
    throw new CprmvError('TOO_MUCH_WORK', message);
  }
  return BigInt(`0${base}${bare}`).toString();
}

export const NUMBER_TYPES: TypeTable = {
  d: integer,
  n: (spec) => number(signed(spec, THOUSANDS)),
  f: (spec) => number(signed(spec, FIXED_POINT)),
  F: () => number(sequence(optional(capture('minus', '-')), FIXED_POINT)),
  e: (spec) => number(choice(signed(spec, FIXED_POINT, EXPONENT), NOT_FINITE)),
  g: (spec) => number(choice(signed(spec, PLAIN_NUMBER, optional(EXPONENT)), NOT_FINITE)),
  '%': (spec) => number(signed(spec, PLAIN_NUMBER, '%'), -2),
  b: inBase('b'),
  o: inBase('o'),
  x: inBase('x'),
};
