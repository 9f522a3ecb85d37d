import { Run, within, type Budget } from '../../feel/run.js';
import { FeelFunction, type FeelValue } from '../../feel/values.js';
import { CprmvError } from '../../model/errors.js';
import type { Decision, Row } from '../model.js';
import type { CompiledModel, GraphNode } from './compile.js';
import { Graph, runAsOperaton, type Observer } from './graph.js';
import { aggregateType } from './hit-policies.js';
import { operatonOrder } from './order.js';
import { outputNames, type Outcome } from './table.js';
import { toJson, toTyped, type TypedValue } from './variables.js';

export { compileModel, type CompiledModel } from './compile.js';
export { fromTyped, fromVariables, toJson, toTyped, type Json, type TypedValue } from './variables.js';
export type { Budget, FeelValue };

export interface EvaluateOptions {
  dialect: 'operaton' | 'standard';
  trace?: boolean;
  budget?: Budget;
  now?: Date;
}

export interface Result {
  value: FeelValue;
  /** One object for each result row, by output name. */
  rows: Record<string, FeelValue>[];
  /** The rows as Operaton's REST API gives them. */
  typedRows: Record<string, TypedValue>[];
}

export interface TraceStep extends Result {
  decision: Decision;
  /** For a table, what each input column held, by its expression; else the variables that the logic names. */
  inputs: Record<string, FeelValue>;
  firedRows: Row[];
}

export interface Evaluation extends Result {
  /** Names that the model read and that had no value. They counted as null, as they do in Operaton. */
  missing: string[];
  /** False in the standard dialect, and for a decision that Operaton cannot run. */
  asOperaton: boolean;
  trace?: TraceStep[];
}

function typeRefOf(node: GraphNode, name: string, value: FeelValue): string | undefined {
  if (node.kind === 'service') return node.outputs.find(({ target }) => target?.name === name)?.target?.typeRef;
  const table = node.kind === 'decision' ? node.decision.logic : undefined;
  if (table?.kind !== 'table') return node.typeRef;
  if (table.hitPolicy === 'COLLECT' && table.aggregation) return aggregateType(table, value);
  return table.outputs[outputNames(table, node.name).indexOf(name)]?.typeRef;
}

function resultOf(node: GraphNode, { value, rows }: Outcome): Result {
  return {
    value,
    rows: rows.map((row) => Object.fromEntries(row)),
    typedRows: rows.map((row) =>
      Object.fromEntries([...row].map(([name, one]) => [name, toTyped(one, typeRefOf(node, name, one))])),
    ),
  };
}

function tracer(steps: TraceStep[]): Observer {
  return (node, outcome, scope) => {
    const named = 'table' in node.logic ? [] : [...node.reads].map((name) => [name, scope.get(name)] as const);
    const inputs = [...outcome.inputs, ...named].filter(
      (pair): pair is [string, FeelValue] => pair[1] !== undefined && !(pair[1] instanceof FeelFunction),
    );
    // A value that is too large to write must use up the budget here, not the time of whoever writes the trace.
    for (const [, value] of inputs) toJson(value);
    steps.push({
      decision: node.decision,
      inputs: Object.fromEntries(inputs),
      firedRows: outcome.firedRows,
      ...resultOf(node, outcome),
    });
  };
}

/** `decisionId` is the id or else the name of a decision, a decision service or a knowledge model. */
export function evaluateDecision(
  model: CompiledModel,
  decisionId: string,
  inputs: Record<string, FeelValue>,
  { dialect, trace, budget, now }: EvaluateOptions,
): Evaluation {
  const node = model.nodes.get(decisionId);
  if (!node || node.kind === 'input')
    throw new CprmvError('DMN_NOT_FOUND', `The model has no decision '${decisionId}'.`);
  const order = dialect === 'operaton' && node.kind === 'decision' ? operatonOrder(model, node) : null;
  const run = new Run(order ? 'operaton' : dialect === 'operaton' ? 'extended' : 'standard', budget, now);
  const variables = new Map(Object.entries(inputs));
  const steps: TraceStep[] = [];
  const observe = trace ? tracer(steps) : undefined;
  const outcomeOf = (): Outcome => {
    if (order) return runAsOperaton(order, variables, observe);
    const graph = new Graph(variables, observe);
    return node.kind === 'decision' ? graph.decide(node) : graph.invoke(node);
  };
  const result = within(run, () => resultOf(node, outcomeOf()));
  return { ...result, missing: [...run.missing], asOperaton: order !== null, ...(trace && { trace: steps }) };
}
