import type { Evaluate, Scope } from '../../feel/scope.js';
import type { FeelType } from '../../feel/types.js';

import type {
  Decision,
  DecisionService,
  Definitions,
  InputData,
  ItemDefinition,
  KnowledgeModel,
  Link,
} from '../model.js';
import { compileBoxed, compileFunction } from './boxed.js';
import { typesOf } from './item-types.js';
import { namesIn, variableName } from './names.js';
import { compileTable, type Outcome } from './table.js';
import { Texts } from './texts.js';

/** An element that another one needs. */
export interface Requirement {
  link: Link;
  /** Absent if the link leads nowhere. */
  target: GraphNode | undefined;
  /** The name of the import through which it is seen; empty in its own model. */
  prefix: string;
}

interface Common {
  /** The name of its variable. */
  name: string;
  typeRef: string | undefined;
  type: FeelType | undefined;
  requires: Requirement[];
}

export interface DecisionNode extends Common {
  kind: 'decision';
  decision: Decision;
  logic: Evaluate | { table: (scope: Scope) => Outcome };
  /** Operaton can run its own logic; that says nothing of what it requires. */
  portable: boolean;
  /** The names that its expressions need from outside. */
  reads: ReadonlySet<string>;
}

export interface ServiceNode extends Common {
  kind: 'service';
  /** `requires` holds its parameters. */
  outputs: Requirement[];
  resultType: FeelType | undefined;
}

export type GraphNode =
  DecisionNode | ServiceNode | (Common & { kind: 'input' }) | (Common & { kind: 'knowledge'; logic: Evaluate });

export interface CompiledModel {
  definitions: Definitions;
  /** By id, and by name where no id is the same. */
  nodes: ReadonlyMap<string, GraphNode>;
}

function both(first: FeelType | undefined, second: FeelType | undefined): FeelType | undefined {
  return first && second ? (value, check) => first(value, check) && second(value, check) : (first ?? second);
}

function decisionLogic(decision: Decision, texts: Texts): DecisionNode['logic'] {
  const { logic } = decision;
  if (logic?.kind === 'table') return { table: compileTable(logic, variableName(decision), texts) };
  // The type of a literal expression is applied with that of the decision, if the dialect has it.
  return logic?.kind === 'literal' ? texts.expression(logic) : compileBoxed(logic, texts);
}

/** Parses and compiles every expression. A fault in one is thrown when an evaluation needs it. */
export function compileModel(
  definitions: Definitions,
  { imports = [] }: { imports?: Definitions[] } = {},
): CompiledModel {
  const models = [definitions, ...imports];
  const modelOf = (namespace: string): Definitions | undefined => models.find((one) => one.namespace === namespace);
  const graphs = new Map<Definitions, Map<string, GraphNode>>();
  const unresolved: [Requirement, Definitions | undefined][] = [];

  const compileOne = (model: Definitions): Map<string, GraphNode> => {
    const nodes = new Map<string, GraphNode>();
    graphs.set(model, nodes);
    const used = model.imports.flatMap(({ namespace }) => modelOf(namespace) ?? []);
    const namesFor = namesIn(model, used);
    const types = typesOf(model, modelOf);
    const textsOf = (owner: Decision | KnowledgeModel): Texts =>
      new Texts(namesFor(owner), types, model.expressionLanguage);
    const requirementOf = (link: Link): Requirement => {
      const prefix = model.imports.find(({ namespace }) => namespace === link.namespace)?.name ?? '';
      const requirement: Requirement = { link, target: undefined, prefix };
      unresolved.push([requirement, link.namespace ? modelOf(link.namespace) : model]);
      return requirement;
    };
    const common = (holder: InputData, links: Link[]): Common => {
      const typeRef = holder.variable?.typeRef;
      return {
        name: variableName(holder),
        typeRef,
        type: typeRef ? types(typeRef) : undefined,
        requires: links.map(requirementOf),
      };
    };
    const signatureOf = ({ variable }: InputData): ItemDefinition['signature'] =>
      model.itemDefinitions.find(({ name }) => name === variable?.typeRef)?.signature;
    const serviceOf = (service: DecisionService): ServiceNode => {
      const signature = signatureOf(service);
      const result = signature ? signature.outputTypeRef : service.variable?.typeRef;
      const outputs = service.outputDecisions.map(requirementOf);
      const resultType = result ? types(result) : undefined;
      return {
        kind: 'service',
        ...common(service, [...service.inputData, ...service.inputDecisions]),
        outputs,
        resultType,
      };
    };
    const all: [InputData, GraphNode][] = [];
    for (const decision of model.decisions) {
      const texts = textsOf(decision);
      const logic = decisionLogic(decision, texts);
      const links = [...decision.requiredDecisions, ...decision.requiredInputs, ...decision.requiredKnowledge];
      const plain = decision.logic?.kind === 'table' || decision.logic?.kind === 'literal';
      const portable =
        plain && texts.portable && decision.requiredKnowledge.length === 0 && !links.some((one) => one.namespace);
      const shared = common(decision, links);
      const own =
        decision.logic?.kind === 'literal' && decision.logic.typeRef ? types(decision.logic.typeRef) : undefined;
      const type = both(own, shared.type);
      all.push([decision, { kind: 'decision', ...shared, type, decision, logic, portable, reads: texts.reads }]);
    }
    for (const service of model.services) all.push([service, serviceOf(service)]);
    for (const one of model.knowledgeModels) {
      const logic = one.logic ? compileFunction(one.logic, textsOf(one), signatureOf(one)?.outputTypeRef) : () => null;
      all.push([one, { kind: 'knowledge', ...common(one, one.requiredKnowledge), logic }]);
    }
    for (const input of model.inputs) all.push([input, { kind: 'input', ...common(input, []) }]);
    for (const [{ id, name }, node] of all.toReversed()) nodes.set(id ?? name, node);
    for (const [{ name }, node] of all) if (!nodes.has(name)) nodes.set(name, node);
    for (const one of used) if (!graphs.has(one)) compileOne(one);
    return nodes;
  };

  const nodes = compileOne(definitions);
  for (const [requirement, model] of unresolved)
    requirement.target = model && graphs.get(model)?.get(requirement.link.id);
  return { definitions, nodes };
}
