import { foldCase } from './text.js';

/** Tests one code point of the case-folded text. */
export type CharacterTest = (code: number) => boolean;

/**
 * Reads one indivisible piece at `start`, and may look at what surrounds it. It gives the offset of the end, or
 * undefined. Tried at every offset of a text, it must take linear time in all.
 */
export type Scanner = (text: string, start: number) => number | undefined;

/** A regular language with an order of preference. `cost` is the worst time at one offset, in matcher steps. */
export type Grammar =
  | { kind: 'literal'; text: string }
  | { kind: 'character'; test: CharacterTest; cost: number }
  | { kind: 'scan'; scanner: Scanner; cost: number }
  | { kind: 'sequence'; items: readonly Grammar[] }
  | { kind: 'choice'; items: readonly Grammar[] }
  | { kind: 'repeat'; item: Grammar; min: number; max: number; lazy: boolean }
  | { kind: 'capture'; label: string; item: Grammar };

/** A string stands for itself, in any case. */
type Item = Grammar | string;

function toGrammar(item: Item): Grammar {
  return typeof item === 'string' ? { kind: 'literal', text: foldCase(item) } : item;
}

export function character(test: CharacterTest, cost: number = 1): Grammar {
  return { kind: 'character', test, cost };
}

/** One of the given ASCII characters. */
export function anyOf(characters: string): Grammar {
  const members = new Uint8Array(128);
  for (const member of foldCase(characters)) members[member.charCodeAt(0)] = 1;
  return character((code) => code < 128 && members[code] === 1);
}

export function scan(scanner: Scanner, cost: number): Grammar {
  return { kind: 'scan', scanner, cost };
}

export function sequence(...items: Item[]): Grammar {
  return { kind: 'sequence', items: items.map(toGrammar) };
}

/** The first of the items that lets the rest match. */
export function choice(...items: Item[]): Grammar {
  return { kind: 'choice', items: items.map(toGrammar) };
}

/** As many as possible. */
export function repeat(item: Item, min: number, max: number = Infinity): Grammar {
  return { kind: 'repeat', item: toGrammar(item), min, max, lazy: false };
}

/** As few as possible. */
export function repeatLazily(item: Item, min: number, max: number = Infinity): Grammar {
  return { kind: 'repeat', item: toGrammar(item), min, max, lazy: true };
}

export function optional(...items: Item[]): Grammar {
  return repeat(sequence(...items), 0, 1);
}

export function capture(label: string, ...items: Item[]): Grammar {
  return { kind: 'capture', label, item: sequence(...items) };
}

export const ANY: Grammar = character(() => true);
export const DIGIT: Grammar = anyOf('0123456789');

export function digits(min: number, max: number = Infinity): Grammar {
  return repeat(DIGIT, min, max);
}
