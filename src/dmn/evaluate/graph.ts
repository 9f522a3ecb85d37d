import { brief } from '../../feel/format.js';
import { isNumber } from '../../feel/numbers.js';
import { currentRun, isStandard, spend } from '../../feel/run.js';
import { closure, Scope } from '../../feel/scope.js';
import { parseTemporal } from '../../feel/temporal-text.js';
import { FeelDateTime } from '../../feel/temporal.js';
import { coerce, type FeelType } from '../../feel/types.js';
import { FeelFunction, isContext, type FeelContext, type FeelValue } from '../../feel/values.js';
import type { Decision } from '../model.js';
import type { DecisionNode, GraphNode, ServiceNode } from './compile.js';
import { inDecision, reject } from './faults.js';
import { convert, engineTypeOf, leaveFeel } from './operaton-types.js';
import { cycleAt, keyOf, targetOf } from './order.js';
import type { Outcome } from './table.js';

/** Is told of each decision once it has been evaluated, with the variables that it could see. */
export type Observer = (node: DecisionNode, outcome: Outcome, scope: Scope) => void;

const single = (name: string, value: FeelValue): Outcome => ({
  value,
  rows: [new Map([[name, value]])],
  firedRows: [],
  inputs: [],
});

/** Makes the outputs of a decision variables, by their own names. */
function publish({ decision: { logic } }: DecisionNode, { rows }: Outcome, into: FeelContext): void {
  const table = logic?.kind === 'table' ? logic : undefined;
  const many = table && !table.aggregation && ['COLLECT', 'RULE ORDER', 'OUTPUT ORDER'].includes(table.hitPolicy);
  const lists = new Map<string, FeelValue[]>();
  for (const row of rows) {
    for (const [name, value] of row) {
      if (many && !lists.has(name)) lists.set(name, []);
      lists.get(name)?.push(value);
      into.set(name, lists.get(name) ?? value);
    }
  }
}

/** Operaton has no name for an output without one, nor for a count of nothing, so later decisions do not see them. */
function isNameless({ logic }: Decision, { value }: Outcome): boolean {
  return (
    logic?.kind === 'table' &&
    ((!logic.outputs[0]?.name && logic.outputs.length === 1) ||
      (logic.aggregation === 'COUNT' && isNumber(value) && value.isZero()))
  );
}

/** Operaton has one set of variables, to which each decision adds its outputs. */
export function runAsOperaton(order: DecisionNode[], variables: FeelContext, observe?: Observer): Outcome {
  const scope = new Scope(variables);
  let outcome = single('', null);
  for (const node of order) {
    const { logic, name, typeRef, decision } = node;
    try {
      if ('table' in logic) outcome = logic.table(scope);
      else
        outcome = single(
          name,
          convert(leaveFeel(logic(scope)), engineTypeOf(typeRef), `The result '${name}'`, 'EVALUATION_FAILED'),
        );
      observe?.(node, outcome, scope);
    } catch (error) {
      throw inDecision(error, keyOf(node));
    }
    if (!isNameless(decision, outcome)) publish(node, outcome, variables);
  }
  return outcome;
}

/** JSON has no dates or durations, so a string or a `Date` variable stands for one where the type asks for it. */
function coerceInput(value: FeelValue, type: FeelType): FeelValue {
  const plain = coerce(value, type);
  if (plain !== null || isStandard()) return plain;
  return coerce(
    typeof value === 'string' ? parseTemporal(value) : value instanceof FeelDateTime ? value.date : null,
    type,
  );
}

/** Evaluates as the standard says: an element sees what it requires, by the names of their variables. */
export class Graph {
  private readonly values: Map<GraphNode, FeelValue>;
  private readonly open = new Set<GraphNode>();
  /** What Operaton's dialect adds: all inputs, and the outputs of the decisions so far. */
  private readonly ambient: FeelContext;

  constructor(
    private readonly inputs: FeelContext,
    private readonly observe?: Observer,
    given: [GraphNode, FeelValue][] = [],
  ) {
    this.values = new Map(given);
    this.ambient = new Map(isStandard() ? [] : inputs);
    spend(this.ambient.size);
    if (!isStandard()) for (const [{ name }, value] of given) this.ambient.set(name, value);
  }

  decide(node: DecisionNode): Outcome {
    if (this.open.has(node)) throw cycleAt(node);
    this.open.add(node);
    try {
      const { logic, name, type, decision } = node;
      const scope = this.bind(node, new Map());
      // A decision without logic is taken by a person, and comes in as an input.
      const raw =
        'table' in logic ? logic.table(scope) : single(name, decision.logic ? logic(scope) : this.input(node, ''));
      const value = type ? this.conform(node, raw, type) : raw.value;
      const outcome = 'table' in logic ? { ...raw, value } : single(name, value);
      this.observe?.(node, outcome, scope);
      if (!isStandard()) publish(node, outcome, this.ambient);
      return outcome;
    } catch (error) {
      throw inDecision(error, keyOf(node));
    } finally {
      this.open.delete(node);
    }
  }

  /** Calls a service or a knowledge model with the inputs that have the names of its parameters. */
  invoke(node: GraphNode): Outcome {
    const target = this.valueOf(node, '');
    if (!(target instanceof FeelFunction)) return single(node.name, null);
    const parameters = node.kind === 'service' ? node.requires.map(targetOf) : undefined;
    const args =
      parameters?.map((one) => this.input(one, '')) ?? target.parameters?.map((name) => this.inputs.get(name) ?? null);
    const value = target.call(args ?? []);
    if (node.kind !== 'service') return single(node.name, value);
    const [only, second] = node.outputs.map(targetOf);
    return second && isContext(value)
      ? { ...single('', value), rows: [value] }
      : single(only?.name ?? node.name, value);
  }

  private conform({ typeRef, logic }: DecisionNode, { value }: Outcome, type: FeelType): FeelValue {
    const result = coerce(value, type);
    if (result !== null || value === null) return result;
    // Operaton does not read the variable of a table, and its models often give it the type of one output.
    if ('table' in logic && !isStandard()) return value;
    return reject(
      'EVALUATION_FAILED',
      `The result ${brief(value)} is not of the type ${typeRef ?? 'of its expression'}.`,
    );
  }

  private input({ name, type, typeRef }: GraphNode, prefix: string): FeelValue {
    const group = this.inputs.get(prefix);
    const given = (isContext(group) ? group.get(name) : undefined) ?? this.inputs.get(name);
    if (given === undefined) currentRun().missing.add(name);
    if (given === undefined || given === null || !type) return given ?? null;
    return (
      coerceInput(given, type) ??
      reject('INVALID_INPUT', `The variable '${name}' is ${brief(given)}, which the type ${typeRef} does not allow.`, {
        variable: name,
      })
    );
  }

  private bind(node: GraphNode, variables: FeelContext): Scope {
    for (const requirement of node.requires) {
      spend();
      const { prefix } = requirement;
      const target = targetOf(requirement);
      const value = this.valueOf(target, prefix);
      const group = variables.get(prefix);
      if (prefix) variables.set(prefix, new Map(isContext(group) ? group : []).set(target.name, value));
      else variables.set(target.name, value);
    }
    return new Scope(variables, new Scope(this.ambient));
  }

  private valueOf(node: GraphNode, prefix: string): FeelValue {
    const known = this.values.get(node);
    if (known !== undefined) return known;
    if (node.kind === 'knowledge') {
      // The function is known before its requirements are, so that functions can call themselves and each other.
      const variables: FeelContext = new Map();
      const value = node.logic(new Scope(variables, new Scope(this.ambient)));
      this.values.set(node, value);
      this.bind(node, variables.set(node.name, value));
      return value;
    }
    const value =
      node.kind === 'input'
        ? this.input(node, prefix)
        : node.kind === 'service'
          ? this.service(node)
          : this.decide(node).value;
    this.values.set(node, value);
    return value;
  }

  private service({ requires, outputs, resultType }: ServiceNode): FeelFunction {
    const parameters = requires.map(targetOf);
    const body = (scope: Scope): FeelValue => {
      const given = parameters.map((one): [GraphNode, FeelValue] => [one, scope.get(one.name) ?? null]);
      const inner = new Graph(this.inputs, this.observe, given);
      const results = outputs.map(targetOf).map((one): [string, FeelValue] => [one.name, inner.valueOf(one, '')]);
      const value = results.length === 1 ? (results[0]?.[1] ?? null) : new Map(results);
      return resultType ? coerce(value, resultType) : value;
    };
    return closure(parameters, body, new Scope(new Map()));
  }
}
