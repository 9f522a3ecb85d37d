import { BEDRAG } from './bedrag.js';
import { DATUM } from './datum.js';
import type { FieldType, TypeTable } from './field-type.js';
import { ANY, character, repeat, repeatLazily, type CharacterTest, type Grammar } from './grammar.js';
import { NUMBER_TYPES } from './numbers.js';
import { strftimeType } from './strftime.js';
import { invalidPattern, type Spec } from './syntax.js';
import { TIME_TYPES } from './times.js';

/** Looking up a Unicode property takes as long as several matcher steps. */
const PROPERTY_COST = 8;

function verbatim(grammar: Grammar): FieldType {
  return { grammar, convert: ({ text, start, end }) => text.slice(start, end) };
}

function runOf(test: CharacterTest, cost?: number): () => FieldType {
  return () => verbatim(repeat(character(test, cost), 1));
}

function runOfClass(expression: RegExp): () => FieldType {
  return runOf((code) => expression.test(String.fromCodePoint(code)), PROPERTY_COST);
}

function untyped({ width = 1, precision = Infinity, typePosition }: Spec): FieldType {
  if (precision < width) {
    throw invalidPattern(`the precision allows ${precision} characters but ${width} are needed`, typePosition - 1);
  }
  return verbatim(repeatLazily(ANY, width, precision));
}

function greedy(): FieldType {
  return verbatim(repeat(ANY, 1));
}

const TYPES: TypeTable = {
  param_value: greedy,
  paramvalue: greedy,
  bedrag: () => BEDRAG,
  datum: () => DATUM,
  l: runOf((code) => code >= 0x61 && code <= 0x7a),
  w: runOfClass(/[\p{L}\p{N}_]/u),
  W: runOfClass(/[^\p{L}\p{N}_]/u),
  s: runOf((code) => code === 0x20),
  S: runOf((code) => code !== 0x20),
  D: runOfClass(/\P{Nd}/u),
  ...NUMBER_TYPES,
  ...TIME_TYPES,
};

export function typeOf(spec: Spec): FieldType {
  if (spec.type === '') return untyped(spec);
  const type = Object.hasOwn(TYPES, spec.type) ? TYPES[spec.type]!(spec) : strftimeType(spec);
  if (type !== undefined) return type;
  const known = `${Object.keys(TYPES).join(', ')} or a layout such as %d-%m-%Y`;
  throw invalidPattern(`unknown type "${spec.type}"; use ${known}`, spec.typePosition);
}
