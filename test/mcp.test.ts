import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bounded, MOST_CHARACTERS } from '../src/mcp/bounded.js';
import { atFileEnd } from './support/clean-up.js';
import { MAIN } from './support/cli.js';
import { article, law } from './support/laws.js';
import { post, SAMPLE } from './support/models.js';
import { BASE, folderWith, startServer } from './support/server.js';

const long = folderWith({ 'lang.xml': law(article(1, 'woord '.repeat(9000))) });
const server = await startServer({ data: ['data', long] });
const SET = `${BASE}/rules/BWBR9999901_2026-01-01_0`;
const ITEM = `${SET}/Artikel_3/lid_1/onderdeel_a`;
const cited = { iri: ITEM, text: 'een fietser jonger dan 21 jaar: € 125,75;' };
const having = (one) => expect.arrayContaining([expect.objectContaining(one)]);

const CALLS = [
  ['list_rule_sets', {}, { items: having({ iri: SET }) }],
  ['find_rules', { words: 'jonger', law: 'BWBR9999901' }, { items: having({ iri: ITEM }) }],
  [
    'get_rule',
    { path: 'BWBR9999901, Artikel 3, lid 1, onderdeel a.' },
    { ...cited, continues: expect.stringMatching(/:$/) },
  ],
  ['get_rule', { path: ITEM }, cited],
  [
    'get_rule',
    { path: 'BWBR9999800' },
    { truncated: expect.any(String), text: expect.stringMatching(/characters left out]$/) },
  ],
  [
    'resolve_citation',
    { citation: 'art. 3 lid 1 onder a Voorbeeldwet fietsvergoeding', date: '2025-06-01' },
    { text: expect.stringContaining('120,50') },
  ],
  ['get_contents', { path: 'BWBR9999901/Hoofdstuk_2' }, { items: having({ iri: `${SET}/Artikel_3` }) }],
  ['get_history', { path: ITEM }, { items: [{ validFrom: '2025-01-01' }, { iri: SET, changed: true }] }],
  ['diff_versions', { path: ITEM }, { changes: [{ iri: ITEM, after: cited.text }] }],
  ['get_impact', { law: 'BWBR9999901' }, { affected: having({ kind: 'norm', rule: ITEM }) }],
  [
    'query_sparql',
    { query: `SELECT ?id FROM <${SET}> { <${ITEM}> ?p ?id FILTER(STRENDS(STR(?p), "#id")) }` },
    { lines: ['?id', '"onderdeel a."@nl'] },
  ],
  ['list_decisions', {}, { items: having({ key: 'fietsvergoeding', runnable: true, validationStatus: 'validated' }) }],
  ['validate_model', { xml: SAMPLE.replace('&lt; 21', '&lt; 30') }, { valid: false, summary: { errors: 1 } }],
  [
    'explain_decision',
    { key: 'fietsvergoeding', variables: { leeftijd: 20, bakfiets: false } },
    { result: [{ bedrag: 125.75 }], trace: [{ firedRows: [{ provisions: [cited] }] }] },
  ],
];

const args = [MAIN, 'mcp', '--offline', '--data', 'data', '--data', long, '--base-url', BASE, '--state', folderWith()];
describe.each([
  ['HTTP', () => new StreamableHTTPClientTransport(new URL(`${server.url}/mcp`))],
  ['stdio', () => new StdioClientTransport({ command: process.execPath, args, stderr: 'ignore' })],
])('the official client over %s', async (_, transport) => {
  const client = new Client({ name: 'test', version: '0' });
  await client.connect(transport());
  atFileEnd(() => client.close());
  async function call(name, input) {
    const { isError = false, content } = await client.callTool({ name, arguments: input });
    return { isError, ...JSON.parse(content[0].text) };
  }

  test('lists the tools that are called here, all read-only', async () => {
    const { tools } = await client.listTools();
    expect(tools.map(({ name, annotations }) => [name, annotations.readOnlyHint])).toEqual(
      [...new Set(CALLS.map(([name]) => name))].map((name) => [name, true]),
    );
  });

  test.each(CALLS)('calls %s', async (name, input, expected) => {
    expect(await call(name, input)).toMatchObject({ isError: false, ...expected });
  });

  test('gets a refusal with its cause', async () => {
    expect(await call('get_rule', { path: 'BWBR9999901, Artikel 33' })).toMatchObject({
      isError: true,
      nearest: having({ id: 'Artikel 3' }),
    });
    expect(await call('query_sparql', { query: 'CLEAR ALL' })).toMatchObject({ isError: true, code: 'READ_ONLY' });
  });
});

test('there is no stream to open, and what is no message is refused', async () => {
  expect([(await server.get('/mcp')).status, (await post(server, '/mcp', { jsonrpc: '1' })).status]).toEqual([
    405, 400,
  ]);
});

test('an answer is whole, or within the bound and marked', () => {
  const property = fc.property(fc.jsonValue({ maxDepth: 3 }), fc.nat(3000), (value, times) => {
    const answer = { items: Array(times).fill(value) };
    const text = bounded(answer);
    expect(text.length).toBeLessThanOrEqual(MOST_CHARACTERS);
    expect(text === JSON.stringify(answer)).toBe(!JSON.parse(text).truncated);
  });
  fc.assert(property, { seed: 8, numRuns: 50 });
});
