import type { Condition } from './condition.js';
import { anyOf, both, either, NONE, span, without, type Ranges } from './ranges.js';
import type { Scale } from './scale.js';

/** The pieces that a cell matches for certain, and those that it may match. Each report rests on the safe one. */
export interface Match {
  sure: Ranges;
  maybe: Ranges;
}

/** How the cells of a column read its value: as it is, or through `date(…)`. */
export interface Reading {
  scale: Scale;
  ofDate: boolean;
}

type Truth = boolean | null | 'undecided';

function isDecided(condition: Condition & { is: 'compared' }, { scale, ofDate }: Reading): boolean {
  return condition.constant.kind === scale.kind && condition.ofDate === ofDate;
}

function onValues(condition: Condition, reading: Reading): Match {
  const { scale } = reading;
  const end = scale.pieces.length - 1;
  const all = span(0, end);
  const exactly = (set: Ranges): Match => ({ sure: set, maybe: set });
  const undecided = { sure: NONE, maybe: all };
  switch (condition.is) {
    case 'anything':
      return exactly(all);
    case 'null':
      return exactly(NONE);
    case 'undecided':
      return undecided;
    case 'true or anything':
      return scale.kind === 'boolean' ? { sure: span(1, 2), maybe: all } : undecided;
    case 'formula':
      // In a boolean column, the outcome of a formula is itself compared with the value.
      return scale.kind === 'boolean' ? undecided : onValues(condition.part, reading);
    case 'compared': {
      if (!isDecided(condition, reading)) return undecided;
      const { operator, constant } = condition;
      const [below, above] = scale.edgesOf(constant.value);
      const from = operator.startsWith('<') ? 0 : operator === '>' ? above : below;
      return exactly(span(from, operator.startsWith('>') ? end : operator === '<' ? below : above));
    }
    case 'not': {
      const { sure, maybe } = onValues(condition.part, reading);
      return { sure: without(all, maybe), maybe: without(all, sure) };
    }
    default: {
      const parts = condition.parts.map((one) => onValues(one, reading));
      const join = (sets: Ranges[]): Ranges => (condition.is === 'any' ? anyOf(sets) : sets.reduce(both, all));
      return { sure: join(parts.map(({ sure }) => sure)), maybe: join(parts.map(({ maybe }) => maybe)) };
    }
  }
}

/** Null is neither below nor above anything, so it matches neither `< 5` nor `not(< 5)`. */
function onNull(condition: Condition): Truth {
  switch (condition.is) {
    case 'anything':
    case 'null':
      return true;
    case 'compared':
      return condition.operator === '=' ? false : null;
    case 'not': {
      const inner = onNull(condition.part);
      return typeof inner === 'boolean' ? !inner : inner;
    }
    case 'all':
    case 'any': {
      const parts = condition.parts.map(onNull);
      const decisive = condition.is === 'any';
      for (const truth of [decisive, 'undecided', null] as const) if (parts.includes(truth)) return truth;
      return !decisive;
    }
    default:
      return 'undecided';
  }
}

export function matchOf(condition: Condition, reading: Reading): Match {
  const { sure, maybe } = onValues(condition, reading);
  const truth = onNull(condition);
  const { length } = reading.scale.pieces;
  const withNull = (set: Ranges): Ranges => either(set, span(length - 1, length));
  return { sure: truth === true ? withNull(sure) : sure, maybe: truth ? withNull(maybe) : maybe };
}
