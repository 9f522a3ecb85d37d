import { CprmvError } from '../model/errors.js';
import type { FieldType, Parts, Scalar } from './field-type.js';
import { capture, repeat, sequence, type Grammar } from './grammar.js';
import { compile, findMatch, type Capture } from './matcher.js';
import { invalidPattern, parsePattern, type Field, type Spec } from './syntax.js';
import { collapseSpace } from './text.js';
import { typeOf } from './types.js';

export type FieldValue = string | number | { [key: string]: FieldValue };

export interface Pattern {
  /** The fields that are reported, as the pattern writes them. */
  names: readonly string[];
  /** The fields of the leftmost match. Throws TOO_MUCH_WORK if the text is too long for this pattern. */
  search(text: string): Record<string, FieldValue> | undefined;
}

/** The server adds these beside the fields. */
const RESERVED_NAMES: readonly string[] = ['rulesetid', 'rule_id_path', 'ruleidpath'];

/** Keeps the slowest search well under 100 ms. */
const MAX_STEPS = 4_000_000;
/** The steps that collapsing white space and folding case can take for one character. */
const PREPARATION_COST = 30;

interface TypedField extends Field {
  type: FieldType;
}

/** Compiles a pattern in the language of Python's `parse`. Throws INVALID_PATTERN or TOO_MUCH_WORK. */
export function compilePattern(pattern: string): Pattern {
  const fields: TypedField[] = [];
  const items = parsePattern(pattern).map((piece) => {
    if (typeof piece === 'string') return piece;
    checkName(piece, fields);
    const type = typeOf(piece.spec);
    fields.push({ ...piece, type });
    return padded(capture(piece.name, type.grammar), piece.spec);
  });
  const program = compile(sequence(...items));
  const maxLength = Math.floor(MAX_STEPS / (program.cost + PREPARATION_COST));

  return {
    names: fields.filter((field) => field.keys.length > 0).map((field) => field.name),
    search(source: string): Record<string, FieldValue> | undefined {
      if (source.length > maxLength) {
        throw new CprmvError(
          'TOO_MUCH_WORK',
          `This unformat pattern can search at most ${maxLength} characters and the text has ${source.length}: ` +
            'use a simpler pattern or a smaller rule.',
        );
      }
      const text = collapseSpace(source);
      const captures = findMatch(program, text);
      return captures && readFields(fields, captures, text);
    },
  };
}

function checkName({ name, keys, position }: Field, earlier: readonly Field[]): void {
  const [key] = keys;
  if (key === undefined) return;
  if (RESERVED_NAMES.includes(key)) throw invalidPattern(`the field name "${key}" is reserved`, position);
  const clash = earlier.find(
    (other) => other.keys.length > 0 && other.keys.slice(0, keys.length).every((part, at) => part === keys[at]),
  );
  if (clash?.name === name) throw invalidPattern(`the field name "${name}" is used twice`, position);
  if (clash) throw invalidPattern(`the field "${name}" would overwrite "${clash.name}"`, position);
}

/** A width without an alignment aligns to the right. */
function padded(grammar: Grammar, { fill, width, align = width === undefined ? undefined : '>' }: Spec): Grammar {
  const padding = repeat(fill, 0);
  return sequence(
    align === '>' || align === '^' ? padding : '',
    grammar,
    align === '<' || align === '^' ? padding : '',
  );
}

function readFields(
  fields: readonly TypedField[],
  captures: readonly Capture[],
  text: string,
): Record<string, FieldValue> | undefined {
  const result: Record<string, FieldValue> = {};
  for (const [index, { keys, type }] of fields.entries()) {
    const { start, end, inner } = captures[index]!;
    const parts: Parts = {};
    for (const part of inner) parts[part.label] = text.slice(part.start, part.end);
    const value = type.convert({ text, start, end, parts });
    if (value === undefined) return undefined;
    store(result, keys, value);
  }
  return result;
}

function store(result: Record<string, FieldValue>, keys: readonly string[], value: Scalar): void {
  let target = result;
  for (const [depth, key] of keys.entries()) {
    if (!Object.hasOwn(target, key)) {
      // Assignment would take `__proto__` as the prototype.
      const member = depth === keys.length - 1 ? value : {};
      Object.defineProperty(target, key, { value: member, enumerable: true, writable: true, configurable: true });
    }
    target = target[key] as Record<string, FieldValue>;
  }
}
