import { expect, test } from 'vitest';
import { decision, model, SAMPLE } from '../support/models.js';
import { graphOf, RDF_FORMAT_NAMES } from '../support/rdf.js';
import { startRepository, status } from '../support/repository.js';
import { BASE, CPRMV, DEFINITION, PARTS, startServer } from '../support/server.js';
import { rowsOf } from '../support/sparql.js';

const sample = await startServer();

test('a DMN file is a decision model with its rows, cells and links to the law', async () => {
  const { json } = await sample.get('/rules/fietsvergoeding, jong');
  expect(json[`${CPRMV}isBasedOn`]).toBe(
    'https://wetten.overheid.nl/BWBR9999901_2026-01-01_0/Artikel_3/Lid_1/Onderdeel_a',
  );
  expect(Object.values(json[PARTS]).map((cell) => cell[DEFINITION])).toEqual(['< 21', 'false', '125.75']);
  expect((await sample.get('/rules/fietsvergoeding, fietsvergoeding, bedragen, jong, jong_uit')).json[DEFINITION]).toBe(
    '125.75',
  );
  const [first, ...rest] = await Promise.all(
    RDF_FORMAT_NAMES.map(async (name) => graphOf(await sample.get(`/rules/fietsvergoeding?format=${name}`))),
  );
  expect(first.join()).toContain(`#type> <${CPRMV}DecisionModel>`);
  for (const graph of rest) expect(graph).toEqual(first);
});

test('it is in the catalogue beside the model that Turtle describes, without its status, and in SPARQL', async () => {
  const id = `${BASE}/rules/fietsvergoeding`;
  const { data } = (await sample.get(`/v1/dmns/fietsvergoeding?id=${encodeURIComponent(id)}`)).json;
  expect([
    data.validationStatus,
    ...[...data.inputs, ...data.outputs].map(({ identifier, type }) => `${identifier} ${type}`),
  ]).toEqual([undefined, 'bakfiets Boolean', 'leeftijd Integer', 'bedrag Double']);
  expect(
    await rowsOf(sample.url, 'SELECT ?row { ?row law:isBasedOn ?law FILTER(STRENDS(STR(?law), "Onderdeel_c")) }'),
  ).toEqual([{ row: `${id}/fietsvergoeding/bedragen/bakfietser` }]);
});

test('the XML comes by the key of any decision', async () => {
  const { text, headers } = await sample.get('/v1/dmns/voorschot/xml');
  expect([text, headers['content-disposition']]).toEqual([SAMPLE, expect.stringContaining('filename="voorschot.dmn"')]);
  expect((await sample.get('/v1/dmns/geen/xml')).json.error.code).toBe('DMN_NOT_FOUND');
});

test('files with the same keys are all served, whatever their names; BPMN is passed over and a damaged model named', async () => {
  const twin = (number) => model(decision('deel', number) + decision('geheel', 'deel', 'deel'));
  const files = {
    'a.dmn': twin(1),
    b: twin(2),
    'c.bpmn': '<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"/>',
    'd.dmn': twin(3).slice(0, -5),
  };
  const { get } = await startServer({ files });
  expect((await get('/rules')).json.items.map(({ id }) => id)).toEqual(['geheel', 'geheel~2']);
  expect((await get('/v1/dmns/deel~2/xml')).text).toBe(twin(2));
  expect((await get('/health')).json).toMatchObject({
    problems: [{ file: 'd.dmn' }],
    warnings: [{ file: 'b' }, { file: 'b' }],
  });
});

test('cells without ids are numbered by position', async () => {
  const row = (text) =>
    `<rule><inputEntry><text>-</text></inputEntry><outputEntry><text>${text}</text></outputEntry></rule>`;
  const { get } = await startServer({
    files: { 'a.dmn': model(`<decision id="d"><decisionTable>${row(1)}${row(2)}</decisionTable></decision>`) },
  });
  expect((await get('/rules/d, row 2, column 2')).json[DEFINITION]).toBe('2');
});

// The DSO cannot be reached, so a server of the test's own stands in for it.
test("a DSO model comes with the caller's key, which goes nowhere else, and no other caller gets it", async () => {
  const other = await startRepository();
  const dso = await startRepository({
    '/toepasbareRegels/7/sttrBestand': (response, { headers }) =>
      headers['x-api-key'] === 'sleutel' ? response.end(SAMPLE) : status(403)(response),
    '/toepasbareRegels/8/sttrBestand': status(302, { location: other.url }),
  });
  const { get } = await startServer({
    offline: false,
    dsoUrl: dso.url,
    repositoryUrl: other.url,
    cellarUrl: other.url,
  });
  const path = '/rules/DSO_7_now_latest, jong_uit';
  const own = await get(path, { 'x-api-key': 'sleutel' });
  expect([own.json[DEFINITION], own.headers['cache-control']]).toEqual(['125.75', 'private, no-store']);
  expect([(await get(path)).status, (await get(path, { 'x-api-key': 'andere' })).status]).toEqual([401, 403]);
  expect([(await get('/rules/DSO_8', { 'x-api-key': 'sleutel' })).status, other.calls]).toEqual([502, []]);
});
