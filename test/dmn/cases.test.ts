import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { judge } from '../../src/dmn/cases/judge.js';
import { cprmv, serve } from '../support/cli.js';
import { decision, model, post, SAMPLE } from '../support/models.js';
import { folderWith, startServer } from '../support/server.js';

const RESULT = [
  { ja: true, bedrag: 1185.02, niets: null, soort: 'Permit', dag: '2026-01-01', code: '8a', tekst: 'a = b, c' },
];

test.each([
  ['ja=true, bedrag>0', 'pass'],
  ['bedrag < 1185.02', 'fail'],
  ['bedrag >= 1185.02 en ja != false', 'pass'],
  ['Eligible (should return ja = true)', 'pass'],
  ['bedrag=1185.02 euro per jaar. Geen toelichting.', 'pass'],
  ['bedrag=1185,02', 'pass'],
  ['bedrag=1185', 'fail'],
  ['bedrag=1185.021', 'fail'],
  ['1000 < bedrag < 2000', 'pass'],
  ['1200 < bedrag < 2000', 'fail'],
  ['bedrag ≥ 2000, ja = true', 'fail'],
  ['bedrag > 2.000', 'unverified'],
  ['bedrag > 1.000', 'pass'],
  ['bedrag > 2 000', 'unverified'],
  ['bedrag = 1185.02 * 2', 'unverified'],
  ['niets=null', 'pass'],
  ['afwezig=null', 'fail'],
  ['niets < 1', 'fail'],
  ['ja=trueish', 'fail'],
  ['soort = Permit (de gewone)', 'pass'],
  ['soort = Permitted', 'fail'],
  ['soort = Permit granted', 'unverified'],
  ['dag=2026-01-01.', 'pass'],
  ['dag=2026', 'fail'],
  ['dag > 2025-12-31', 'pass'],
  ['code=8a', 'pass'],
  ['code=8', 'fail'],
  [`tekst = 'a = b, c'`, 'pass'],
  ['Moet goed gaan', 'unverified'],
  [undefined, 'unverified'],
  ['No matching rule', 'fail'],
  [{ ja: true, bedrag: '1185.02' }, 'pass'],
  [{ ja: 1 }, 'fail'],
])('%j is a %s', (expected, verdict) => expect(judge(expected, RESULT).verdict).toBe(verdict));

test('an input that the prose repeats is held against that input', () => {
  expect(
    ['Rij 1 (doel=3.0). ja=true', 'doel=4, ja=true', 'doel=3'].map((text) => judge(text, RESULT, { doel: 3 }).verdict),
  ).toEqual(['pass', 'fail', 'unverified']);
});

test.each(['empty result', '[]', {}])('%j asks for no result', (expected) =>
  expect(judge(expected, []).verdict).toBe('pass'),
);

const server = await startServer();
const young = { leeftijd: 20, bakfiets: false };
const CASES = [
  { name: 'goed <&"', expected: 'bedrag = 125.75', requestBody: { variables: young } },
  { testName: 'fout', testResult: 'bedrag = 1', variables: young },
  { variables: young },
  { expected: 'bedrag = 1', variables: { leeftijd: { value: 'x', type: 'Integer' } } },
  { expected: { voorschot: 10 }, decision: 'voorschot', variables: { jaarbedrag: 20 } },
];

test.each([{ content: SAMPLE }, { decisionKey: 'fietsvergoeding' }])(
  'the route judges each case, and names the rows that none fired, case %#',
  async (subject) => {
    const { data } = (await post(server, '/v1/dmns/test', { ...subject, cases: CASES })).json;
    expect(data.cases.map(({ name, verdict }) => `${name} ${verdict}`)).toEqual([
      'goed <&" pass',
      'fout fail',
      'TC3 unverified',
      'TC4 error',
      'TC5 pass',
    ]);
    expect([data.cases[1].mismatches, data.unfiredRows.map(({ id }) => id)]).toEqual([
      [{ key: 'bedrag', expected: 1, actual: 125.75 }],
      ['volwassen', 'bakfietser'],
    ]);
  },
);

test('each intermediate decision can be run', async () => {
  const content = model(decision('dubbel', 'x * 2') + decision('top', 'dubbel + 1', 'dubbel'));
  const { data } = (
    await post(server, '/v1/dmns/test', {
      content,
      intermediate: true,
      cases: [{ expected: 'top=5', variables: { x: 2 } }],
    })
  ).json;
  expect(data.cases[0]).toMatchObject({
    verdict: 'pass',
    intermediate: [{ decision: 'dubbel', result: [{ dubbel: 4 }] }],
  });
});

test.each([
  { content: SAMPLE, cases: [] },
  { content: SAMPLE, cases: [{ naam: 'x' }] },
  { cases: CASES },
  { content: '<', cases: CASES },
])('a bad request is a 400, case %#', async (body) => {
  expect((await post(server, '/v1/dmns/test', body)).status).toBe(400);
});

test('the command gives JUnit XML and an exit code', async () => {
  const cases = join(folderWith({ 'gevallen.json': `\ufeff${JSON.stringify(CASES)}` }), 'gevallen.json');
  const { code, stdout } = await cprmv('dmn', 'test', 'data/fietsvergoeding.dmn', cases, '--junit');
  const [parser, tags] = [new SaxesParser(), []];
  parser.on('opentag', ({ name }) => name.startsWith('test') || tags.push(name));
  parser.write(stdout).close();
  expect([code, tags]).toEqual([1, ['failure', 'skipped', 'error']]);
});

test('dmn deploy finds the token in the state folder', async () => {
  const state = folderWith();
  const { url } = await serve(['--offline', '--state', state]);
  expect(await cprmv('dmn', 'deploy', 'data/fietsvergoeding.dmn', '--server', url, '--state', state)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('voorschot: version 1'),
  });
});
