import { expect, test } from 'vitest';
import { readBack } from '../support/rdf.js';
import { BASE, startServer } from '../support/server.js';

// The cases of the W3C protocol suite that apply to a read-only endpoint, under their names there.
const names = ['een', 'twee', 'drie'];
const { get } = await startServer({
  files: Object.fromEntries(names.map((name) => [`${name}.nt`, `<urn:x:${name}> <urn:x:is> "${name}" .`])),
});
const [ONE, TWO, THREE] = names.map((name) => `${BASE}/data/${name}.nt`);

const search = (pairs) => new URLSearchParams(pairs).toString();
const byGet = (query, pairs = []) => get(`/sparql?${search([['query', query], ...pairs])}`);
const post = (type, body, pairs = [], method = 'POST') =>
  get(`/sparql?${search(pairs)}`, type ? { 'content-type': type } : {}, { method, body });
const [FORM, DIRECT, UPDATE] = [
  'application/x-www-form-urlencoded',
  'application/sparql-query',
  'application/sparql-update',
];

const defaults = (...graphs) => graphs.map((graph) => ['default-graph-uri', graph]);
const named = (...graphs) => graphs.map((graph) => ['named-graph-uri', graph]);
const ONLY_TWO = 'ASK { ?a ?p "een" . ?b ?p "twee" FILTER NOT EXISTS { ?c ?p "drie" } }';
const ONLY_TWO_NAMED =
  'ASK { GRAPH ?g { ?a ?p "een" } GRAPH ?h { ?b ?p "twee" } FILTER NOT EXISTS { GRAPH ?i { ?c ?p "drie" } } }';

test.each([
  ['query_get', () => byGet('ASK {}', defaults('http://nooit.example/geladen'))],
  ['query_post_form', () => post(FORM, search({ query: 'ASK {}' }))],
  ['query_post_direct', () => post(DIRECT, 'ASK {}')],
  ['query_dataset_default_graphs_get', () => byGet(ONLY_TWO, defaults(ONE, TWO))],
  ['query_dataset_default_graphs_post', () => post(DIRECT, ONLY_TWO, defaults(ONE, TWO))],
  ['query_dataset_named_graphs_get', () => byGet(ONLY_TWO_NAMED, named(ONE, TWO))],
  ['query_dataset_named_graphs_post', () => post(FORM, search([['query', ONLY_TWO_NAMED], ...named(ONE, TWO)]))],
  [
    'query_dataset_full',
    () => post(DIRECT, ONLY_TWO_NAMED.replace('{', '{ ?x ?p "drie" .'), [...defaults(THREE), ...named(ONE, TWO)]),
  ],
  ['query_multiple_dataset', () => post(DIRECT, ONLY_TWO.replace('ASK', `ASK FROM <${THREE}>`), defaults(ONE, TWO))],
])('%s', async (_, send) => {
  expect((await send()).json).toMatchObject({ boolean: true });
});

test.each([
  ['query_content_type_select', 'SELECT (1 AS ?x) {}', 'application/sparql-results+json'],
  ['query_content_type_ask', 'ASK {}', 'application/sparql-results+json'],
  ['query_content_type_describe', 'DESCRIBE <urn:x:een>', 'text/turtle'],
  ['query_content_type_construct', 'CONSTRUCT { <s> <p> 1 } WHERE {}', 'text/turtle'],
])('%s', async (_, query, type) => {
  const { status, headers, text } = await post(DIRECT, query);
  expect([status, headers['content-type'].split(';')[0]]).toEqual([200, type]);
  if (type === 'text/turtle') expect(await readBack(text, type)).toHaveLength(1);
});

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

test.each([
  ['bad_query_method', () => post(DIRECT, 'ASK {}', [], 'PUT'), 405],
  ['bad_multiple_queries', () => byGet('ASK {}', [['query', 'SELECT * {}']]), 400],
  ['bad_query_wrong_media_type', () => post('text/plain', 'ASK {}'), 415],
  ['bad_query_missing_form_type', () => post(undefined, search({ query: 'ASK {}' })), 415],
  ['bad_query_missing_direct_type', () => post(undefined, 'ASK {}'), 415],
  ['bad_query_non_utf8', () => post(`${DIRECT}; charset=UTF-16`, utf16('ASK {}')), 415],
  ['bad_query_syntax', () => byGet('ASK {'), 400],
  ['bad_update_get', () => get(`/sparql?${search({ update: 'CLEAR ALL' })}`), 400],
  ['bad_multiple_updates', () => post(FORM, 'update=CLEAR+NAMED&update=CLEAR+DEFAULT'), 400],
  ['bad_update_wrong_media_type', () => post('text/plain', 'CLEAR ALL'), 415],
  ['bad_update_missing_form_type', () => post(undefined, 'update=CLEAR+ALL'), 415],
  ['bad_update_non_utf8', () => post(`${UPDATE}; charset=UTF-16`, utf16('CLEAR ALL')), 400],
  ['bad_update_syntax', () => post(FORM, 'update=CLEAR+NERGENS'), 400],
  [
    'bad_update_dataset_conflict',
    () => post(UPDATE, `WITH <${ONE}> DELETE { ?s ?p ?o } WHERE { ?s ?p ?o }`, [['using-named-graph-uri', TWO]]),
    400,
  ],
])('%s', async (_, send, status) => {
  expect((await send()).json).toMatchObject({ status, message: expect.any(String) });
});
