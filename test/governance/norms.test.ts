import { expect, test } from 'vitest';
import { startServer } from '../support/server.js';
import { PREFIXES } from '../support/sparql.js';

const OLD = 'https://cprmv.open-regels.nl/0.3.0/';
const TYPE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type';
const norm = (name, path, value, more = '') =>
  `<urn:x:${name}> a cprmv:Rule ; cprmv:id "lid 1" ; cprmv:rulesetId "${path.split(/[_/]/)[0]}" ; cprmv:definition "€ ${value}"@nl ; cprmv:norm "${value}" ; cprmv:ruleIdPath "${path}" ; ${more} .\n`;
const { get } = await startServer({
  files: {
    'normen.ttl':
      PREFIXES +
      norm('a', 'A_2025-01-01_0, Artikel 1, lid 1', '1,00') +
      norm(
        'b',
        'A_2026-01-01_0, Artikel 1, lid 1',
        '2,00',
        'cprmv:per "maand" ; cprmv:contains [ a cprmv:Rule ; cprmv:id "onderdeel a" ; cprmv:definition "deel" ]',
      ) +
      norm('c', 'A_2027-01-01_0, Artikel 1, lid 1', '3,00') +
      norm('d', 'B/Artikel 1/lid 1', '4') +
      norm('d', 'B/Artikel 1/lid 1', '5') +
      '<urn:x:set> a cprmv:Dataset ; cprmv:rulesetId "A" ; dct:issued "2026-01-02T10:00:00Z" .',
  },
});
const values = async (path) => (await get(path)).json.data.rules.map((rule) => rule.norm);

test('a row has its keys in order', async () => {
  const [row] = (await get('/v1/norms?applicable_date=2026-01-01')).json.data.rules;
  expect(Object.entries(row)).toEqual([
    [TYPE, `${OLD}Rule`],
    [`${OLD}id`, 'lid 1'],
    [`${OLD}definition`, '€ 2,00'],
    [
      `${OLD}contains`,
      { 'onderdeel a': { [TYPE]: `${OLD}Rule`, [`${OLD}id`]: 'onderdeel a', [`${OLD}definition`]: 'deel' } },
    ],
    ['norm', '2,00'],
    ['per', 'maand'],
    ['rulesetid', 'A'],
    ['applicable_date', '2026-01-01'],
    ['rulesetid_index', 0],
    ['rule_id_path', 'A_2026-01-01_0, Artikel 1, lid 1'],
    ['rule_id_path_key', 'A, Artikel 1, lid 1'],
  ]);
});

test('a subject with several norms gives the first, and loses none', async () => {
  expect((await get('/v1/norms?rulesetid=B')).json.data).toMatchObject({
    total: 1,
    aggregations: { norms_per_rulesetid: { B: 1 } },
    rules: [
      { norm: '4', applicable_date: null, rule_id_path_key: null, other_values: [{ definition: '€ 5', norm: '5' }] },
    ],
  });
});

test.each([
  ['/v1/norms', ['1,00', '2,00', '3,00', '4']],
  ['/v2/norms', ['2,00']],
  ['/v2/norms?valid_on=2025-12-31', ['1,00']],
  ['/v2/norms?valid_on=2024-12-31', []],
])('%s gives %j', async (path, expected) => expect(await values(path)).toEqual(expected));

test('the keys are in the version that is asked for, whatever the data has', async () => {
  expect((await get('/v2/norms')).json.data.rules[0][TYPE]).toBe(
    'https://standaarden.open-regels.nl/standards/cprmv/0.4.1#Rule',
  );
  expect((await get('/v1/norms?cprmv_version=0.3.2')).json.data.rules[0][TYPE]).toBe(
    'https://cprmv.open-regels.nl/0.3.2/Rule',
  );
});

test('only rule sets with a known publication may be cached', async () => {
  const { headers, json } = await get('/v1/norms?rulesetid=A');
  expect(json.data.dataset_versions).toEqual({
    A: [{ version: null, published_at: '2026-01-02T10:00:00Z', title: null }],
  });
  expect(headers).toMatchObject({
    etag: expect.stringMatching(/^"\w{8}"$/),
    'last-modified': 'Fri, 02 Jan 2026 10:00:00 GMT',
    'cache-control': 'public, max-age=3600',
  });
  expect((await get('/v1/norms?rulesetid=A', { 'if-none-match': headers.etag })).status).toBe(304);
  const all = await get('/v1/norms');
  expect([all.headers.etag, all.headers['cache-control']]).toEqual([undefined, 'no-cache']);
});

test.each([
  '/v1/norms?rulesetid=a b',
  '/v1/norms?applicable_date=1-1-2026',
  '/v2/norms?valid_on=2026-02-30',
  '/v2/norms?applicable_date=2026-01-01',
  '/v1/norms?cprmv_version=9',
])('%s is refused', async (path) =>
  expect((await get(path)).json).toMatchObject({ status: 400, error: { code: 'INVALID_PARAM' } }),
);
