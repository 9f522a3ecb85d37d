import { CprmvError } from '../model/errors.js';
import { DCT } from '../model/terms.js';
import { elementsOf, type Element } from '../readers/xml/document.js';
import type { Definitions } from './model.js';
import { requiredClosure } from './signature.js';

const DMN = 'https://www.omg.org/spec/DMN/20191111/MODEL/';
const NAMESPACES = {
  camunda: 'http://camunda.org/schema/1.0/dmn',
  operaton: 'http://operaton.org/schema/1.0/dmn',
  cprmv: 'https://cprmv.open-regels.nl/0.3.0/',
  dct: DCT,
};
/** The schema puts these before a decision's requirements. */
const LEADING = new Set(['description', 'question', 'allowedAnswers', 'variable']);
/** They say nothing about what a decision gives, and point at parts that are left out. */
const LEFT_OUT =
  /^(?:extensionElements|authorityRequirement|supportedObjective|impactedPerformanceIndicator|decisionMaker|decisionOwner)$/;

const escape = (text: string): string => text.replace(/[&<>"\r\n\t]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function write(element: Element, prefix: string, requirement = ''): string {
  const attributes = Object.entries(element.attributes)
    .filter(([name]) => !name.startsWith('{'))
    .map(
      ([name, value = '']) =>
        ` ${name}="${escape(name === 'id' ? prefix + value : name === 'href' ? value.replace(/^(?:.*#)?/, `#${prefix}`) : value)}"`,
    );
  const own = element.children.filter(({ namespace, name }) => namespace === element.namespace && !LEFT_OUT.test(name));
  const written = (isLeading: boolean): string =>
    own
      .filter(({ name }) => (requirement !== '' && LEADING.has(name)) === isLeading)
      .map((one) => write(one, prefix))
      .join('');
  return `<${element.name}${attributes.join('')}>${escape(element.text.trim())}${written(true)}${requirement}${written(false)}</${element.name}>${own.length > 0 ? '\n' : ''}`;
}

export interface ChainMember {
  definitions: Definitions;
  id: string;
}

/** One model in which each decision of a chain requires the one before it. Ids get `dmn0_`, `dmn1_` in front. */
export function combineModels(members: readonly ChainMember[], name: string): { xml: string; entryPointId: string } {
  const types = new Map<string, { shape: string; xml: string }>();
  let entryPointId = '';
  const parts = members.flatMap(({ definitions, id }, at) => {
    const prefix = `dmn${at}_`;
    const top = definitions.decisions.find((one) => one.id === id);
    if (!top || definitions.imports.length > 0)
      throw new CprmvError('INVALID_INPUT', `The model of ${id} imports another, so it cannot be combined.`);
    for (const { name: type, element } of definitions.itemDefinitions) {
      const shape = JSON.stringify(
        Array.from(elementsOf(element), (one) => [
          one.name,
          one.attributes.name,
          one.attributes.isCollection,
          one.text.trim(),
        ]),
      );
      if (shape !== (types.get(type)?.shape ?? shape))
        throw new CprmvError('INVALID_INPUT', `Two of the models define the type ${type} differently.`);
      types.set(type, { shape, xml: write(element, prefix) });
    }
    const requirement =
      entryPointId &&
      `<informationRequirement><requiredDecision href="#${escape(entryPointId)}"/></informationRequirement>`;
    entryPointId = prefix + id;
    return [
      ...[...definitions.inputs, ...definitions.knowledgeModels].map(({ element }) => write(element, prefix)),
      ...requiredClosure(definitions, top).map(({ element }) => write(element, prefix, requirement)),
    ];
  });
  const declarations = Object.entries(NAMESPACES).map(([prefix, namespace]) => ` xmlns:${prefix}="${namespace}"`);
  const root = `<definitions xmlns="${DMN}"${declarations.join('')} id="drd_${escape(entryPointId)}" name="${escape(name)}" namespace="${NAMESPACES.camunda}">`;
  const body = [...Array.from(types.values(), ({ xml }) => xml), ...parts].join('');
  return { xml: `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n${body}</definitions>\n`, entryPointId };
}
