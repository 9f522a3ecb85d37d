import SparqlClient from 'sparql-http-client/ParsingClient.js';
import { expect, test } from 'vitest';
import { fingerprint, graphOf, RDF_FORMAT_NAMES } from '../support/rdf.js';
import { published, startOnline, startRepository, version, WORK } from '../support/repository.js';
import { BASE, startServer } from '../support/server.js';
import { ask, disagreements, PREFIXES, rowsOf } from '../support/sparql.js';

const { url, get } = await startServer();
const SET = `${BASE}/rules/BWBR9999901_2026-01-01_0`;
const query = (text, more = '') => get(`/sparql?query=${encodeURIComponent(PREFIXES + text)}${more}`);

test('the query for all models agrees with /v1/dmns', async () => {
  expect(await disagreements(url)).toEqual({ count: 4, wrong: [] });
});

test("a law's graph is what /rules gives, in every format", async () => {
  const expected = await graphOf(await get(`${SET}?format=turtle`));
  for (const name of [...RDF_FORMAT_NAMES, 'ntriples']) {
    expect(
      await graphOf(await query(`CONSTRUCT { ?s ?p ?o } WHERE { GRAPH <${SET}> { ?s ?p ?o } }`, `&format=${name}`)),
    ).toEqual(expected);
  }
});

test('a real client selects, asks and constructs', async () => {
  const client = new SparqlClient({ endpointUrl: `${url}/sparql` });
  const parts = `${PREFIXES} SELECT ?id { <${SET}/Artikel_3/lid_1> law:hasPart/rdf:rest*/rdf:first/law:id ?id } ORDER BY STR(?id)`;
  for (const operation of ['get', 'postUrlencoded', 'postDirect']) {
    expect((await client.query.select(parts, { operation })).map(({ id }) => id.value)).toEqual([
      'onderdeel a.',
      'onderdeel b.',
      'onderdeel c.',
    ]);
  }
  expect(await client.query.ask('ASK { ?s ?p "voorschot" }')).toBe(true);
  const item = `${SET}/Artikel_3/lid_1/onderdeel_a`;
  expect(fingerprint([...(await client.query.construct(`DESCRIBE <${item}>`))])).toEqual(
    await graphOf(await get(`${item}?format=turtle`)),
  );
});

test.each([
  ['xml', 'application/sparql-results+xml', '<literal>a,b</literal>'],
  ['csv', 'text/csv', 'x\r\n"a,b"\r\n'],
  ['tsv', 'text/tab-separated-values', '?x\n"a,b"\n'],
])('results come as %s', async (name, accept, piece) => {
  const text = 'SELECT ("a,b" AS ?x) {}';
  expect(await (await ask(url, text, { accept })).text()).toContain(piece);
  expect((await query(text, `&format=${name}`)).headers['content-type']).toContain(accept);
});

test('without a query it describes itself, and any origin may post', async () => {
  expect((await graphOf(await get('/sparql'))).join()).toContain(`#endpoint> <${BASE}/sparql>`);
  expect((await get('/sparql', {}, { method: 'OPTIONS' })).headers['access-control-allow-methods']).toContain('POST');
});

test('the editor gets its results without an envelope, and its endpoint is not called', async () => {
  const other = await startRepository();
  const body = JSON.stringify({ endpoint: other.url, query: 'SELECT (1 AS ?x) {}' });
  const { json } = await get('/v1/triplydb/query', { 'content-type': 'application/json' }, { method: 'POST', body });
  expect([json, other.calls]).toMatchObject([
    { success: true, head: { vars: ['x'] }, results: { bindings: [{ x: { value: '1' } }] } },
    [],
  ]);
});

const TWICE = '<urn:x:a> <urn:x:p> "1.50"^^<http://www.w3.org/2001/XMLSchema#decimal> . _:b <urn:x:q> <./los> .';
const twice = await startServer({ files: { 'a.ttl': TWICE, 'map/b c.ttl': TWICE, 'stuk.ttl': '<a> <b> .' } });
const [A, B] = [`${BASE}/data/a.ttl`, `${BASE}/data/map/b%20c.ttl`];

test.each(['', `FROM <${A}> FROM <${B}>`])(
  'a triple in two files counts once, and blank nodes stay apart: %s',
  async (from) => {
    expect(await rowsOf(twice.url, `SELECT ?s ${from} { ?s <urn:x:p> ?o FILTER(?o = 1.50) }`)).toHaveLength(1);
    expect(await rowsOf(twice.url, `SELECT DISTINCT ?s ${from} { ?s <urn:x:q> ?o }`)).toHaveLength(2);
  },
);

test('each file is a graph, and a bad one shows in a header', async () => {
  expect(await rowsOf(twice.url, 'SELECT DISTINCT ?g { GRAPH ?g { ?s ?p ?o } } ORDER BY ?g')).toEqual([
    { g: A },
    { g: B },
  ]);
  expect((await ask(twice.url, 'ASK {}')).headers.get('dataset-status')).toBe('incomplete');
});

test('blank nodes in a ring are not lost from a graph', async () => {
  const ring = 'CONSTRUCT { _:a <urn:x:p> _:b . _:b <urn:x:p> _:a } WHERE {}';
  expect((await query(ring)).text.trim().split('\n')).toHaveLength(2);
  expect((await query(ring, '&format=xml')).json.code).toBe('NOT_REPRESENTABLE');
});

test('FROM loads a rule set, also from the repository, for that query alone', async () => {
  const online = await startOnline(await startRepository(published(WORK, [version('2026-01-01_0')])));
  const texts = (from) =>
    rowsOf(online.url, `SELECT ?text ${from} { ?rule law:definition ?text FILTER(STR(?text) = "2026-01-01_0") }`);
  expect(await texts(`FROM <${BASE}/rules/${WORK}>`)).toEqual([{ text: '2026-01-01_0' }]);
  expect(await texts('')).toEqual([]);
  expect(await rowsOf(online.url, `SELECT * { GRAPH <${BASE}/rules/${WORK}> { ?s ?p ?o } }`)).toEqual([]);
  expect(
    await rowsOf(online.url, 'SELECT * FROM <https://example.org/voorbeeldregeling> { ?rule law:id "lid 2"@nl }'),
  ).toHaveLength(1);
  expect((await ask(online.url, `ASK FROM <${BASE}/rules/BWBR0000001> {}`)).status).toBe(404);
});

test('a graph that reaches the store in many chunks is whole, with its lists', async () => {
  const items = Array.from({ length: 3000 }, (_, at) => `"één ${at}"`).join(' ');
  const long = await startServer({ files: { 'a.ttl': `${TWICE} <urn:x:s> <urn:x:list> (${items}) .` } });
  const walk = 'SELECT (COUNT(DISTINCT ?item) AS ?n) { <urn:x:s> <urn:x:list>/rdf:rest*/rdf:first ?item }';
  expect(await rowsOf(long.url, `PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> ${walk}`)).toEqual([
    { n: '3000' },
  ]);
});
