import { expressionsIn } from '../model.js';
import type { Decision, Definitions, Expression, InputData, ItemDefinition, KnowledgeModel } from '../model.js';

type Owner = Decision | KnowledgeModel;

export const variableName = ({ variable, name }: InputData): string => variable?.name || name;

const componentNames = ({ components }: ItemDefinition): string[] =>
  components.flatMap((one) => [one.name, ...componentNames(one)]);

/** The names of the parts of an expression's value. */
function membersOf(expression: Expression): string[] {
  if (expression.kind === 'table') return expression.outputs.map(({ name }) => name);
  if (expression.kind === 'relation') return expression.columns.map(({ name }) => name);
  return expression.kind === 'context' ? expression.entries.map(({ variable }) => variable?.name ?? '') : [];
}

/** The names that an expression gives to what is inside it. */
function localsOf(expression: Expression): string[] {
  if (expression.kind === 'table') return expression.inputs.map(({ inputVariable }) => inputVariable ?? '');
  if (expression.kind === 'function') return expression.parameters.map(({ name }) => name);
  return 'variable' in expression ? [expression.variable] : [];
}

/**
 * The names that the parser must know for the texts of an element. A name with an operator counts only where
 * it can be meant, so that a decision called `income - tax` does not change what that subtraction means elsewhere.
 */
export function namesIn(model: Definitions, imported: Definitions[]): (owner: Owner) => string[] {
  const models = [model, ...imported];
  const owners: Owner[] = models.flatMap((one) => [...one.decisions, ...one.knowledgeModels]);
  const given = models.flatMap(({ inputs, services, imports, itemDefinitions }) => [
    ...[...inputs, ...services].map(variableName),
    ...[...imports, ...itemDefinitions].map(({ name }) => name),
    ...itemDefinitions.flatMap(componentNames),
  ]);
  const offered = (one: Owner): string[] => [variableName(one), ...expressionsIn(one.logic).flatMap(membersOf)];
  const everywhere = [
    ...new Set([...given, ...owners.flatMap(offered).filter((name) => !/[-+*/.]/.test(name))]),
  ].filter((name) => /\W/.test(name));
  const byId = new Map(owners.toReversed().map((one) => [one.id, one]));
  return (owner) => {
    const links = [...owner.requiredKnowledge, ...('requiredDecisions' in owner ? owner.requiredDecisions : [])];
    const required = links.flatMap(({ id }) => byId.get(id) ?? []);
    const inside = expressionsIn(owner.logic).flatMap((one) => [
      ...localsOf(one),
      ...(one === owner.logic && one.kind === 'table' ? [] : membersOf(one)),
    ]);
    const own = 'requiredDecisions' in owner ? [] : [variableName(owner)];
    return [...everywhere, ...required.flatMap(offered), ...inside, ...own];
  };
}
