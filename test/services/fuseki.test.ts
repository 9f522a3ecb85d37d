import { cpSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { startFuseki } from '../../scripts/fuseki.js';
import { MAIN, run } from '../support/cli.js';
import { corpus } from '../support/corpus.js';
import { graphOf } from '../support/rdf.js';
import { BASE, folderWith, startServer } from '../support/server.js';
import { ask, disagreements, rowsOf } from '../support/sparql.js';
import { CLIENT_QUERIES } from './client-queries.js';

const data = folderWith();
for (const folder of ['data', corpus('ttl')])
  cpSync(folder, data, { recursive: true, filter: (path) => !path.includes('basisbekostiging') });

const CREDENTIALS = 'beheer:proef';
const fuseki = await startFuseki(folderWith({ passwd: 'beheer: proef\n' }), ['--passwd', 'passwd', '--auth', 'basic']);
afterAll(() => fuseki.stop());

const publish = (credentials) =>
  run(process.execPath, [MAIN, 'publish', '--to', `${fuseki.url}/data`, '--data', data, '--base-url', BASE], {
    env: { ...process.env, CPRMV_SPARQL_CREDENTIALS: credentials },
  });
const first = await publish(CREDENTIALS);
const embedded = await startServer({ data: [data] });
const external = await startServer({
  data: [data],
  sparqlUrl: `${fuseki.url}/sparql`,
  sparqlCredentials: CREDENTIALS,
  sparqlTimeout: '5',
});

/** Stores spell numbers and times in their own ways. */
const byValue = (text) =>
  /^-?[\d.]+(?:e-?\d+)?$/i.test(text) ? Number(text) : /^[\d-]{10}T/.test(text) ? Date.parse(text) : text;
const inAnyOrder = async ({ url }, query) =>
  (await rowsOf(url, query))
    .map((row) =>
      JSON.stringify(
        Object.entries(row)
          .sort()
          .map(([name, text]) => [name, byValue(text)]),
      ),
    )
    .sort();

test('publish shows its progress, and a second run changes nothing', async () => {
  expect(first).toMatchObject({ code: 0, stdout: expect.stringMatching(/^\[1\/\d+\] \S+: \d+ triples\n/) });
  const before = await inAnyOrder(external, CLIENT_QUERIES['every graph']);
  expect((await publish(CREDENTIALS)).code).toBe(0);
  expect(await inAnyOrder(external, CLIENT_QUERIES['every graph'])).toEqual(before);
});

test('publish with a wrong password says what to set, and does not show it', async () => {
  const { code, stderr } = await publish('beheer:verkeerd');
  expect([code, stderr.includes('CPRMV_SPARQL_CREDENTIALS'), stderr.includes('verkeerd')]).toEqual([1, true, false]);
});

test.each(Object.entries(CLIENT_QUERIES))('%s: the same rows here and on Fuseki', async (_, query) => {
  const rows = await inAnyOrder(embedded, query);
  expect(rows.length).toBeGreaterThan(0);
  expect(await inAnyOrder(external, query)).toEqual(rows);
});

test('the query for all models agrees with /v1/dmns on both', async () => {
  for (const { url } of [embedded, external]) expect(await disagreements(url)).toEqual({ count: 20, wrong: [] });
});

test('FROM and a graph result go through to Fuseki', async () => {
  const set = `${BASE}/rules/BWBR9999901_2026-01-01_0`;
  const query = encodeURIComponent(`CONSTRUCT { ?s ?p ?o } FROM <${set}> WHERE { ?s ?p ?o }`);
  expect(await graphOf(await external.get(`/sparql?format=json-ld&query=${query}`))).toEqual(
    await graphOf(await embedded.get(`${set}?format=turtle`)),
  );
});

test('the guard stands before Fuseki too', async () => {
  const codeOf = async (query) => (await (await ask(external.url, query)).json()).code;
  expect(await codeOf(`ASK { SERVICE <${embedded.url}/sparql> {} }`)).toBe('SERVICE_REFUSED');
  expect(await codeOf('CLEAR ALL')).toBe('READ_ONLY');
  expect(await codeOf('SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }')).toBe('QUERY_TIMEOUT');
  await fuseki.stop();
  expect(await codeOf('ASK {}')).toBe('UPSTREAM_FAILED');
});
