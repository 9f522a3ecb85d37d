import type { Node } from '../ast.js';
import { compare, same } from '../compare.js';
import { parseNumber } from '../numbers.js';
import { FeelSyntaxError, parseExpression } from '../parse.js';
import { spend } from '../run.js';
import { parseDate, parseDateTime, parseDuration, parseTemporal, parseTime } from '../temporal-text.js';
import { FeelDateTime, FeelTime } from '../temporal.js';
import { FeelRange, type FeelValue } from '../values.js';
import { any, form, optional, text, type Form, type Library } from './define.js';

/** An end of a range. `nudge` puts an open start just after its value, and an open end just before it. */
interface Edge {
  value: FeelValue;
  nudge: number;
}

interface Edges {
  start: Edge;
  end: Edge;
}

function edgesOf(value: FeelValue): Edges {
  if (!(value instanceof FeelRange)) return { start: { value, nudge: 0 }, end: { value, nudge: 0 } };
  return {
    start: { value: value.start, nudge: value.startIncluded ? 0 : 1 },
    end: { value: value.end, nudge: value.endIncluded ? 0 : -1 },
  };
}

/** How the edges of the first argument lie against those of the second: negative is earlier. */
interface Order {
  starts: number;
  ends: number;
  endToStart: number;
  startToEnd: number;
}

function orderOf(first: FeelValue, second: FeelValue): Order | null {
  const [a, b] = [edgesOf(first), edgesOf(second)];
  const against = (left: Edge, right: Edge): number => compare(left.value, right.value) || left.nudge - right.nudge;
  if ([a.start, a.end].some((left) => [b.start, b.end].some((right) => compare(left.value, right.value) === null)))
    return null;
  return {
    starts: against(a.start, b.start),
    ends: against(a.end, b.end),
    endToStart: against(a.end, b.start),
    startToEnd: against(a.start, b.end),
  };
}

type Shape = 'point1, point2' | 'point, range' | 'range, point' | 'range1, range2';

const [POINTS, POINT_RANGE, RANGE_POINT, TWO_RANGES] = [
  'point1, point2',
  'point, range',
  'range, point',
  'range1, range2',
] as const;
const ALL: Shape[] = [POINTS, POINT_RANGE, RANGE_POINT, TWO_RANGES];

function relation(shapes: Shape[], holds: (order: Order) => boolean): Form[] {
  const side =
    (name = ''): typeof any =>
    (value) =>
      any(value instanceof FeelRange === name.startsWith('range') ? value : undefined);
  return shapes.map((shape) => {
    const [first, second] = shape.split(', ');
    return form(shape, [side(first), side(second)], (a, b) => {
      const order = orderOf(a, b);
      return order && holds(order);
    });
  });
}

const READERS = new Map<string, (text: string) => FeelValue>([
  ['date', parseDate],
  ['time', parseTime],
  ['date and time', parseDateTime],
  ['duration', parseDuration],
]);

function literalOf(node: Node): FeelValue {
  if (node.kind === 'number') return parseNumber(node.text);
  if (node.kind === 'string') return node.value;
  if (node.kind === 'temporal') return parseTemporal(node.text);
  if (node.kind !== 'call' || node.callee.kind !== 'name' || node.args.length !== 1) return null;
  return node.args[0]?.kind === 'string' ? (READERS.get(node.callee.name)?.(node.args[0].value) ?? null) : null;
}

function parseRange(from: string): FeelValue {
  if (from.length > 300) return null;
  spend(1000);
  try {
    const node = parseExpression(from);
    if (node.kind !== 'range') return null;
    const [start, end] = [literalOf(node.start), literalOf(node.end)];
    return (compare(start, end) ?? 1) > 0 ? null : new FeelRange(start, end, node.startIncluded, node.endIncluded);
  } catch (error) {
    if (error instanceof FeelSyntaxError) return null;
    throw error;
  }
}

/** Equal, and in the same zone. */
function identical(left: FeelValue = null, right: FeelValue = null): boolean {
  const zoneOf = (value: FeelValue): unknown =>
    value instanceof FeelDateTime ? value.time.zone : value instanceof FeelTime ? value.zone : undefined;
  return same(left, right) && zoneOf(left) === zoneOf(right);
}

export const RANGES: Library = {
  range: form('from', [text], parseRange),
  is: form('value1, value2', [optional(any), optional(any)], identical),
  before: relation(ALL, ({ endToStart }) => endToStart < 0),
  after: relation(ALL, ({ startToEnd }) => startToEnd > 0),
  meets: relation([TWO_RANGES], ({ endToStart }) => endToStart === 0),
  'met by': relation([TWO_RANGES], ({ startToEnd }) => startToEnd === 0),
  overlaps: relation([TWO_RANGES], ({ endToStart, startToEnd }) => endToStart >= 0 && startToEnd <= 0),
  'overlaps before': relation(
    [TWO_RANGES],
    ({ starts, ends, endToStart }) => starts < 0 && endToStart >= 0 && ends <= 0,
  ),
  'overlaps after': relation(
    [TWO_RANGES],
    ({ starts, ends, startToEnd }) => starts > 0 && startToEnd <= 0 && ends >= 0,
  ),
  finishes: relation([POINT_RANGE, TWO_RANGES], ({ starts, ends }) => ends === 0 && starts >= 0),
  'finished by': relation([RANGE_POINT, TWO_RANGES], ({ starts, ends }) => ends === 0 && starts <= 0),
  includes: relation([RANGE_POINT, TWO_RANGES], ({ starts, ends }) => starts <= 0 && ends >= 0),
  during: relation([POINT_RANGE, TWO_RANGES], ({ starts, ends }) => starts >= 0 && ends <= 0),
  starts: relation([POINT_RANGE, TWO_RANGES], ({ starts, ends }) => starts === 0 && ends <= 0),
  'started by': relation([RANGE_POINT, TWO_RANGES], ({ starts, ends }) => starts === 0 && ends >= 0),
  coincides: relation([POINTS, TWO_RANGES], ({ starts, ends }) => starts === 0 && ends === 0),
};
