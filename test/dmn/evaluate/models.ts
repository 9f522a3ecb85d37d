import { compileModel, evaluateDecision, fromVariables } from '../../../src/dmn/evaluate/index.js';
import { readDmn } from '../../../src/dmn/read.js';
import { DEFAULT_LIMITS } from '../../../src/model/limits.js';

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const attributes = (all) =>
  Object.entries(all)
    .map(([name, value]) => (value ? ` ${name}="${value}"` : ''))
    .join('');

export const text = (tag, content, more = {}) => `<${tag}${attributes(more)}><text>${escaped(content)}</text></${tag}>`;
export const literal = (content) => text('literalExpression', content);

let ids = 0;

/** An input is `expression` or `[expression, typeRef, inputVariable]`; an output `name` or `[name, typeRef, xml]`. */
export function table(inputs, outputs, rows, policy = 'UNIQUE') {
  const [hitPolicy, aggregation] = policy.split(':');
  const columns = inputs.map((one) => {
    const [expression, typeRef, variable] = [one].flat();
    const head = attributes({ id: `i${ids++}`, 'camunda:inputVariable': variable });
    return `<input${head}>${text('inputExpression', expression, { typeRef })}</input>`;
  });
  const results = outputs.map((one) => {
    const [name, typeRef, inside = ''] = [one].flat();
    return `<output${attributes({ id: `o${ids++}`, name, typeRef })}>${inside}</output>`;
  });
  const cells = (row) => row.map((cell, at) => text(at < inputs.length ? 'inputEntry' : 'outputEntry', cell)).join('');
  const rules = rows.map((row) => `<rule id="r${ids++}">${cells(row)}</rule>`);
  return `<decisionTable${attributes({ hitPolicy, aggregation })}>${[...columns, ...results, ...rules].join('')}</decisionTable>`;
}

export function decision(logic, { id = 'd', name = id, typeRef = '', needs = [], inputs = [], knows = [] } = {}) {
  const link = (tag, kind) => (target) => `<${tag}><${kind} href="#${target}"/></${tag}>`;
  const links = [
    ...needs.map(link('informationRequirement', 'requiredDecision')),
    ...inputs.map(link('informationRequirement', 'requiredInput')),
    ...knows.map(link('knowledgeRequirement', 'requiredKnowledge')),
  ];
  const variable = `<variable${attributes({ name, typeRef })}/>`;
  return `<decision id="${id}" name="${name}" camunda:historyTimeToLive="1">${variable}${links.join('')}${logic}</decision>`;
}

export const definitions = (...parts) =>
  `<definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/" xmlns:camunda="http://camunda.org/schema/1.0/dmn"
    id="model" name="Model" namespace="urn:example">${parts.join('\n')}</definitions>`;

export const compiled = async (xml) => compileModel(await readDmn(xml, DEFAULT_LIMITS));

/** Evaluates the decision `d`. */
export async function evaluate(parts, variables = {}, options = {}) {
  const model = await compiled(definitions(...[parts].flat()));
  const budget = { milliseconds: 10_000 };
  return evaluateDecision(model, 'd', fromVariables(variables), { dialect: 'operaton', budget, ...options });
}
