import { validateBpmn } from '../../src/bpmn/validate.js';
import { readDmn } from '../../src/dmn/read.js';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';

const escape = (text: string) => text.replace(/&/g, '&amp;').replace(/</g, '&lt;');

/** `outputs` are `name:type`; each row has a cell for each. */
export function table(key: string, outputs: string[], rows: string[][], policy = '', requires = '') {
  const columns = outputs.map((one) => one.split(':'));
  const cells = (row: string[]) => row.map((cell) => `<outputEntry><text>${cell}</text></outputEntry>`).join('');
  return `<decision id="${key}" name="${key}" camunda:historyTimeToLive="30">
    ${requires && `<informationRequirement><requiredDecision href="#${requires}"/></informationRequirement>`}
    <decisionTable id="${key}-table" ${policy || 'hitPolicy="FIRST"'}>
      <input id="${key}-in"><inputExpression><text>1</text></inputExpression></input>
      ${columns.map(([name, type]) => `<output id="${key}-${name}" name="${name}" ${type ? `typeRef="${type}"` : ''}/>`).join('')}
      ${rows.map((row, at) => `<rule id="${key}-${at}"><inputEntry><text>-</text></inputEntry>${cells(row)}</rule>`).join('')}
    </decisionTable></decision>`;
}

export const dmn = (...decisions: string[]) =>
  `<definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/" xmlns:camunda="http://camunda.org/schema/1.0/dmn"
    id="model" name="model" namespace="urn:test">${decisions.join('')}</definitions>`;

export const DMN = dmn(
  table('permit', ['verdict:string'], [['"Grant"'], ['"Refuse"']]),
  table('remark', ['remark:string'], [['"None"'], ['string(1)']]),
  table('urgent', ['urgent'], [['true'], ['false']]),
  table('fee', ['fee:integer'], [['40']]),
  table('intake', ['complete:boolean', 'missing:string', 'days:integer'], [['true', '"nothing"', '14']]),
  table('papers', ['paper:string'], [['"map"'], ['"photo"']], 'hitPolicy="COLLECT"'),
  table(
    'steps',
    ['step:string', 'days:integer'],
    [
      ['"hear"', '7'],
      ['"decide"', '14'],
    ],
    'hitPolicy="RULE ORDER"',
  ),
  table('paperCount', ['paper:string'], [['"map"'], ['"photo"']], 'hitPolicy="COLLECT" aggregation="COUNT"'),
  table('town', ['municipality:string'], [['"zeist"']]),
  table('townFee', ['fee:integer'], [['10']], '', 'town'),
  `<decision id="age" name="age" camunda:historyTimeToLive="30"><variable name="age" typeRef="integer"/>
    <literalExpression><text>20 + 1</text></literalExpression></decision>`,
);
export const DECISIONS = [await readDmn(DMN, DEFAULT_LIMITS)];

export const bpmn = (body: string, attributes = 'isExecutable="true" camunda:historyTimeToLive="30"') =>
  `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:camunda="http://camunda.org/schema/1.0/bpmn" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" targetNamespace="urn:test">
<process id="process" ${attributes}>
${body}
</process>
</definitions>`;

export const flow = (from: string, to: string, condition?: string, id = `${from}-${to}`) =>
  `<sequenceFlow id="${id}" sourceRef="${from}" targetRef="${to}">${
    condition === undefined
      ? ''
      : `<conditionExpression xsi:type="tFormalExpression">${escape(condition)}</conditionExpression>`
  }</sequenceFlow>`;

/** A process of steps in a row, one on each line. A step that is not XML is the condition of a gateway. */
export function chain(...steps: string[]) {
  const all = ['<startEvent/>', ...steps, '<endEvent/>'];
  const isGateway = (step: string) => !step.startsWith('<');
  const nodes = all.map((step, at) =>
    (isGateway(step) ? '<exclusiveGateway/>' : step).replace(/^<\w+/, `$& id="n${at}"`),
  );
  const flows = all.slice(0, -1).map((step, at) => flow(`n${at}`, `n${at + 1}`, isGateway(step) ? step : undefined));
  const others = all.flatMap((step, at) =>
    isGateway(step) ? [`<endEvent id="else${at}"/>`, flow(`n${at}`, `else${at}`)] : [],
  );
  return bpmn([...nodes, ...flows, ...others].join('\n'));
}

export const gateway = (attributes: string, ...conditions: (string | undefined)[]) =>
  bpmn(`<startEvent id="start"/>${flow('start', 'gate')}<exclusiveGateway id="gate" ${attributes}/>
    ${conditions.map((condition, at) => `<endEvent id="to${at}"/>${flow('gate', `to${at}`, condition)}`).join('')}`);

export const decide = (key: string, mapping = '', variable = 'result') =>
  `<businessRuleTask camunda:decisionRef="${key}" ${variable && `camunda:resultVariable="${variable}"`} ${mapping && `camunda:mapDecisionResult="${mapping}"`}/>`;
export const script = (code: string) =>
  `<scriptTask scriptFormat="javascript"><script>${escape(code)}</script></scriptTask>`;
export const extended = (start: string, extensions: string) =>
  `<${start}><extensionElements>${extensions}</extensionElements></${start.split(' ')[0]}>`;
export const mapped = (kind: string, name: string, value: string, start = 'task') =>
  extended(
    start,
    `<camunda:inputOutput><camunda:${kind}Parameter name="${name}">${value}</camunda:${kind}Parameter></camunda:inputOutput>`,
  );
export const call = (mapping: string) => extended('callActivity calledElement="other"', `<camunda:${mapping}/>`);
export const form = (field: string, content = '') =>
  extended(
    'userTask',
    `<camunda:formData><camunda:formField ${field}>${content}</camunda:formField></camunda:formData>`,
  );

export const validate = (source: Buffer | string, decisions = DECISIONS) =>
  validateBpmn(source, decisions, DEFAULT_LIMITS);

/** The codes of the errors and warnings. */
export const alarmsOf = async (source: string, decisions = DECISIONS) =>
  (await validate(source, decisions)).issues.filter(({ severity }) => severity !== 'info').map(({ code }) => code);
