import { expect, test } from 'vitest';
import { startRepository } from '../support/repository.js';
import { BASE, startServer } from '../support/server.js';
import { ask, rowsOf } from '../support/sparql.js';

const ENDLESS = 'SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }';
const { url, get } = await startServer({
  sparqlTimeout: '1',
  sparqlRows: '5',
  sparqlResultMb: '0.01',
  sparqlQueue: '2',
  maxBodyMb: '0.2',
});
const problem = async (query, headers = {}) => (await ask(url, query, headers)).json();

test.each([
  ['SELECT * {\n  ?s ?p ?o ?x }', 2, 12, '"?x" is not expected'],
  ['ASK { ?s ?p ?o', 1, 15, 'ends too early'],
  ['ASK {\n ?s geen:p ?o }', 2, 5, 'Unknown prefix: geen'],
])('%j is a 400 with its position', async (query, line, column, cause) => {
  const { json } = await get(`/sparql?query=${encodeURIComponent(query)}`);
  expect(json).toMatchObject({ status: 400, line, column, message: expect.stringContaining(cause) });
});

test('updates and SERVICE are refused wherever they stand, and nothing is called', async () => {
  const other = await startRepository();
  const service = `SERVICE SILENT <${other.url}> { ?s ?p ?o }`;
  const codes = [];
  for (const query of [
    `LOAD <${other.url}>`,
    'INSERT DATA { <a> <b> <c> }',
    `ASK { ${service} }`,
    `SELECT (EXISTS { { SELECT * { ${service} } } } AS ?x) {}`,
    `ASK { # \\u000A ${service}\n }`,
  ]) {
    codes.push((await problem(query)).code);
  }
  expect(codes).toEqual(['READ_ONLY', 'READ_ONLY', 'SERVICE_REFUSED', 'SERVICE_REFUSED', 'INVALID_QUERY']);
  expect([await rowsOf(url, `SELECT * FROM <${other.url}/a.ttl> { ?s ?p "SERVICE" }`), other.calls]).toEqual([[], []]);
});

test('an endless query is stopped; rules are served meanwhile, and the query behind it gets its answer', async () => {
  await ask(url, 'ASK {}');
  const order = [];
  const noted = (name, answer) => answer.finally(() => order.push(name));
  const [endless, behind, rule] = await Promise.all([
    noted('endless', problem(ENDLESS)),
    noted('behind', rowsOf(url, 'SELECT ?s { ?s dct:identifier "fietsloket" }')),
    noted('rule', get('/rules/BWBR9999901/Artikel_3')),
  ]);
  expect([endless.code, behind.length, rule.status, order.indexOf('rule') < order.indexOf('endless')]).toEqual([
    'QUERY_TIMEOUT',
    1,
    200,
    true,
  ]);
  expect(await rowsOf(url, 'SELECT ?s { ?s dct:identifier "fietsloket" }')).toEqual(behind);
});

test('past the length of the queue, a query is refused', async () => {
  const slow = ask(url, ENDLESS);
  await expect
    .poll(async () => (await Promise.all([1, 2, 3, 4].map(() => ask(url, 'ASK {}')))).map(({ status }) => status))
    .toContain(503);
  expect((await slow).status).toBe(504);
});

test.each([
  'application/sparql-results+json',
  'application/sparql-results+xml',
  'text/csv',
  'text/tab-separated-values',
])('a result in %s may have as many rows as the limit, and no more', async (accept) => {
  const rows = (count) => `SELECT ?x { VALUES ?x { ${'"a\\n\\"}<result>\\\\" '.repeat(count)} } }`;
  expect((await ask(url, rows(5), { accept })).status).toBe(200);
  expect((await problem(rows(6), { accept })).detail).toContain('--sparql-rows');
});

test('a large result, a large body and deep nesting are refused', async () => {
  expect((await problem('CONSTRUCT WHERE { ?s ?p ?o }')).detail).toContain('--sparql-result-mb');
  expect((await problem(`ASK {} ${' '.repeat(300_000)}`)).code).toBe('PAYLOAD_TOO_LARGE');
  expect((await problem(`ASK { FILTER(${'1 + ('.repeat(20_000)}1${')'.repeat(20_000)}) }`)).code).toMatch(
    /INVALID_QUERY|TOO_MUCH_WORK|QUERY_TIMEOUT/,
  );
  expect((await problem('ASK {}')).boolean).toBe(true);
});

test('data that the store cannot hold points to an external one, and FROM still works', async () => {
  const small = await startServer({ sparqlTriples: '400' });
  expect(await (await ask(small.url, 'ASK {}')).json()).toMatchObject({
    status: 507,
    detail: expect.stringContaining('CPRMV_SPARQL_URL'),
  });
  for (const year of [2025, 2026]) {
    expect(
      await rowsOf(small.url, `SELECT * FROM <${BASE}/rules/BWBR9999901_${year}-01-01_0> { ?s law:id "Artikel 3"@nl }`),
    ).toHaveLength(1);
  }
});
