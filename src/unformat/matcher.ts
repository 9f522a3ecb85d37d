import { CprmvError } from '../model/errors.js';
import type { CharacterTest, Grammar, Scanner } from './grammar.js';
import { foldCase } from './text.js';

// A linear-time matcher of our own, because `bedrag` and `datum` must see what follows them and RE2 cannot look ahead.

/** Bounds the time to compile, as widths multiply what a short pattern asks for. */
const MAX_STATES = 20_000;

const ACCEPT = 0;
const FORK = 1;
const CHARACTER = 2;
const LITERAL = 3;
const SCAN = 4;
const OPEN = 5;
const CLOSE = 6;

/** All states have the same members, which keeps the search loop monomorphic. */
interface State {
  op: number;
  next: number;
  /** A fork's second choice. */
  other: number;
  /** A literal's text or a capture's label. */
  text: string;
  test: CharacterTest | undefined;
  scanner: Scanner | undefined;
}

export interface Program {
  states: readonly State[];
  entry: number;
  /** The most steps that a search takes for one character of text. */
  cost: number;
}

export interface Capture {
  label: string;
  start: number;
  end: number;
  inner: Capture[];
}

export function compile(grammar: Grammar): Program {
  const states: State[] = [];
  let total = 0;

  function add(op: number, next: number, members: Partial<State> = {}, cost: number = 1): number {
    if (states.length >= MAX_STATES) {
      throw new CprmvError('TOO_MUCH_WORK', 'The unformat pattern is too large: use fewer fields or smaller widths.');
    }
    total += cost;
    const { other = 0, text = '', test, scanner } = members;
    return states.push({ op, next, other, text, test, scanner }) - 1;
  }

  /** Adds the states of `node`, leading on to `next`, and gives the first. */
  function emit(node: Grammar, next: number): number {
    switch (node.kind) {
      case 'literal':
        return node.text === '' ? next : add(LITERAL, next, { text: node.text }, 1 + Math.floor(node.text.length / 2));
      case 'character':
        return add(CHARACTER, next, { test: node.test }, node.cost);
      case 'scan':
        return add(SCAN, next, { scanner: node.scanner }, node.cost);
      case 'sequence':
        return node.items.reduceRight((after, item) => emit(item, after), next);
      case 'choice':
        return node.items.map((item) => emit(item, next)).reduceRight((other, first) => add(FORK, first, { other }));
      case 'capture':
        return add(OPEN, emit(node.item, add(CLOSE, next)), { text: node.label });
      case 'repeat':
        return emitRepeat(node, next);
    }
  }

  function emitRepeat({ item, min, max, lazy }: Extract<Grammar, { kind: 'repeat' }>, next: number): number {
    const fork = (more: number): Pick<State, 'next' | 'other'> =>
      lazy ? { next, other: more } : { next: more, other: next };
    let first = next;
    if (max === Infinity) {
      first = add(FORK, next);
      Object.assign(states[first]!, fork(emit(item, first)));
    } else {
      for (let count = min; count < max; count++) {
        const ways = fork(emit(item, first));
        first = add(FORK, ways.next, ways);
      }
    }
    for (let count = 0; count < min; count++) first = emit(item, first);
    return first;
  }

  const entry = emit(grammar, add(ACCEPT, 0));
  return { states, entry, cost: total };
}

/**
 * Gives the captures of the leftmost match that a backtracking matcher would prefer.
 *
 * What can follow a state at an offset does not depend on the way there, so a pair that failed once would fail again,
 * from any start. No pair is tried twice, which bounds a search by `cost × (length + 1)` steps.
 */
export function findMatch({ states, entry }: Program, text: string): Capture[] | undefined {
  const folded = foldCase(text);
  const { length } = folded;
  const count = states.length;
  // Most patterns start with words, which the engine finds much faster than this loop.
  const first = states[entry]!;
  const from = first.op === LITERAL ? folded.indexOf(first.text.slice(0, 8)) : 0;
  if (from < 0) return undefined;
  const tried = new Int32Array(((count * (length + 1)) >>> 5) + 1);
  // Triples of state, offset and trail size: the second choices that are still open.
  const pending: number[] = [];
  // Pairs of state and offset: where captures opened and closed on the way here.
  const trail: number[] = [];

  for (let start = from; start <= length; start += (folded.codePointAt(start) ?? 0) > 0xffff ? 2 : 1) {
    let index = entry;
    let offset = start;
    let pendingSize = 0;
    let trailSize = 0;
    for (;;) {
      const pair = offset * count + index;
      const word = tried[pair >>> 5]!;
      const bit = 1 << (pair & 31);
      if ((word & bit) === 0) {
        tried[pair >>> 5] = word | bit;
        const state = states[index]!;
        let end: number | undefined;
        switch (state.op) {
          case FORK:
            pending[pendingSize++] = state.other;
            pending[pendingSize++] = offset;
            pending[pendingSize++] = trailSize;
            end = offset;
            break;
          case CHARACTER:
            if (offset < length) {
              const code = folded.codePointAt(offset)!;
              if (state.test!(code)) end = offset + (code > 0xffff ? 2 : 1);
            }
            break;
          case LITERAL:
            if (hasAt(folded, offset, state.text)) end = offset + state.text.length;
            break;
          case SCAN:
            end = state.scanner!(text, offset);
            break;
          case OPEN:
          case CLOSE:
            trail[trailSize++] = index;
            trail[trailSize++] = offset;
            end = offset;
            break;
          case ACCEPT:
            return toCaptures(states, trail.slice(0, trailSize));
        }
        if (end !== undefined) {
          index = state.next;
          offset = end;
          continue;
        }
      }
      if (pendingSize === 0) break;
      trailSize = pending[--pendingSize]!;
      offset = pending[--pendingSize]!;
      index = pending[--pendingSize]!;
    }
  }
  return undefined;
}

function hasAt(text: string, offset: number, literal: string): boolean {
  // Most tries fail on the first character, which is much cheaper to compare than to call startsWith.
  return offset < text.length && text.charCodeAt(offset) === literal.charCodeAt(0) && text.startsWith(literal, offset);
}

function toCaptures(states: readonly State[], trail: readonly number[]): Capture[] {
  const outermost: Capture[] = [];
  const open: Capture[] = [];
  for (let at = 0; at < trail.length; at += 2) {
    const state = states[trail[at]!]!;
    const offset = trail[at + 1]!;
    if (state.op === OPEN) {
      const found: Capture = { label: state.text, start: offset, end: offset, inner: [] };
      (open.at(-1)?.inner ?? outermost).push(found);
      open.push(found);
    } else {
      open.pop()!.end = offset;
    }
  }
  return outermost;
}
