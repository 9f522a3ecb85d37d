import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cprmv } from '../support/cli.js';
import { post, SAMPLE } from '../support/models.js';
import { folderWith, startServer } from '../support/server.js';

const server = await startServer({ maxBodyMb: '0.1' });
const BROKEN = SAMPLE.replace('&lt; 21', '&lt;= 21');
const process = (
  mapping,
) => `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:c="http://camunda.org/schema/1.0/bpmn" id="d" targetNamespace="x">
  <process id="aanvraag" isExecutable="true" c:historyTimeToLive="30"><startEvent id="begin"/><endEvent id="eind"/>
  <businessRuleTask id="reken" name="Reken" c:decisionRef="fietsvergoeding" c:resultVariable="bedrag" c:mapDecisionResult="${mapping}"/>
  <sequenceFlow id="a" sourceRef="begin" targetRef="reken"/><sequenceFlow id="b" sourceRef="reken" targetRef="eind"/></process></definitions>`;
const TWO_OUTPUTS = SAMPLE.replace('<output ', '<output id="meer" name="meer" typeRef="string"/><output ');

test('the route gives five layers, also for a model that is not valid', async () => {
  const { status, json } = await post(server, '/v1/dmns/validate', { content: BROKEN });
  expect([status, json.success, json.data.valid, Object.keys(json.data.layers)]).toEqual([
    200,
    true,
    false,
    ['base', 'business', 'execution', 'interaction', 'content'],
  ]);
  expect((await post(server, '/v1/dmns/validate', { content: SAMPLE })).json.data.summary).toMatchObject({
    errors: 0,
    warnings: 0,
  });
});

test.each([
  [{}, 400, 'INVALID_REQUEST'],
  [{ content: '' }, 400, 'INVALID_REQUEST'],
  [{ content: 5 }, 400, 'INVALID_REQUEST'],
  ['{', 400, 'MALFORMED_BODY'],
  [{ content: ' '.repeat(200_000) }, 413, 'PAYLOAD_TOO_LARGE'],
])('a bad body is refused, case %#', async (body, status, code) => {
  expect((await post(server, '/v1/dmns/validate', body)).json).toMatchObject({
    status,
    success: false,
    error: { code },
  });
});

test("a process is checked against the decisions that come with it, else against the server's", async () => {
  const check = async (more) =>
    (await post(server, '/v1/bpmn/validate', { content: process('singleEntry'), ...more })).json;
  expect([(await check({})).data.valid, (await check({ decisions: [TWO_OUTPUTS] })).data.valid]).toEqual([true, false]);
  expect((await check({})).data.issues.map(({ message }) => message).join()).not.toContain('fietsvergoeding');
  expect((await check({ decisions: ['geen xml'] })).detail).toMatch(/^Decision model 1: /);
});

test('the command prints each issue at its place, and exits with 1 on an error', async () => {
  const folder = folderWith({
    'fout.dmn': Buffer.from(`\ufeff${BROKEN}`, 'utf16le'),
    'twee.dmn': TWO_OUTPUTS,
    proces: process('singleEntry'),
  });
  expect(await cprmv('validate', 'data/fietsvergoeding.dmn', join(folder, 'proces'))).toMatchObject({ code: 0 });
  expect(await cprmv('validate', join(folder, 'fout.dmn'))).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/fout\.dmn:\d+:\d+: error .*21/),
  });
  const { code, stdout } = await cprmv('validate', '--json', join(folder, 'proces'), join(folder, 'twee.dmn'));
  expect([code, JSON.parse(stdout)[0]]).toMatchObject([1, { valid: false, issues: expect.any(Array) }]);
});
