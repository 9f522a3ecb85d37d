import { scan, type Grammar } from './grammar.js';
import type { Spec } from './syntax.js';

export type Scalar = string | number;

/** The texts of the captures in a type's grammar, by label. */
export type Parts = Partial<Record<string, string>>;

/** Where a field matched. */
export interface Found {
  text: string;
  start: number;
  end: number;
  parts: Parts;
}

export interface FieldType {
  grammar: Grammar;
  /** Undefined when the text has the right shape but no value, as with a thirteenth month. */
  convert(found: Found): Scalar | undefined;
}

export type TypeTable = Record<string, (spec: Spec) => FieldType>;

export interface Reading {
  value: Scalar;
  end: number;
}

/** A type that is read whole or not at all, so that no field beside it can take a part. */
export function indivisible(read: (text: string, start: number) => Reading | undefined, cost: number): FieldType {
  return {
    grammar: scan((text, start) => read(text, start)?.end, cost),
    convert: ({ text, start }) => read(text, start)?.value,
  };
}

/** Runs a sticky expression at an offset. */
export function matchAt(expression: RegExp, text: string, offset: number): RegExpExecArray | null {
  expression.lastIndex = offset;
  return expression.exec(text);
}
