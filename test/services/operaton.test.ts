import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { startOperaton } from '../../scripts/operaton.js';
import { corpus } from '../support/corpus.js';
import { post, SAMPLE, TOKEN } from '../support/models.js';
import { DEFINITION, folderWith, startServer } from '../support/server.js';

const operaton = await startOperaton(folderWith());
afterAll(() => operaton.stop());
const server = await startServer({ operatonBaseUrl: operaton.url, adminToken: 'geheim' });
const send = async (path, body) => (await post(server, path, body, TOKEN)).json;
const deployed = await send('/v1/dmns/deploy', { xml: `\ufeff${SAMPLE}`, deploymentName: 'Fiets "één"' });

test('the sample deploys', () => expect(deployed.data ?? deployed.detail).toMatchObject({ decisions: { length: 3 } }));

test.each([
  ['fietsvergoeding', { leeftijd: 20, bakfiets: false }],
  ['leeftijdsbepaling', { geboortedatum: '2004-02-29', peildatum: '2025-02-28' }],
  ['voorschot', { jaarbedrag: 99.99 }],
])('%s gives the same on both engines, with reasons', async (key, variables) => {
  const { result, ...rest } = await send(`/v1/dmns/evaluate/${key}?explain=true`, { variables });
  expect(rest).toMatchObject({ engine: 'operaton', traceEngine: 'embedded', traceAgrees: true });
  expect(await send(`/v1/dmns/evaluate/${key}?engine=embedded`, { variables })).toEqual(result);
});

test.each([
  ['geen', {}, 404],
  ['fietsvergoeding', { leeftijd: { value: 'dertig', type: 'Integer' } }, 400],
])('%s with %j is a %i on both', async (key, variables, status) => {
  for (const engine of ['operaton', 'embedded'])
    expect((await send(`/v1/dmns/evaluate/${key}?engine=${engine}`, { variables })).status, engine).toBe(status);
});

test('a value that does not fit its column is a 400 here, and a 422 on Operaton, which hides the cause', async () => {
  const status = async (engine) =>
    (await send(`/v1/dmns/evaluate/fietsvergoeding?engine=${engine}`, { variables: { leeftijd: 'dertig' } })).status;
  expect([await status('embedded'), await status('operaton')]).toEqual([400, 422]);
});

test('a deployed model comes back as XML, and as rules by the id of the Python API', async () => {
  expect((await server.get('/v1/dmns/voorschot/xml')).text).toBe(SAMPLE);
  const { deploymentId } = deployed.data;
  const [{ id }] = await (await fetch(`${operaton.url}/deployment/${deploymentId}/resources`)).json();
  expect((await server.get(`/rules/DMN1.3_${deploymentId}R${id}_2026-01-01_0, jong_uit`)).json[DEFINITION]).toBe(
    '125.75',
  );
  expect((await server.get(`/rules/DMN1.3_${deploymentId}R0`)).status).toBe(404);
});

test('a chain runs in steps, and as one deployed model', async () => {
  const chain = {
    dmnIds: ['leeftijdsbepaling', 'fietsvergoeding'],
    inputs: { geboortedatum: '2010-06-01', peildatum: '2026-01-01', bakfiets: false },
  };
  expect((await send('/v1/chains/execute', chain)).data.finalOutputs).toEqual({ leeftijd: 15, bedrag: 125.75 });
  const { entryPointId } = (await send('/v1/dmns/drd/deploy', { ...chain, deploymentName: 'keten' })).data;
  expect(
    (await send('/v1/chains/execute', { ...chain, isDrd: true, drdEntryPointId: entryPointId })).data.finalOutputs,
  ).toEqual({ bedrag: 125.75 });
});

test('the nine zorgtoeslag cases get the same verdicts on both engines', async () => {
  const name = 'resultaat_zorgtoeslag_operaton_compat';
  const [content, cases] = [
    readFileSync(corpus('dmn', `${name}.dmn`), 'utf8'),
    JSON.parse(readFileSync(corpus('cases', `${name}.json`), 'utf8')),
  ];
  expect(await send('/v1/dmns/deploy', { xml: content, deploymentName: name })).toMatchObject({ success: true });
  const [there, here] = [
    await send('/v1/dmns/test', { decisionKey: 'zorgtoeslag_resultaat', cases }),
    await send('/v1/dmns/test', { content, cases }),
  ];
  expect([there.data.engine, here.data.engine, there.data.cases.length]).toEqual(['operaton', 'embedded', 9]);
  expect(there.data.summary.pass).toBe(9);
  expect(here.data.cases).toEqual(there.data.cases);
});

test('an outage is a 502, and so is a wrong base URL', async () => {
  const wrong = await startServer({ operatonBaseUrl: `${operaton.url}/nergens`, adminToken: 'geheim' });
  expect((await post(wrong, '/v1/dmns/evaluate/voorschot', {}, TOKEN)).status).toBe(502);
  await operaton.stop();
  expect((await send('/v1/dmns/evaluate/voorschot', {})).status).toBe(502);
});
