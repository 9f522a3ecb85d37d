import { SourceError } from '../model/errors.js';
import type { Limits } from '../model/limits.js';
import { DCT } from '../model/terms.js';
import { childNamed, childrenNamed, parseDocument, type Element } from '../readers/xml/document.js';
import type { Definitions, InputData, ItemDefinition, Link } from './model.js';
import {
  attributeOf,
  expressionIn,
  functionOf,
  namedOf,
  optional,
  textOf,
  typeNameOf,
  variableOf,
} from './read-expression.js';

const VERSIONS = new Map([
  ['http://www.omg.org/spec/DMN/20151101/dmn.xsd', '1.1'],
  ['http://www.omg.org/spec/DMN/20151101/dmn11.xsd', '1.1'],
  ['http://www.omg.org/spec/DMN/20180521/MODEL/', '1.2'],
  ['https://www.omg.org/spec/DMN/20191111/MODEL/', '1.3'],
  ['https://www.omg.org/spec/DMN/20211108/MODEL/', '1.4'],
  ['https://www.omg.org/spec/DMN/20230324/MODEL/', '1.5'],
]);

const PREFIXES: readonly [prefix: string, namespace: RegExp][] = [
  ['camunda', /^http:\/\/camunda\.org\/schema\/1\.0\/dmn$/],
  ['operaton', /^http:\/\/operaton\.org\/schema\/1\.0\/dmn$/],
  ['cprmv', /^https?:\/\/(?:cprmv\.open-regels\.nl|standaarden\.open-regels\.nl\/standards\/cprmv)(?:[/#]|$)/],
];

/** The prefix that the model gives to the attributes of a namespace. */
export function prefixOf(namespace: string): string | undefined {
  return namespace === DCT ? 'dct' : PREFIXES.find(([, pattern]) => pattern.test(namespace))?.[0];
}

/** The XML of a model. Bytes may be in any encoding; a fault has its line and column. */
export function parseDmn(source: Buffer | string, limits: Pick<Limits, 'depth'>): Promise<Element> {
  return parseDocument(source, { maxDepth: limits.depth, prefixOf });
}

/** A model of DMN 1.1 to 1.5. What is missing or wrong in it is left for the checks to report. */
export function definitionsOf(root: Element): Definitions {
  if (root.name !== 'definitions') {
    throw new SourceError(`This is not DMN: the root is <${root.name}>, not <definitions>.`, {
      line: root.line,
      column: root.column,
    });
  }
  const namespace = attributeOf(root, 'namespace');
  const linkOf = (element: Element): Link => {
    const [, before, id = ''] = /^(?:(.*)#)?(.*)$/s.exec(attributeOf(element, 'href') ?? '') ?? [];
    return { element, namespace: before && before !== namespace ? before : undefined, id };
  };
  const links = (parent: Element, name: string): Link[] => childrenNamed(parent, name).map(linkOf);
  const required = (owner: Element, kind: string, name: string): Link[] =>
    childrenNamed(owner, kind).flatMap((one) => links(one, name));
  const holderOf = (element: Element): InputData => ({
    ...namedOf(element),
    variable: optional(element, 'variable', variableOf),
  });
  return {
    ...namedOf(root),
    version: VERSIONS.get(root.namespace),
    namespace,
    expressionLanguage: attributeOf(root, 'expressionLanguage'),
    imports: childrenNamed(root, 'import').map((one) => ({
      ...namedOf(one),
      namespace: attributeOf(one, 'namespace') ?? '',
      importType: attributeOf(one, 'importType'),
    })),
    itemDefinitions: childrenNamed(root, 'itemDefinition').map(itemDefinitionOf),
    inputs: childrenNamed(root, 'inputData').map(holderOf),
    decisions: childrenNamed(root, 'decision').map((one) => ({
      ...holderOf(one),
      requiredInputs: required(one, 'informationRequirement', 'requiredInput'),
      requiredDecisions: required(one, 'informationRequirement', 'requiredDecision'),
      requiredKnowledge: required(one, 'knowledgeRequirement', 'requiredKnowledge'),
      logic: expressionIn(one),
    })),
    knowledgeModels: childrenNamed(root, 'businessKnowledgeModel').map((one) => ({
      ...holderOf(one),
      requiredKnowledge: required(one, 'knowledgeRequirement', 'requiredKnowledge'),
      logic: optional(one, 'encapsulatedLogic', functionOf),
    })),
    services: childrenNamed(root, 'decisionService').map((one) => ({
      ...holderOf(one),
      outputDecisions: links(one, 'outputDecision'),
      encapsulatedDecisions: links(one, 'encapsulatedDecision'),
      inputDecisions: links(one, 'inputDecision'),
      inputData: links(one, 'inputData'),
    })),
  };
}

function itemDefinitionOf(element: Element): ItemDefinition {
  return {
    ...namedOf(element),
    typeRef: typeNameOf(childNamed(element, 'typeRef')?.text),
    isCollection: /^(?:true|1)$/.test(attributeOf(element, 'isCollection') ?? ''),
    constraints: ['allowedValues', 'typeConstraint'].flatMap((name) => childrenNamed(element, name).map(textOf)),
    components: childrenNamed(element, 'itemComponent').map(itemDefinitionOf),
    signature: optional(element, 'functionItem', (item) => ({
      parameters: childrenNamed(item, 'parameters').map(variableOf),
      outputTypeRef: typeNameOf(item.attributes.outputTypeRef),
    })),
  };
}

export async function readDmn(source: Buffer | string, limits: Pick<Limits, 'depth'>): Promise<Definitions> {
  return definitionsOf(await parseDmn(source, limits));
}
