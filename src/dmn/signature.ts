import { freeNames } from '../feel/names.js';
import { FeelSyntaxError, parseExpression, parseUnaryTests } from '../feel/parse.js';
import type { Decision, Definitions, Expression, Text } from './model.js';

/** A variable with the type that Operaton's REST API calls it by. */
export interface EngineVariable {
  name: string;
  type: string;
}

const ENGINE_TYPES = new Map(
  Object.entries({
    string: 'String',
    boolean: 'Boolean',
    integer: 'Integer',
    long: 'Long',
    double: 'Double',
    number: 'Double',
    date: 'Date',
    datetime: 'Date',
    'date and time': 'Date',
  }),
);

function engineType({ itemDefinitions }: Definitions, typeRef: string | undefined): string | undefined {
  let name = typeRef;
  for (let steps = 0; name && steps <= itemDefinitions.length; steps++) {
    const item = itemDefinitions.find((one) => one.name === name);
    if (!item) return ENGINE_TYPES.get(name.toLowerCase());
    if (item.isCollection || item.components.length > 0) return 'Json';
    name = item.typeRef;
  }
  return undefined;
}

/** A decision and all that it requires, each after those that it needs. */
export function requiredClosure({ decisions }: Definitions, top: Decision): Decision[] {
  const byId = new Map(decisions.map((one) => [one.id, one]));
  const [seen, order] = [new Set([top]), [] as Decision[]];
  const stack = [{ decision: top, rest: top.requiredDecisions.values() }];
  for (let step = stack.at(-1); step; step = stack.at(-1)) {
    const link = step.rest.next().value;
    const decision = link && !link.namespace ? byId.get(link.id) : undefined;
    if (!link) order.push(stack.pop()?.decision as Decision);
    if (!decision || seen.has(decision)) continue;
    seen.add(decision);
    stack.push({ decision, rest: decision.requiredDecisions.values() });
  }
  return order;
}

export function outputsOf(definitions: Definitions, { logic, variable, name, id }: Decision): EngineVariable[] {
  const own = { name: variable?.name || name || (id ?? ''), typeRef: variable?.typeRef ?? logic?.typeRef };
  const isStructure =
    /^(?:context|list|relation)$/.test(logic?.kind ?? '') ||
    (logic?.kind === 'literal' && /^\{[^]*\}$/.test(logic.text));
  const columns = logic?.kind === 'table' ? logic.outputs : [own];
  return columns.map((one) => ({
    name: one.name || own.name,
    type:
      engineType(definitions, one.typeRef ?? (columns.length === 1 ? own.typeRef : undefined)) ??
      (isStructure ? 'Json' : 'String'),
  }));
}

/** What a caller must give to evaluate a decision. Operaton models often have no `inputData`, so their FEEL is read too. */
export function inputsOf(definitions: Definitions, top: Decision): EngineVariable[] {
  const decisions = requiredClosure(definitions, top);
  const made = new Set(
    decisions
      .filter((one) => one !== top)
      .flatMap((one) => [one.name, one.variable?.name ?? '', ...outputsOf(definitions, one).map(({ name }) => name)]),
  );
  const declared = new Map(definitions.inputs.map((one) => [one.variable?.name || one.name, one]));
  const callable = [...definitions.knowledgeModels, ...definitions.services, ...definitions.imports].map(
    ({ name }) => name,
  );
  const [known, builtIn] = [[...made, ...declared.keys(), ...callable], new Set([...callable, '?', 'cellInput'])];
  const types = new Map<string, string | undefined>();
  const need = (name: string, typeRef?: string): void => {
    // `Null` and `not x` are slips that the validator reports, and no inputs.
    const isSlip = !declared.has(name) && /^(?:null$|true$|false$|not )/i.test(name);
    if (!made.has(name) && !isSlip)
      types.set(name, types.get(name) ?? engineType(definitions, declared.get(name)?.variable?.typeRef ?? typeRef));
  };

  function read({ text }: Text, parse: typeof parseExpression | typeof parseUnaryTests, own?: string): void {
    try {
      for (const { name, called, inFilter } of text ? freeNames(parse(text, known)) : []) {
        if (!called && !builtIn.has(name) && name !== own && (!inFilter || declared.has(name))) need(name);
      }
    } catch (error) {
      // The validator reports it.
      if (!(error instanceof FeelSyntaxError)) throw error;
    }
  }

  function readLogic(logic: Expression | undefined): void {
    if (logic?.kind === 'literal') read(logic, parseExpression);
    if (logic?.kind !== 'table') return;
    for (const [at, { expression, inputVariable }] of logic.inputs.entries()) {
      if (expression?.text) read(expression, parseExpression);
      const name = expression?.text || inputVariable;
      if (name && (types.has(name) || !expression?.text)) need(name, expression?.typeRef);
      for (const cell of logic.rows.flatMap((row) => row.inputs[at] ?? [])) read(cell, parseUnaryTests, inputVariable);
    }
    for (const cell of logic.rows.flatMap((row) => row.outputs)) read(cell, parseExpression);
  }

  for (const { logic } of decisions) readLogic(logic);
  for (const { logic, requiredInputs } of decisions) {
    // In a table or a literal expression, an input that nothing reads is only drawn.
    if (logic?.kind === 'table' || logic?.kind === 'literal') continue;
    for (const [name, { id }] of declared) if (requiredInputs.some((link) => link.id === id)) need(name);
  }
  return Array.from(types, ([name, type = 'String']) => ({ name, type }));
}
