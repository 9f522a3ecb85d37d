import { childNamed, childrenNamed, type Element } from '../readers/xml/document.js';
import { engineAttribute } from './model.js';
import type {
  Binding,
  DecisionTable,
  Expression,
  FunctionDefinition,
  LiteralExpression,
  Named,
  Part,
  Text,
  Variable,
} from './model.js';

export const attributeOf = ({ attributes }: Element, name: string): string | undefined =>
  attributes[name]?.trim() || undefined;

const partOf = (element: Element): Part => ({ element, id: attributeOf(element, 'id') });
export const namedOf = (element: Element): Named => ({ ...partOf(element), name: attributeOf(element, 'name') ?? '' });

/** DMN 1.1 writes a type as a qualified name: `feel:number`, `tns:tLoan`. */
export const typeNameOf = (text: string | undefined): string | undefined =>
  text?.trim().replace(/^[\w.-]+:/, '') || undefined;

const typedOf = (element: Element): Part & { typeRef: string | undefined } => ({
  ...partOf(element),
  typeRef: typeNameOf(element.attributes.typeRef),
});

export const variableOf = (element: Element): Variable => ({ ...namedOf(element), ...typedOf(element) });

export function textOf(element: Element): Text {
  const text = childNamed(element, 'text')?.text.trim() ?? '';
  return { ...partOf(element), text, language: attributeOf(element, 'expressionLanguage') };
}

const literalOf = (element: Element): LiteralExpression => ({
  kind: 'literal',
  ...textOf(element),
  ...typedOf(element),
});

/** Reads the child with this name, if there is one. */
export function optional<T>(parent: Element, name: string, read: (element: Element) => T): T | undefined {
  const element = childNamed(parent, name);
  return element && read(element);
}

function tableOf(element: Element): DecisionTable {
  return {
    kind: 'table',
    ...typedOf(element),
    hitPolicy: attributeOf(element, 'hitPolicy') ?? 'UNIQUE',
    aggregation: attributeOf(element, 'aggregation'),
    inputs: childrenNamed(element, 'input').map((input) => ({
      ...partOf(input),
      label: attributeOf(input, 'label'),
      expression: optional(input, 'inputExpression', literalOf),
      inputVariable: engineAttribute(input, 'inputVariable')?.trim() || undefined,
      allowed: optional(input, 'inputValues', textOf),
    })),
    outputs: childrenNamed(element, 'output').map((output) => ({
      ...variableOf(output),
      label: attributeOf(output, 'label'),
      allowed: optional(output, 'outputValues', textOf),
      fallback: optional(output, 'defaultOutputEntry', literalOf),
    })),
    rows: childrenNamed(element, 'rule').map((rule, at) => ({
      ...partOf(rule),
      number: at + 1,
      description: childNamed(rule, 'description')?.text.trim() || undefined,
      inputs: childrenNamed(rule, 'inputEntry').map(textOf),
      outputs: childrenNamed(rule, 'outputEntry').map(literalOf),
      annotations: childrenNamed(rule, 'annotationEntry').map((one) => textOf(one).text),
    })),
  };
}

export function functionOf(element: Element): FunctionDefinition {
  const kind = Object.entries(element.attributes).find(([name]) => /(?:^|:)kind$/.test(name))?.[1];
  const parameters = childrenNamed(element, 'formalParameter').map(variableOf);
  return { kind: 'function', ...typedOf(element), language: kind ?? 'FEEL', parameters, body: expressionIn(element) };
}

function bindingsOf(parent: Element, name: string, variableName: string): Binding[] {
  return childrenNamed(parent, name).map((element) => ({
    element,
    variable: optional(element, variableName, variableOf),
    value: expressionIn(element),
  }));
}

const inChild = (element: Element, name: string): Expression | undefined => optional(element, name, expressionIn);

function iterator(kind: 'for' | 'some' | 'every'): (element: Element) => Expression {
  return (element) => ({
    kind,
    ...typedOf(element),
    variable: attributeOf(element, 'iteratorVariable') ?? '',
    collection: inChild(element, 'in'),
    body: inChild(element, kind === 'for' ? 'return' : 'satisfies'),
  });
}

const READERS = new Map<string, (element: Element) => Expression>([
  ['literalExpression', literalOf],
  ['decisionTable', tableOf],
  ['functionDefinition', functionOf],
  ['context', (one) => ({ kind: 'context', ...typedOf(one), entries: bindingsOf(one, 'contextEntry', 'variable') })],
  [
    'invocation',
    (one) => ({
      kind: 'invocation',
      ...typedOf(one),
      callee: expressionIn(one),
      bindings: bindingsOf(one, 'binding', 'parameter'),
    }),
  ],
  ['list', (one) => ({ kind: 'list', ...typedOf(one), items: expressionsUnder(one) })],
  [
    'relation',
    (one) => ({
      kind: 'relation',
      ...typedOf(one),
      columns: childrenNamed(one, 'column').map(variableOf),
      rows: childrenNamed(one, 'row').map(expressionsUnder),
    }),
  ],
  [
    'conditional',
    (one) => ({
      kind: 'conditional',
      ...typedOf(one),
      condition: inChild(one, 'if'),
      whenTrue: inChild(one, 'then'),
      whenFalse: inChild(one, 'else'),
    }),
  ],
  [
    'filter',
    (one) => ({ kind: 'filter', ...typedOf(one), collection: inChild(one, 'in'), match: inChild(one, 'match') }),
  ],
  ['for', iterator('for')],
  ['some', iterator('some')],
  ['every', iterator('every')],
]);

function expressionsUnder({ children, namespace }: Element): Expression[] {
  return children.flatMap((one) => (one.namespace === namespace ? (READERS.get(one.name)?.(one) ?? []) : []));
}

/** The expression that is a child of an element. */
export function expressionIn(element: Element): Expression | undefined {
  return expressionsUnder(element)[0];
}
