import { Decimal } from 'decimal.js';
import type { Node } from '../../../feel/ast.js';
import { isIsoDate } from '../../../model/dates.js';

const MOST_DIGITS = 100;
/** Wide enough that the middle of any two constants is exact. */
export const Exact = Decimal.clone({ precision: 4 * MOST_DIGITS, toExpNeg: -9e15, toExpPos: 9e15 });

export const DAY = 86_400_000;

export type Kind = 'number' | 'string' | 'boolean' | 'date' | 'date and time';

/** A value that is written out. False is 0, a date counts days, and a date and time counts milliseconds. */
export type Constant = { kind: 'string'; value: string } | { kind: Exclude<Kind, 'string'>; value: Decimal };

/** The text of `date("…")`, `duration("…")` and their like, with the function; `@"…"` has none. */
export function temporalText(node: Node): { maker: string | undefined; text: string } | undefined {
  if (node.kind === 'temporal') return { maker: undefined, text: node.text };
  if (node.kind !== 'call' || node.callee.kind !== 'name' || node.args.length !== 1) return undefined;
  const [maker, text] = [node.callee.name, node.args[0]];
  if (text?.kind !== 'string' || !['date', 'date and time', 'time', 'duration'].includes(maker)) return undefined;
  return { maker, text: text.value };
}

/** A call whose result is a date, or null. */
export const givesDate = (node: Node | undefined): boolean =>
  node?.kind === 'call' && node.callee.kind === 'name' && ['date', 'today'].includes(node.callee.name);

function temporalOf(node: Node): Constant | undefined {
  const { maker, text = '' } = temporalText(node) ?? {};
  if (!isIsoDate(text.slice(0, 10))) return undefined;
  if (text.length === 10 && (maker ?? 'date') === 'date')
    return { kind: 'date', value: new Exact(Date.parse(text) / DAY) };
  // With a zone, the order depends on the engine's own zone.
  if ((maker ?? 'date and time') === 'date and time' && /^.{10}T(?:[01]\d|2[0-3])(?::[0-5]\d){2}$/.test(text))
    return { kind: 'date and time', value: new Exact(Date.parse(`${text}Z`)) };
  return undefined;
}

export function constantOf(node: Node | undefined): Constant | undefined {
  if (!node) return undefined;
  switch (node.kind) {
    case 'string':
      return { kind: 'string', value: node.value };
    case 'boolean':
      return { kind: 'boolean', value: new Exact(Number(node.value)) };
    case 'number':
      if (node.text.length > MOST_DIGITS || /e[-+]?\d{3}/i.test(node.text)) return undefined;
      return { kind: 'number', value: new Exact(node.text) };
    case 'negation': {
      const inner = constantOf(node.operand);
      return inner?.kind === 'number' ? { kind: 'number', value: inner.value.negated() } : undefined;
    }
    default:
      return temporalOf(node);
  }
}

const KINDS = new Map<string, Kind>([
  ...['number', 'integer', 'long', 'double'].map((type) => [type, 'number'] as const),
  ...(['string', 'boolean', 'date', 'date and time'] as const).map((type) => [type, type] as const),
  ['datetime', 'date and time'],
]);

export const kindOfType = (typeRef: string | undefined): Kind | undefined => KINDS.get(typeRef?.toLowerCase() ?? '');

/** The values that a unary test compares its input with. */
export function operandsOf(test: Node): Node[] {
  if (test.kind === 'list') return test.items.flatMap(operandsOf);
  if (test.kind === 'range') return [test.start, test.end];
  return [test.kind === 'unary' ? test.operand : test];
}
