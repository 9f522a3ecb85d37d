import type { ComparisonOperator, Node } from '../../../feel/ast.js';
import { constantOf, type Constant } from '../facts/constant.js';
import type { Site } from '../facts/sites.js';

/** What a cell asks of its column's value, as far as that can be told. */
export type Condition =
  | { is: 'anything' | 'null' | 'undecided' }
  /** `ofDate`: it is asked of `date(value)`. */
  | { is: 'compared'; operator: Exclude<ComparisonOperator, '!='>; constant: Constant; ofDate: boolean }
  | { is: 'all' | 'any'; parts: Condition[] }
  /** A `formula` is a whole boolean expression, which engines do not treat alike when the value is null. */
  | { is: 'not' | 'formula'; part: Condition }
  /** Operaton takes `true` in a list or under `not` for a test that always holds. */
  | { is: 'true or anything' };

export const UNDECIDED: Condition = { is: 'undecided' };

const MIRRORED = { '=': '=', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

function compared(operator: ComparisonOperator, operand: Node, ofDate: boolean): Condition {
  if (operator === '!=') return { is: 'not', part: compared('=', operand, ofDate) };
  if (operand.kind === 'null') return operator === '=' && !ofDate ? { is: 'null' } : UNDECIDED;
  const constant = constantOf(operand);
  if (!constant || (constant.kind === 'boolean' && operator !== '=')) return UNDECIDED;
  return { is: 'compared', operator, constant, ofDate };
}

function testOf(node: Node, ofDate: boolean): Condition {
  if (node.kind === 'unary') return compared(node.operator, node.operand, ofDate);
  if (node.kind === 'list') return { is: 'any', parts: node.items.map((item) => compared('=', item, ofDate)) };
  if (node.kind !== 'range') return compared('=', node, ofDate);
  const start = compared(node.startIncluded ? '>=' : '>', node.start, ofDate);
  return { is: 'all', parts: [start, compared(node.endIncluded ? '<=' : '<', node.end, ofDate)] };
}

const argumentOf = (node: Node, name: string): Node | undefined =>
  node.kind === 'call' && node.callee.kind === 'name' && node.callee.name === name && node.args.length === 1
    ? node.args[0]
    : undefined;

function formulaOf(node: Node, isValue: (node: Node) => boolean): Condition {
  const about = (side: Node, make: (ofDate: boolean) => Condition): Condition | undefined => {
    const inner = argumentOf(side, 'date');
    return isValue(inner ?? side) ? make(inner !== undefined) : undefined;
  };
  switch (node.kind) {
    case 'and':
    case 'or': {
      const parts = [formulaOf(node.left, isValue), formulaOf(node.right, isValue)];
      return { is: node.kind === 'and' ? 'all' : 'any', parts };
    }
    case 'comparison':
      return (
        about(node.left, (ofDate) => compared(node.operator, node.right, ofDate)) ??
        about(node.right, (ofDate) => compared(MIRRORED[node.operator], node.left, ofDate)) ??
        UNDECIDED
      );
    case 'between': {
      const ends = (ofDate: boolean): Condition[] => [
        compared('>=', node.low, ofDate),
        compared('<=', node.high, ofDate),
      ];
      return about(node.value, (ofDate) => ({ is: 'all', parts: ends(ofDate) })) ?? UNDECIDED;
    }
    case 'in': {
      const tests = (ofDate: boolean): Condition[] => node.tests.map((one) => testOf(one, ofDate));
      return about(node.value, (ofDate) => ({ is: 'any', parts: tests(ofDate) })) ?? UNDECIDED;
    }
    default: {
      const inner = argumentOf(node, 'not');
      return inner ? { is: 'not', part: formulaOf(inner, isValue) } : UNDECIDED;
    }
  }
}

/** `isValue` tells which expressions stand for the value of the column. */
export function conditionOf(site: Site | undefined, isValue: (node: Node) => boolean): Condition {
  const tree = site?.tree;
  if (tree?.kind === 'any') return { is: 'anything' };
  if (tree?.kind !== 'tests') return UNDECIDED;
  const alone = tree.tests.length === 1 && !tree.negated;
  const parts = tree.tests.map((node): Condition => {
    if (node.kind === 'boolean' && node.value && !alone) return { is: 'true or anything' };
    const isFormula = ['and', 'or', 'comparison', 'between', 'in'].includes(node.kind);
    return isFormula ? { is: 'formula', part: formulaOf(node, isValue) } : testOf(node, false);
  });
  return tree.negated ? { is: 'not', part: { is: 'any', parts } } : { is: 'any', parts };
}

/** A condition and all in it. */
export function partsOf(top: Condition): Condition[] {
  const found = [top];
  for (const one of found) {
    if ('part' in one) found.push(one.part);
    if ('parts' in one) for (const part of one.parts) found.push(part);
  }
  return found;
}
