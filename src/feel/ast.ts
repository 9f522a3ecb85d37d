/** Offsets into the text that was parsed; `to` is exclusive. */
export interface Span {
  from: number;
  to: number;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '**';
export type ComparisonOperator = '=' | '!=' | '<' | '<=' | '>' | '>=';

export type TypeNode =
  | { kind: 'named'; name: string }
  | { kind: 'list' | 'range'; item: TypeNode }
  | { kind: 'context'; entries: { name: string; type: TypeNode }[] }
  | { kind: 'function'; parameters: TypeNode[]; result: TypeNode };

/** `name in source`, or `name in source..end`. */
export interface Iteration {
  name: string;
  source: Node;
  end: Node | undefined;
}

export type Node = Span &
  (
    | { kind: 'null' }
    | { kind: 'boolean'; value: boolean }
    /** As written, with its sign, so that no digit is lost. */
    | { kind: 'number'; text: string }
    | { kind: 'string'; value: string }
    /** `@"2025-01-01"`. `date("2025-01-01")` is a call. */
    | { kind: 'temporal'; text: string }
    /** A variable or function; `?` is the input of a unary test. */
    | { kind: 'name'; name: string }
    | { kind: 'negation'; operand: Node }
    | { kind: 'arithmetic'; operator: ArithmeticOperator; left: Node; right: Node }
    | { kind: 'comparison'; operator: ComparisonOperator; left: Node; right: Node }
    | { kind: 'and' | 'or'; left: Node; right: Node }
    | { kind: 'between'; value: Node; low: Node; high: Node }
    | { kind: 'in'; value: Node; tests: Node[] }
    | { kind: 'instance'; value: Node; type: TypeNode }
    /** `< 18`. */
    | { kind: 'unary'; operator: ComparisonOperator; operand: Node }
    | { kind: 'range'; start: Node; end: Node; startIncluded: boolean; endIncluded: boolean }
    | { kind: 'if'; condition: Node; whenTrue: Node; whenFalse: Node }
    | { kind: 'for' | 'some' | 'every'; iterations: Iteration[]; body: Node }
    | { kind: 'list'; items: Node[] }
    | { kind: 'context'; entries: { name: string; value: Node }[] }
    | { kind: 'path'; target: Node; name: string }
    | { kind: 'filter'; target: Node; condition: Node }
    /** `names` is there if the arguments are named, and runs alongside `args`. */
    | { kind: 'call'; callee: Node; args: Node[]; names: string[] | undefined }
    | { kind: 'function'; parameters: { name: string; type: TypeNode | undefined }[]; body: Node; external: boolean }
  );

export type NodeOf<Kind extends Node['kind']> = Node & { kind: Kind };

/** The content of an input cell. `any` is `-` or an empty cell. */
export type UnaryTests = Span & ({ kind: 'any' } | { kind: 'tests'; negated: boolean; tests: Node[] });

/** The expressions directly inside a node, in the order of the text. */
export function childrenOf(node: Node | UnaryTests): Node[] {
  switch (node.kind) {
    case 'tests':
      return node.tests;
    case 'negation':
    case 'unary':
      return [node.operand];
    case 'arithmetic':
    case 'comparison':
    case 'and':
    case 'or':
      return [node.left, node.right];
    case 'between':
      return [node.value, node.low, node.high];
    case 'in':
      return [node.value, ...node.tests];
    case 'instance':
      return [node.value];
    case 'range':
      return [node.start, node.end];
    case 'if':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'for':
    case 'some':
    case 'every':
      return [...node.iterations.flatMap(({ source, end }) => (end ? [source, end] : [source])), node.body];
    case 'list':
      return node.items;
    case 'context':
      return node.entries.map(({ value }) => value);
    case 'path':
      return [node.target];
    case 'filter':
      return [node.target, node.condition];
    case 'call':
      return [node.callee, ...node.args];
    case 'function':
      return [node.body];
    default:
      return [];
  }
}
