import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CHECKS } from '../../src/bpmn/checks/all.js';
import { OWN_CODES } from '../../src/bpmn/validate.js';
import { readDmn } from '../../src/dmn/read.js';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { EXAMPLES } from './examples.js';
import {
  alarmsOf,
  bpmn,
  call,
  chain,
  decide,
  DECISIONS,
  dmn,
  extended,
  form,
  gateway,
  mapped,
  script,
  table,
  validate,
} from './models.js';

test.each(CHECKS)('$code has a wrong and a right example', async ({ code, severity }) => {
  const [wrong, right] = EXAMPLES[code];
  const result = await validate(wrong);
  expect(new Set(result.issues.map((issue) => issue.code))).toEqual(new Set([code]));
  expect(result.valid).toBe(severity !== 'error');
  expect((await validate(right)).issues).toEqual([]);
  const asOperaton = wrong.replace('camunda.org', 'operaton.org').replace(/camunda(?=[:=])/g, 'engine1');
  expect(await validate(asOperaton)).toEqual(result);
});

test('the docs have a row for each code, with its severity', () => {
  const rows = [...readFileSync('docs/bpmn-checks.md', 'utf8').matchAll(/^\| `([A-Z-]+)` +\| (\w+)/gm)];
  expect(Object.fromEntries(rows.map(([, code, severity]) => [code, severity]))).toEqual({
    ...Object.fromEntries(OWN_CODES.map((code) => [code, code === 'BPMN-MORE' ? 'info' : 'error'])),
    ...Object.fromEntries(CHECKS.map(({ code, severity }) => [code, severity])),
  });
});

test.each([
  ['permit', 'singleEntry', [], ['MAP-WRAPPED'], ['MAP-WRAPPED'], ['MAP-WRAPPED']],
  ['age', 'singleEntry', [], ['MAP-WRAPPED'], ['MAP-WRAPPED'], ['MAP-WRAPPED']],
  ['intake', 'singleResult', ['MAP-OUTPUTS'], [], ['MAP-OUTPUTS'], ['MAP-WRAPPED']],
  ['papers', 'collectEntries', ['MAP-HITS'], ['MAP-HITS'], [], []],
  ['steps', 'resultList', ['MAP-OUTPUTS', 'MAP-HITS'], ['MAP-HITS'], ['MAP-OUTPUTS'], []],
])('%s needs %s', async (key, fitting, ...expected) => {
  const mappings = ['singleEntry', 'singleResult', 'collectEntries', 'resultList'];
  expect(await Promise.all(mappings.map((mapping) => alarmsOf(chain(decide(key, mapping)))))).toEqual(expected);
  expect((await validate(chain(decide(key)))).issues[0].message).toContain(`mapDecisionResult="${fitting}"`);
});

test('a task that reads decisionResult itself needs no mapping', async () => {
  const task = mapped(
    'output',
    'fee',
    '${decisionResult.getSingleEntry()}',
    'businessRuleTask camunda:decisionRef="fee"',
  );
  expect(await alarmsOf(chain(task))).toEqual([]);
});

test('of two models with one key the first counts', async () => {
  const other = await readDmn(dmn(table('permit', ['a', 'b'], [])), DEFAULT_LIMITS);
  const model = chain(decide('permit', 'singleEntry'));
  expect(await alarmsOf(model, [...DECISIONS, other])).toEqual([]);
  expect(await alarmsOf(model, [other, ...DECISIONS])).toEqual(['MAP-OUTPUTS']);
});

test.each([
  ['', [], 1],
  ['', [undefined], 0],
  ['', ['${true}'], 1],
  ['', ['${true}', undefined], 0],
  ['default="gate-to0"', ['${true}', '${true}'], 1],
  ['default="gate-to0"', [undefined, undefined], 1],
])('a gateway %s with the conditions %j has %i faults', async (attributes, conditions, count) => {
  expect(await alarmsOf(gateway(attributes, ...conditions))).toEqual(Array(count).fill('GATEWAY-FLOWS'));
});

const WRITE = ['RESERVED-WRITE'];
const DEFAULT = ['RESERVED-DEFAULT'];
const SET = 'execution.setVariable("initiator", "x");';

test.each([
  [decide('permit', 'singleEntry', 'assuranceLevel'), WRITE],
  [mapped('input', 'municipality', 'zeist'), WRITE],
  [mapped('input', 'municipality', '${municipality}'), []],
  [mapped('output', 'applicantId', '${other}'), WRITE],
  [form('id="applicantId" type="string"'), WRITE],
  [form('id="applicantId"', '<camunda:validation><camunda:constraint name="readonly"/></camunda:validation>'), []],
  [call('out source="town" target="municipality"'), WRITE],
  [call('in source="town" target="municipality"'), WRITE],
  [call('in source="municipality" target="municipality"'), []],
  [call('out variables="all"'), []],
  ['<scriptTask camunda:resultVariable="initiator"><script>1</script></scriptTask>', WRITE],
  [`<serviceTask camunda:expression="#{execution.setVariable('initiator', 1)}"/>`, WRITE],
  [
    extended(
      'task',
      `<camunda:executionListener event="end"><camunda:script>${SET}</camunda:script></camunda:executionListener>`,
    ),
    WRITE,
  ],
  [`<task><documentation>\${${SET}}</documentation></task>`, []],
  [script("execution\n  .setVariableLocal( 'initiator' , 1)"), WRITE],
  [script('execution.removeVariable("initiator")'), WRITE],
  [script('var key = "initiator"; execution.setVariable(key, 1)'), WRITE],
  [script('execution.setVariables({ a: { municipality: 1 }, "initiator": 2 })'), WRITE],
  [script('execution.setVariable("initiator" + "Name", 1)'), []],
  [script(`// ${SET}\n/* ${SET} */ var text = '${SET}';`), []],
  [script(`var text = name.replace(/'/g, "");\n${SET}`), WRITE],
  [script('var initiator = execution.getVariable("initiator");'), []],
  [script(`if (!execution.hasVariable("initiator")) ${SET}`), DEFAULT],
  [script(`var who = execution.getVariable("initiator");\nif (who === null || who === "") { log(); ${SET} }`), DEFAULT],
  [script(`if (execution.getVariable("initiator")) { ${SET} }`), WRITE],
  [script(`if (!execution.getVariable("initiator") || late) { ${SET} }`), WRITE],
  [script(`if (!execution.getVariable("initiator")) { log(); } else { ${SET} }`), WRITE],
  [script(`if (!execution.getVariable("other")) { ${SET} }`), WRITE],
])('reserved names: %s', async (step, codes) => {
  expect(await alarmsOf(chain(step))).toEqual(codes);
});

test.each([
  ['AOWDatum', 'aowDatum'],
  ['MAX_SIZE', 'maxSize'],
  ['tree-size', 'treeSize'],
  ['2e_kind', 'value2eKind'],
])('%s is reported once, and should be %s', async (name, better) => {
  const { issues } = await validate(chain(form(`id="${name}"`), form(`id="${name}"`)));
  expect(issues.map(({ message }) => message)).toEqual([expect.stringContaining(`\`${better}\``)]);
});

test('a pool that is only drawn is not held to the rules of the engine', async () => {
  const model = bpmn('<startEvent id="a"/>').replace(
    '</process>',
    '$&<process id="citizen"><businessRuleTask id="b"/></process>',
  );
  expect(await alarmsOf(model)).toEqual([]);
});

test('less common BPMN is no fault, and an unknown attribute is', async () => {
  const model = readFileSync(new URL('wide.bpmn', import.meta.url), 'utf8');
  expect(await alarmsOf(model)).toEqual([]);
  expect((await validate(model.replace('camunda:assignee', 'assignee'))).issues).toMatchObject([
    { code: 'BPMN-SCHEMA', location: '<userTask id="review">', message: expect.stringContaining('`assignee`') },
  ]);
});
