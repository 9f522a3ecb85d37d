import { validateDmn } from '../../../src/dmn/validate.js';
import { DEFAULT_LIMITS } from '../../../src/model/limits.js';

export const DMN = {
  '1.1': 'http://www.omg.org/spec/DMN/20151101/dmn.xsd',
  '1.2': 'http://www.omg.org/spec/DMN/20180521/MODEL/',
  '1.3': 'https://www.omg.org/spec/DMN/20191111/MODEL/',
  '1.4': 'https://www.omg.org/spec/DMN/20211108/MODEL/',
  '1.5': 'https://www.omg.org/spec/DMN/20230324/MODEL/',
};

const text = (feel) => `<text>${feel.replace(/&/g, '&amp;').replace(/</g, '&lt;')}</text>`;
const typed = (type) => (type ? ` typeRef="${type}"` : '');

export const model = (...parts) =>
  `<definitions xmlns="${DMN['1.3']}" xmlns:camunda="http://camunda.org/schema/1.0/dmn" xmlns:dct="http://purl.org/dc/terms/" xmlns:cprmv="https://cprmv.open-regels.nl/0.3.0/" id="model" name="Model" namespace="urn:model">
${parts.join('\n')}
</definitions>`;

export const input = (name, type = 'integer') =>
  `<inputData id="in_${name.replace(/\W/g, '_')}" name="${name}"><variable name="${name}"${typed(type)}/></inputData>`;

export const needs = (...ids) =>
  ids
    .map((id) => `<required${id.startsWith('in_') ? 'Input' : 'Decision'} href="#${id}"/>`)
    .map((link) => `<informationRequirement>${link}</informationRequirement>`)
    .join('');

export const decision = (id, ...parts) =>
  `<decision id="${id}" name="${id}" camunda:historyTimeToLive="30">${parts.join('')}</decision>`;

export const literal = (id, feel, { name = id, type = 'Any', requires = [] } = {}) =>
  decision(
    id,
    `<variable name="${name}"${typed(type)}/>`,
    needs(...requires),
    `<literalExpression>${text(feel)}</literalExpression>`,
  );

/** A column is `[expression, type, allowed values]`, an output `[name, type]`, and a row all its cells. */
export function table({
  id = 't',
  policy = 'UNIQUE',
  columns = [['x', 'integer']],
  outputs = [['y', 'integer']],
  rows,
}) {
  const cell = (feel, row, at) => {
    const tag = at < columns.length ? 'inputEntry' : 'outputEntry';
    return `<${tag} id="${id}_${row}_${at}">${text(feel)}</${tag}>`;
  };
  return [
    `<decisionTable id="${id}" hitPolicy="${policy}">`,
    ...columns.map(
      ([feel, type, allowed], at) =>
        `<input id="${id}_in${at}"><inputExpression${typed(type)}>${text(feel)}</inputExpression>${allowed ? `<inputValues>${text(allowed)}</inputValues>` : ''}</input>`,
    ),
    ...outputs.map(([name, type], at) => `<output id="${id}_out${at}" name="${name}"${typed(type)}/>`),
    ...rows.map(
      (cells, row) => `<rule id="${id}_${row}">${cells.map((feel, at) => cell(feel, row, at)).join('')}</rule>`,
    ),
    '</decisionTable>',
  ].join('\n');
}

/** A model whose decision `d` is this table, on the input `x`. */
export const tableModel = (options, type = options.columns?.[0]?.[1] ?? 'integer') =>
  model(input('x', type), decision('d', needs('in_x'), table(options)));

export const issuesIn = ({ layers }) => Object.values(layers).flatMap(({ issues }) => issues);

export async function issuesOf(source, ...codes) {
  const issues = issuesIn(await validateDmn(source, DEFAULT_LIMITS));
  return codes.length > 0 ? issues.filter(({ code }) => codes.includes(code)) : issues;
}
