import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { decision, model, post, SAMPLE, TOKEN } from '../support/models.js';
import { BASE, folderWith, startServer } from '../support/server.js';

const server = await startServer({ adminToken: 'geheim' });
const evaluate = (on, key, variables) => post(on, `/v1/dmns/evaluate/${key}`, { variables });
const deploy = (on, xml, headers = TOKEN) => post(on, '/v1/dmns/deploy', { xml, deploymentName: 'proef' }, headers);
const ADULT = { leeftijd: 30, bakfiets: false };

describe('evaluating', () => {
  test.each([ADULT, { leeftijd: { value: 30, type: 'Integer' }, bakfiets: { value: false, type: 'boolean' } }])(
    'takes %j, and answers as Operaton does',
    async (variables) => {
      const { json, headers } = await evaluate(server, 'fietsvergoeding', variables);
      expect([json, headers['decision-engine']]).toEqual([
        [{ bedrag: { type: 'Double', value: 251.5, valueInfo: {} } }],
        'embedded',
      ]);
    },
  );

  test.each([
    ['geen', { variables: {} }, 404],
    ['fietsvergoeding', { variables: { leeftijd: { value: 'dertig', type: 'Integer' } } }, 400],
    ['fietsvergoeding', { variables: { leeftijd: { value: 'rO0', type: 'Object' } } }, 400],
    ['fietsvergoeding', { variables: [] }, 400],
    ['fietsvergoeding', ADULT, 400],
    ['fietsvergoeding?engine=operaton', { variables: ADULT }, 501],
  ])('%s with %j is a %i', async (key, body, status) => {
    expect((await post(server, `/v1/dmns/evaluate/${key}`, body)).json).toMatchObject({ status, success: false });
  });

  test('a variable that was not given is named', async () => {
    expect((await evaluate(server, 'fietsvergoeding', { leeftijd: 30 })).headers['missing-variables']).toBe('bakfiets');
  });

  test('explain gives the row that fired, with the text of the law that it cites', async () => {
    expect((await evaluate(server, 'fietsvergoeding?explain=true', ADULT)).json).toMatchObject({
      result: [{ bedrag: { value: 251.5 } }],
      traceEngine: 'embedded',
      trace: [
        {
          decision: 'fietsvergoeding',
          inputs: ADULT,
          firedRows: [
            {
              id: 'volwassen',
              number: 2,
              provisions: [
                {
                  iri: `${BASE}/rules/BWBR9999901_2026-01-01_0/Artikel_3/lid_1/onderdeel_b`,
                  text: 'een fietser van 21 jaar of ouder: € 251,50;',
                },
              ],
            },
          ],
        },
      ],
    });
  });

  test('a law that is not held costs the reason, and not the result', async () => {
    const { json } = await evaluate(
      await startServer({ files: { 'a.dmn': SAMPLE } }),
      'fietsvergoeding?explain=true',
      ADULT,
    );
    expect(json.trace[0].firedRows[0].provisions).toEqual([
      { citation: expect.stringContaining('Onderdeel_b'), error: expect.stringContaining('no rule set') },
    ]);
  });

  test('an address has a limit for each minute', async () => {
    let moment = new Date('2026-03-01T12:00:00Z');
    const limited = await startServer({ evaluationLimit: '2', now: () => moment });
    const statuses = [];
    for (let count = 0; count < 3; count++)
      statuses.push(
        (
          await post(
            limited,
            '/v1/dmns/evaluate/fietsvergoeding',
            { variables: ADULT },
            { 'x-forwarded-for': `127.0.0.${count}` },
          )
        ).status,
      );
    moment = new Date('2026-03-01T12:01:00Z');
    expect([...statuses, (await evaluate(limited, 'fietsvergoeding', ADULT)).status]).toEqual([200, 200, 429, 200]);
  });
});

describe('deploying', () => {
  test.each([{}, { authorization: 'Bearer ander' }, { authorization: 'geheim' }])(
    'needs the token, and not %j',
    async (headers) => {
      const { status, json } = await deploy(server, model(decision('dicht', 1)), headers);
      expect([status, json.code, (await evaluate(server, 'dicht', {})).status]).toEqual([401, 'UNAUTHENTICATED', 404]);
    },
  );

  test.each([model(decision('stuk', '1 +')), 'geen xml', model('')])('validates first, case %#', async (xml) => {
    expect((await deploy(server, xml)).json).toMatchObject({
      status: 400,
      code: 'INVALID_MODEL',
      validation: expect.any(Object),
    });
  });

  test('gives versions that survive a restart, with the token that the first start made', async () => {
    const state = folderWith();
    const first = await startServer({ state });
    const headers = { authorization: `Bearer ${readFileSync(join(state, 'admin-token'), 'utf8').trim()}` };
    await Promise.all([1, 1].map((number) => deploy(first, model(decision('getal', number)), headers)));
    await first.close();
    const second = await startServer({ state });
    expect((await evaluate(second, 'getal', {})).json[0].getal.value).toBe(1);
    expect((await deploy(second, model(decision('getal', 3)), headers)).json.data.decisions).toEqual([
      { key: 'getal', version: 3 },
    ]);
    expect((await evaluate(second, 'getal', {})).json[0].getal.value).toBe(3);

    const latest = join(state, 'deployments/v1', readdirSync(join(state, 'deployments/v1')).sort().at(-1));
    writeFileSync(latest, readFileSync(latest, 'utf8').replace('>3<', '>4<'));
    expect((await evaluate(await startServer({ state }), 'getal', {})).json.code).toBe('STATE_FAILED');
  });
});

describe('chains', () => {
  const inputs = { geboortedatum: '2010-06-01', peildatum: '2026-01-01', bakfiets: false };

  test('outputs feed the next step, by name and by concept', async () => {
    const body = {
      dmnIds: ['leeftijdsbepaling', 'fietsvergoeding', 'voorschot'],
      inputs,
      options: { includeIntermediateSteps: true },
    };
    const { data } = (await post(server, '/api/chains/execute', body)).json;
    expect([data.finalOutputs, data.steps[2].inputs.jaarbedrag]).toEqual([
      { leeftijd: 15, bedrag: 125.75, voorschot: 50 },
      125.75,
    ]);
  });

  test('an input that was not given is named', async () => {
    const body = { dmnIds: ['leeftijdsbepaling', 'fietsvergoeding'], inputs: { ...inputs, peildatum: undefined } };
    expect((await post(server, '/v1/chains/execute', body)).json.data.missingVariables).toEqual(['peildatum']);
  });

  test('a step that fails is named', async () => {
    expect(
      (await post(server, '/v1/chains/execute', { dmnIds: ['leeftijdsbepaling', 'geen'], inputs })).json,
    ).toMatchObject({ status: 404, detail: expect.stringMatching(/^Step 2, geen/), data: { success: false } });
  });

  test('a chain deploys as one model', async () => {
    const body = { dmnIds: ['leeftijdsbepaling', 'fietsvergoeding'], deploymentName: 'Keten <&>' };
    const { data, detail } = (await post(server, '/v1/dmns/drd/deploy', body, TOKEN)).json;
    expect(data ?? detail).toMatchObject({ entryPointId: 'dmn1_fietsvergoeding', dmnCount: 2 });
    const run = await post(server, '/v1/chains/execute', {
      ...body,
      inputs,
      isDrd: true,
      drdEntryPointId: data.entryPointId,
    });
    expect(run.json.data.finalOutputs).toEqual({ bedrag: 125.75 });
  });
});
