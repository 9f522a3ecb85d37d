import { quote } from '../dmn/checks/check.js';
import type { Node } from './juel.js';
import type { Condition } from './subject.js';
import { COMPARISONS } from './trace.js';
import type { Type } from './types.js';

export interface Side {
  node: Node;
  type: Type;
}

export interface Comparison {
  node: Node;
  operator: string;
  /** The side that is not a literal, if there is one. */
  tested: Side;
  other: Side;
}

/** The comparisons of a condition of which both types are known. */
export function* comparisonsOf({ nodes, typeOf }: Condition): Generator<Comparison> {
  for (const node of nodes) {
    if (node.kind !== 'binary' || !COMPARISONS.includes(node.operator)) continue;
    const parts = node.parts[0].kind === 'literal' ? node.parts.toReversed() : node.parts;
    const [tested, other] = parts.flatMap((part) => {
      const type = typeOf(part);
      return type ? [{ node: part, type }] : [];
    });
    if (tested && other) yield { node, operator: node.operator, tested, other };
  }
}

/** Whether the engine can make a Boolean or a number of a String, as far as its values are known. */
export function converts(text: Type, to: Type): boolean {
  if (text.kind !== 'String' || (to.kind !== 'Boolean' && to.kind !== 'number')) return false;
  const pattern = to.kind === 'Boolean' ? /^(?:true|false)$/i : /^[+-]?\d+(?:\.\d+)?$/;
  return !text.values || [...text.values].some((value) => pattern.test(value));
}

export const isConverted = ({ tested, other }: Comparison): boolean =>
  converts(tested.type, other.type) || converts(other.type, tested.type);

export const listOf = (names: Iterable<string>): string => {
  const all = [...names];
  return all.slice(0, 8).map(quote).join(', ') + (all.length > 8 ? ', …' : '');
};

/** How to test a value of this type. */
export function adviceFor({ node: { text }, type }: Side, wanted?: Type): string {
  switch (type.kind) {
    case 'Map': {
      const fields = [...(type.fields ?? [])];
      const [key = 'name'] = fields.find(([, field]) => field?.kind === wanted?.kind) ?? fields[0] ?? [];
      return `Test one of its entries, such as ${quote(`${text}.get("${key}")`)}.`;
    }
    case 'List':
      return `Test it with ${quote(`${text}.contains(…)`)} or ${quote(`empty ${text}`)}, or take an item: ${quote(`${text}[0]`)}.`;
    case 'String': {
      const [value = '…'] = type.values ?? [];
      return `Compare it with a text in quotes, such as ${quote(`${text} == "${value}"`)}.`;
    }
    case 'Boolean':
      return `Compare it with \`true\` or \`false\`, without quotes: ${quote(`${text} == true`)}.`;
    case 'number':
      return 'Compare it with a number, without quotes.';
  }
}
