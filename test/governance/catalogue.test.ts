import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findCycles } from '../../src/model/cycles.js';
import { cprmv } from '../support/cli.js';
import { startRepository } from '../support/repository.js';
import { folderWith, startServer } from '../support/server.js';
import { PREFIXES } from '../support/sparql.js';

const sample = await startServer();
const data = async ({ get }, path) => (await get(path)).json.data;
const turtle = (text) => `${PREFIXES} PREFIX : <urn:x:> PREFIX old: <https://regels.overheid.nl/termen/>
  PREFIX new: <https://standaarden.open-regels.nl/standards/cprmv/0.4.1#> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> ${text}`;
const model = (name, more = '', identifier = name) =>
  `:${name} a cprmv:DecisionModel ; dct:identifier "${identifier}" ; dct:title "${name}" ; ${more} .\n`;

test('a model comes whole', async () => {
  const own = (name) => `https://example.org/fietsloket/${name}`;
  expect((await sample.get('/v1/dmns/fietsvergoeding')).json).toMatchObject({
    success: true,
    timestamp: expect.stringMatching(/\.\d{3}Z$/),
    data: {
      id: own('fietsvergoeding'),
      service: own('dienst'),
      organizationName: 'Fietsloket van Voorbeeldland',
      validationStatus: 'validated',
      validatedBy: own('organisatie'),
      validatedByName: 'Fietsloket van Voorbeeldland',
      validatedAt: '2026-01-05',
      inputs: [
        { identifier: 'bakfiets', type: 'Boolean', testValue: false },
        { identifier: 'leeftijd', testValue: 30 },
      ],
      outputs: [{ identifier: 'bedrag', testValue: 251.5 }],
      vendorCount: 1,
    },
  });
});

test.each([
  ['status=in-review', ['leeftijdsbepaling']],
  ['status=validated&organization=fietsloket van voorbeeldland', ['fietsvergoeding']],
  ['organisation=https://example.org/ander', []],
])('?%s keeps %j', async (query, identifiers) => {
  expect((await data(sample, `/v1/dmns?${query}`)).dmns.map(({ identifier }) => identifier)).toEqual(identifiers);
});

test.each([
  ['/v1/dmns/Fietsvergoeding', 404, 'NOT_FOUND'],
  ['/v1/niets', 404, 'NOT_FOUND'],
  ['/v1/dmns?status=goed', 400, 'INVALID_PARAM'],
])('%s is a problem in the envelope', async (path, status, code) => {
  expect((await sample.get(path)).json).toMatchObject({
    status,
    code,
    success: false,
    error: { code, message: expect.any(String) },
  });
});

test('an alias answers the same and names its successor, and endpoint is never fetched', async () => {
  const other = await startRepository();
  const { json, headers } = await sample.get(`/api/dmns?endpoint=${other.url}&refresh=1`);
  expect(json.data).toEqual({ ...(await data(sample, '/v1/dmns')), fromCache: false });
  expect([headers.deprecation, headers.link, other.calls]).toEqual(['true', '</v1/dmns>; rel="successor-version"', []]);
});

test('links between models go by name and by concept', async () => {
  const links = await data(sample, '/v1/dmns/enhanced-chain-links');
  expect(
    links.map(({ dmn1, dmn2, matchType, sharedConcept }) => [
      dmn1.identifier,
      dmn2.identifier,
      matchType,
      sharedConcept,
    ]),
  ).toEqual([
    ['fietsvergoeding', 'voorschot', 'semantic', 'https://example.org/fietsloket/begrip-vergoeding'],
    // To the model that Turtle describes, and to the DMN file.
    ['leeftijdsbepaling', 'fietsvergoeding', 'exact', 'leeftijd'],
    ['leeftijdsbepaling', 'fietsvergoeding', 'exact', 'leeftijd'],
  ]);
  expect(await data(sample, '/v1/chains')).toEqual({
    total: 1,
    chains: [
      {
        from: 'leeftijdsbepaling',
        connections: [{ to: 'fietsvergoeding', variable: 'leeftijd', variableType: 'Integer' }],
      },
    ],
  });
  const pairs = await data(sample, '/v1/dmns/semantic-equivalences');
  expect(pairs.map(({ concept1, concept2 }) => `${concept1.variable.identifier} ${concept2.label}`)).toEqual([
    'bedrag jaarbedrag',
    'jaarbedrag bedrag',
  ]);
});

test('vendors are listed, also by model', async () => {
  expect(await data(sample, '/v1/vendors')).toMatchObject({
    count: 1,
    vendorServices: [{ accessType: 'fair-use', provider: { name: 'Voorbeeldleverancier (fictief)' } }],
  });
  expect(await data(sample, '/v1/vendors/dmn/voorschot')).toEqual({
    vendorServices: [],
    count: 0,
    dmnIdentifier: 'voorschot',
  });
});

const awkward = await startServer({
  files: {
    'a.ttl': turtle(
      model('a', '', 'zelfde') +
        model('b', 'old:validationStatus "validated" ; old:validatedBy :naamloos ; old:implements :dienst', 'zelfde') +
        model('beide', 'a new:DecisionModel ; dct:title "tweede"') +
        model('oneens', 'ronl:validationStatus "validated" ; ronl:validatedAt "2026-01-01"') +
        model('hergebruikt', '', 'eerste') +
        ':dienst cv:hasCompetentAuthority :naamloos .',
    ),
    'b.ttl': turtle(
      model('beide', 'ronl:validationStatus "in-review"') +
        ':oneens ronl:validationStatus "in-review" .' +
        model('hergebruikt', 'ronl:validationStatus "validated"', 'tweede'),
    ),
  },
});

test('a model is its IRI, appears once, and keeps its own status', async () => {
  const { dmns } = await data(awkward, '/v1/dmns');
  expect(
    dmns.map(({ id, validationStatus, validatedAt }) => [id.slice(6), validationStatus, validatedAt].join()),
  ).toEqual(['beide,in-review,', 'hergebruikt,,', 'oneens,in-review,', 'a,,', 'b,validated,']);
  expect(dmns[4]).toMatchObject({
    service: 'urn:x:dienst',
    organization: 'urn:x:naamloos',
    validatedBy: 'urn:x:naamloos',
  });
  expect(dmns[4]).not.toHaveProperty('validatedByName');
  expect((await data(awkward, '/v1/dmns/tweede')).validationStatus).toBe('validated');
});

test('of two models with one identifier the first answers, with a link to the other', async () => {
  const { json, headers } = await awkward.get('/v1/dmns/zelfde');
  expect([json.data.id, (await data(awkward, /<(.*)>/.exec(headers.link)[1])).id]).toEqual(['urn:x:a', 'urn:x:b']);
});

test.each([
  [2, 'two-hop'],
  [3, 'three-hop'],
  [40, '40-hop'],
])('a ring of %i models is a cycle', async (length, type) => {
  const ring = Array.from(
    { length },
    (_, at) =>
      `${model(`m${at}`)} [] dct:identifier "v${at}" ; cpsv:isRequiredBy :m${at} . [] dct:identifier "v${(at + 1) % length}" ; cpsv:produces :m${at} .`,
  );
  const cycles = await data(await startServer({ files: { 'ring.ttl': turtle(ring.join('\n')) } }), '/v1/dmns/cycles');
  expect(cycles.map((cycle) => [cycle.path.length, cycle.type])).toEqual([[length, type]]);
});

test('the cycles of any small graph are those that trying every path finds', () => {
  const nodes = [0, 1, 2, 3, 4];
  const same = fc.property(fc.array(fc.subarray(nodes), { minLength: 5, maxLength: 5 }), (targets) => {
    const from = (path) =>
      targets[path.at(-1)].flatMap((next) =>
        next === path[0] ? [path] : next > path[0] && !path.includes(next) ? from([...path, next]) : [],
      );
    expect(findCycles(new Map(nodes.map((node) => [node, new Set(targets[node])]))).cycles).toEqual(
      nodes.flatMap((node) => from([node])),
    );
  });
  fc.assert(same, { seed: 4 });
});

test('cprmv check reports an unknown status, and a validated model without who and when', async () => {
  const folder = folderWith({
    'a.ttl': turtle(model('a', 'ronl:validationStatus "goed"') + model('b', 'old:validationStatus "validated"')),
  });
  const { code, stdout } = await cprmv('check', folder);
  expect([code, stdout.match(/error: .*/g).sort()]).toEqual([
    1,
    [
      expect.stringMatching(/<urn:x:a>.*must be validated, in-review/),
      expect.stringMatching(/<urn:x:b>.*by whom/),
      expect.stringMatching(/<urn:x:b>.*say when/),
    ],
  ]);
});
