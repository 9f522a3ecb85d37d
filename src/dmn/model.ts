import type { Element } from '../readers/xml/document.js';

/** Every part of a model keeps its element: its position, and attributes such as `cprmv:validFrom`. */
export interface Part {
  element: Element;
  id: string | undefined;
}

export interface Named extends Part {
  /** Empty if the file gives none. */
  name: string;
}

export interface Variable extends Named {
  typeRef: string | undefined;
}

/** FEEL as it is written, trimmed: an expression, or unary tests. */
export interface Text extends Part {
  text: string;
  /** Its own `expressionLanguage`; absent means that of the model. */
  language: string | undefined;
}

interface Typed extends Part {
  typeRef: string | undefined;
}

export interface LiteralExpression extends Typed, Text {
  kind: 'literal';
}

export interface InputColumn extends Part {
  label: string | undefined;
  expression: LiteralExpression | undefined;
  /** `camunda:inputVariable`: the name under which the cells see the input's value. */
  inputVariable: string | undefined;
  allowed: Text | undefined;
}

export interface OutputColumn extends Variable {
  label: string | undefined;
  allowed: Text | undefined;
  fallback: LiteralExpression | undefined;
}

export interface Row extends Part {
  /** Counts from 1. */
  number: number;
  description: string | undefined;
  inputs: Text[];
  outputs: LiteralExpression[];
  annotations: string[];
}

export interface DecisionTable extends Typed {
  kind: 'table';
  /** As written; UNIQUE if absent. */
  hitPolicy: string;
  aggregation: string | undefined;
  inputs: InputColumn[];
  outputs: OutputColumn[];
  rows: Row[];
}

/** A binding of an invocation, or an entry of a context; a context's last entry may lack its variable. */
export interface Binding {
  element: Element;
  variable: Variable | undefined;
  value: Expression | undefined;
}

export interface FunctionDefinition extends Typed {
  kind: 'function';
  /** FEEL, Java or PMML. */
  language: string;
  parameters: Variable[];
  body: Expression | undefined;
}

type Maybe = Expression | undefined;

export type Expression =
  | LiteralExpression
  | DecisionTable
  | FunctionDefinition
  | (Typed & { kind: 'context'; entries: Binding[] })
  | (Typed & { kind: 'invocation'; callee: Maybe; bindings: Binding[] })
  | (Typed & { kind: 'list'; items: Expression[] })
  | (Typed & { kind: 'relation'; columns: Variable[]; rows: Expression[][] })
  | (Typed & { kind: 'conditional'; condition: Maybe; whenTrue: Maybe; whenFalse: Maybe })
  | (Typed & { kind: 'filter'; collection: Maybe; match: Maybe })
  | (Typed & { kind: 'for' | 'some' | 'every'; variable: string; collection: Maybe; body: Maybe });

/** An `href`: `#id`, or `namespace#id` for an element of an imported model. */
export interface Link {
  element: Element;
  /** Absent for this model. */
  namespace: string | undefined;
  id: string;
}

export interface InputData extends Named {
  variable: Variable | undefined;
}

export interface Decision extends InputData {
  requiredInputs: Link[];
  requiredDecisions: Link[];
  requiredKnowledge: Link[];
  logic: Expression | undefined;
}

export interface KnowledgeModel extends InputData {
  requiredKnowledge: Link[];
  logic: FunctionDefinition | undefined;
}

export interface DecisionService extends InputData {
  outputDecisions: Link[];
  encapsulatedDecisions: Link[];
  inputDecisions: Link[];
  inputData: Link[];
}

export interface ItemDefinition extends Variable {
  isCollection: boolean;
  /** `allowedValues`, and from 1.5 `typeConstraint`. */
  constraints: Text[];
  components: ItemDefinition[];
  signature: { parameters: Variable[]; outputTypeRef: string | undefined } | undefined;
}

export interface Import extends Named {
  namespace: string;
  importType: string | undefined;
}

export interface Definitions extends Named {
  /** `1.1` to `1.5`; absent for a namespace that is not known. */
  version: string | undefined;
  namespace: string | undefined;
  expressionLanguage: string | undefined;
  imports: Import[];
  itemDefinitions: ItemDefinition[];
  inputs: InputData[];
  decisions: Decision[];
  knowledgeModels: KnowledgeModel[];
  services: DecisionService[];
}

/** An expression and all that it holds, the cells of tables apart. */
export function expressionsIn(top: Expression | undefined): Expression[] {
  return top ? [top, ...partsOf(top).flatMap(expressionsIn)] : [];
}

function partsOf(one: Expression): Maybe[] {
  switch (one.kind) {
    case 'literal':
    case 'table':
      return [];
    case 'function':
      return [one.body];
    case 'context':
      return one.entries.map(({ value }) => value);
    case 'invocation':
      return [one.callee, ...one.bindings.map(({ value }) => value)];
    case 'list':
      return one.items;
    case 'relation':
      return one.rows.flat();
    case 'conditional':
      return [one.condition, one.whenTrue, one.whenFalse];
    case 'filter':
      return [one.collection, one.match];
    default:
      return [one.collection, one.body];
  }
}

export function tablesOf({ logic }: Decision | KnowledgeModel): DecisionTable[] {
  return expressionsIn(logic).filter((one) => one.kind === 'table');
}

/** An attribute of the engine, in Operaton's namespace or in Camunda's. */
export function engineAttribute({ attributes }: Element, name: string): string | undefined {
  return attributes[`operaton:${name}`] ?? attributes[`camunda:${name}`];
}
