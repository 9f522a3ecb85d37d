import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cprmv } from '../support/cli.js';
import { decision, model, post, SAMPLE } from '../support/models.js';
import { fingerprint, readBack } from '../support/rdf.js';
import { folderWith, startServer } from '../support/server.js';

const server = await startServer();
const describe = async (content, more = {}) =>
  (await post(server, '/v1/dmns/describe', { content, service: ' Fiets  Loket! ', ...more })).json;
const S = 'https://regels.overheid.nl/services/fiets-loket';
const OLD = 'https://cprmv.open-regels.nl/0.3.0/';

test.each([
  [
    decision('p_a', 1) + decision('top', 'hulp', 'hulp') + decision('hulp', 'p_a', 'p_a') + decision('p_b', 1),
    'top',
    ['p_a', 'p_b'],
    [],
  ],
  [decision('een', 1) + decision('twee', 2), 'twee', [], ['een']],
  [decision('p_a', 1) + decision('p_b', 2), 'p_a', [], ['p_b']],
])('the primary decision, case %#', async (inside, decisionKey, skippedConstants, otherCandidates) => {
  expect((await describe(model(inside))).data).toMatchObject({ decisionKey, skippedConstants, otherCandidates });
});

test('a description loads as a model of the catalogue, with the variables of the XML', async () => {
  const { rdf } = (await describe(SAMPLE, { organisation: 'Gemeente X' })).data;
  const { get } = await startServer({ files: { 'dienst.ttl': rdf } });
  expect((await get('/v1/dmns/fietsvergoeding')).json.data).toMatchObject({
    id: `${S}/dmn`,
    service: S,
    organization: 'https://regels.overheid.nl/organizations/Gemeente-X',
    inputs: [
      { identifier: 'bakfiets', type: 'Boolean' },
      { identifier: 'leeftijd', type: 'Integer' },
    ],
    outputs: [{ identifier: 'bedrag', type: 'Double' }],
  });
  expect(fingerprint(await readBack(rdf, 'text/turtle'))).toContain(
    `<${S}/rules/jong> <${OLD}extends> <https://wetten.overheid.nl/BWBR9999901_2026-01-01_0/Artikel_3/Lid_1/Onderdeel_a>`,
  );
  const written = await cprmv(
    'convert',
    'data/fietsvergoeding.dmn',
    '--service',
    'fiets loket',
    '--organisation',
    'Gemeente X',
  );
  expect([written.stdout, written.stderr]).toEqual([rdf, expect.stringContaining('Primary decision: fietsvergoeding')]);
});

test('a slip in FEEL is no input, and a context is no text', async () => {
  const { rdf } = (
    await describe(model(decision('a', '{ b: if x = Null then 1 else 2 }').replace(' typeRef="integer"', '')))
  ).data;
  expect([rdf.includes('Null'), rdf.includes('dct:identifier "x"'), rdf.includes('"Json"')]).toEqual([
    false,
    true,
    true,
  ]);
});

test('rows without ids in two tables stay two rules, and quotes stay text', async () => {
  const table = (id) =>
    `<decision id="${id}"><decisionTable><rule w:note="&quot; . &lt;a&gt;"/></decisionTable></decision>`;
  const graph = await readBack((await describe(model(table('a') + table('b')))).data.rdf, 'text/turtle');
  expect(
    graph
      .filter(({ predicate }) => predicate.value === `${OLD}note`)
      .map(({ subject, object }) => subject.value + object.value),
  ).toEqual([`${S}/rules/rule-0" . <a>`, `${S}/rules/rule-0~2" . <a>`]);
});

test.each([
  ['geen xml', {}],
  [SAMPLE, { decisionKey: 'geen' }],
  [SAMPLE, { service: 5 }],
])('bad input is a 400, case %#', async (content, more) => {
  expect((await describe(content, more)).status).toBe(400);
});

const KEPT = [
  '<dmn>   rdf:type c:DecisionModel ;\r\n\t# blijft. Staan\r\n  :x """a . \n b""", 1.50 ; :y _:b0 .',
  ':in\\.1 a v:Input;:z [ :q "." ].',
  '_:b0 :z :a.b .',
  '<dmn> :later "ook" .',
  ':regel a :Iets, c:DecisionRule .',
];
const SERVICE = `@prefix : <https://example.org/> . PREFIX c: <${OLD}>
@prefix v: <http://purl.org/vocab/cpsv#> . @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
${KEPT[0]}
:dienst :noot "a cprmv:DecisionModel" ;    :logo <./assets/a.png> ; :een _:gedeeld ; :twee _:gedeeld . _:gedeeld :z 1 .
${KEPT.slice(1, 4).join('\n')}
@prefix : <https://example.org/anders/> .
${KEPT[4]} :slot :p :o .`;

test('--preserve-dmn rewrites the service, and ends with the DMN statements byte for byte', async () => {
  const { code, stdout, stderr } = await cprmv(
    'convert',
    join(folderWith({ 'dienst.ttl': SERVICE }), 'dienst.ttl'),
    '--format',
    'turtle',
    '--preserve-dmn',
  );
  expect([code, stderr]).toEqual([0, '']);
  const places = KEPT.map((text) => stdout.indexOf(text));
  expect(places).toEqual(places.toSorted((a, b) => a - b));
  expect(stdout.slice(0, places[0])).toMatch(/"a cprmv:DecisionModel" ;\n[^]*<\.\/assets\/a\.png>[^]*slot/);
  expect(fingerprint(await readBack(stdout, 'text/turtle'))).toEqual(
    fingerprint(await readBack(SERVICE, 'text/turtle')),
  );
});
