import type { Decimal } from 'decimal.js';
import type { Example } from '../check.js';
import { DAY, Exact, type Constant, type Kind } from '../facts/constant.js';

type Value = Constant['value'];

/** Values that no cell of a column tells apart: one constant, or all between two. */
export interface Piece {
  /** Absent for null. */
  sample: Value | undefined;
  written: boolean;
}

/** All values of a column, cut at its constants. Null is the last piece. */
export interface Scale {
  kind: Kind;
  pieces: Piece[];
  /** Where the pieces below a constant end, and where those above it start. */
  edgesOf(value: Value): [number, number];
}

export interface ScaleOptions {
  /** An integer column. */
  whole: boolean;
  /** Some cell asks which of two strings comes first. */
  ordered: boolean;
}

function numberBetween(low: Decimal | undefined, high: Decimal | undefined, whole: boolean): Decimal | undefined {
  if (!low) return high ? high.ceil().minus(1) : new Exact(0);
  const next = low.floor().plus(1);
  if (!high || next.lt(high)) return next;
  return whole ? undefined : low.plus(high).div(2);
}

function stringBetween(low: string | undefined, high: string | undefined): string | undefined {
  const tries = low === undefined ? ['other', ''] : ['other', `${low}x`, `${low} `, `${low}\0`];
  return tries.find((one) => (low === undefined || low < one) && (high === undefined || one < high));
}

const keyOf = (value: Value): string => (typeof value !== 'string' && value.isZero() ? '0' : value.toString());

function compare(a: Value, b: Value): number {
  return typeof a === 'string' || typeof b === 'string' ? Number(a > b) - Number(a < b) : a.cmp(b);
}

export function scaleOf(kind: Kind, constants: Value[], options: ScaleOptions): Scale {
  const whole = options.whole || kind !== 'number';
  const given = kind === 'boolean' ? [new Exact(0), new Exact(1)] : constants;
  const byKey = new Map(given.map((one) => [keyOf(one), one]));
  const between = (low: Value | undefined, high: Value | undefined): Value | undefined => {
    if (kind === 'boolean') return undefined;
    if (kind !== 'string') return numberBetween(low as Decimal | undefined, high as Decimal | undefined, whole);
    if (options.ordered) return stringBetween(low as string | undefined, high as string | undefined);
    // Without an order, all other strings are one piece.
    let other = 'other';
    for (let count = 2; high === undefined && byKey.has(other); count++) other = `other ${count}`;
    return high === undefined ? other : undefined;
  };
  const pieces: Piece[] = [];
  const edges = new Map<string, [number, number]>();
  let low: Value | undefined;
  for (const high of [...[...byKey.values()].sort(compare), undefined]) {
    const sample = between(low, high);
    if (sample !== undefined) pieces.push({ sample, written: false });
    if (high === undefined) break;
    const start = pieces.length;
    if (typeof high === 'string' || !whole || high.isInteger()) pieces.push({ sample: high, written: true });
    edges.set(keyOf(high), [start, pieces.length]);
    low = high;
  }
  pieces.push({ sample: undefined, written: false });
  return { kind, pieces, edgesOf: (value) => edges.get(keyOf(value)) ?? [0, 0] };
}

/** A piece as a value of JSON, and as FEEL. */
export function sampleOf({ kind, pieces }: Scale, at: number): [Example[string], string] {
  const sample = pieces[at]?.sample;
  if (sample === undefined) return [null, 'null'];
  if (typeof sample === 'string') return [sample, JSON.stringify(sample)];
  if (kind === 'boolean') return [!sample.isZero(), String(!sample.isZero())];
  if (kind === 'number') return [sample.eq(sample.toNumber()) ? sample.toNumber() + 0 : keyOf(sample), keyOf(sample)];
  const moment = new Date(sample.toNumber() * (kind === 'date' ? DAY : 1)).toISOString();
  const text = moment.replace(kind === 'date' ? /T.*/ : /(?:\.000)?Z/, '');
  return [text, text];
}
