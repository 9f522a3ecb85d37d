import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { Parser } from 'n3';
import { expect, test } from 'vitest';
import { addressOf, pathOf } from '../../src/model/address.js';
import { walk } from '../../src/model/rule.js';
import { locateRule, readPath } from '../../src/service/rules.js';
import { corpus, filesIn, SHARED } from '../support/corpus.js';
import { BASE, DEFINITION, ID, startServer } from '../support/server.js';

const { url, get, services } = await startServer({ data: [corpus('bwb')] });
const { store } = services;
const setIdOf = (file) => basename(file, '.xml');
const squash = (text = '') => text.replace(/[\s"]/g, '');

test('all text and all articles come back', async () => {
  const tool = join(SHARED, 'tools', 'check_corpus.py');
  const { stdout } = await promisify(execFile)('python3', [tool, url, ...filesIn('bwb')]);
  expect(stdout).toMatch(/^text (\d+)\/\1 \(100.00%\), articles (\d+)\/\2 \(100.00%\)$/m);
});

test('every path of the Python API answers with the same rule', async () => {
  const rows = readFileSync(corpus('original', 'paths.tsv'), 'utf8')
    .split('\n')
    .filter((line) => line.startsWith('bwb/'))
    .map((line) => line.split('\t'));
  const misses = [];
  for (const [file, path, start] of rows) {
    const { json } = await get(`/rules/${encodeURIComponent(`${setIdOf(file)}|${path}`)}?path_delimiter=%7C`);
    const isRight =
      squash(json[ID]) === squash(path.split('|').at(-1)) && squash(json[DEFINITION]).startsWith(squash(start));
    if (!isRight) misses.push([file, path, json[ID], json[DEFINITION]]);
  }
  expect(rows.length).toBeGreaterThan(4000);
  expect(misses).toEqual([]);
});

test.each(filesIn('bwb').map(setIdOf))('each IRI and path of %s is unique and gives back its rule', async (id) => {
  const set = await store.load(store.catalogue.byId.get(id));
  const rules = [...walk(set.root)];
  const iris = rules.map((rule) => addressOf(BASE, set, rule).slice(`${BASE}/rules/`.length));
  const paths = rules.map((rule) => encodeURIComponent(pathOf(set, rule)));
  for (const addresses of [iris, paths]) {
    const misses = [];
    for (const [order, address] of addresses.entries()) {
      const { rule } = await locateRule(store, { path: readPath(store, address) });
      if (rule.order !== order) misses.push(address);
    }
    expect(misses).toEqual([]);
    expect(new Set(addresses).size).toBe(rules.length);
  }
});

test.each(['420bis', '420quater'])('lid 1 of article %s is not the article with .1', async (number) => {
  const set = 'BWBR0001854_2021-07-01_0';
  const { items } = (await get(`/articles/${set}`)).json;
  for (const [path, key, id, iri] of [
    [`Artikel ${number}, lid 1`, `${number}§1`, { artikel: number, lid: '1' }, `Artikel_${number}/lid_1`],
    [`Artikel ${number}.1`, `${number}.1`, { artikel: `${number}.1` }, `Artikel_${number}.1`],
  ]) {
    const { json, headers } = await get(`/rules/${set}, ${path}?strict=true`);
    expect(headers['content-location']).toContain(`/rules/${set}/${iri}`);
    expect(items.filter((item) => item.key === key)).toMatchObject([{ id, text: json[DEFINITION] }]);
  }
});

test('unformat reads a norm of the Participatiewet', async () => {
  const pattern = encodeURIComponent('{situatie:param_value}: € {norm:param_value};');
  const { json } = await get(`/rules/BWBR0015703_2026-01-01_0, Artikel 20, lid 1, onderdeel a.?unformat=${pattern}`);
  expect(json.norm).toBe('345,99');
});

test('the 30 norms of the Participatiewet stand in the rule at their path', async () => {
  const file = filesIn('ttl').find((name) => basename(name).startsWith('Normenbrief-incl-'));
  const text = readFileSync(file, 'utf8').replace(/<[^<>"\n]*>/g, (iri) => iri.replaceAll(' ', '%20'));
  const quads = new Parser({ baseIRI: BASE }).parse(text);
  const valueOf = (subject, name) =>
    quads.find((quad) => quad.subject.equals(subject) && quad.predicate.value.endsWith(`/${name}`)).object.value;
  const norms = quads.filter(
    ({ predicate, object }) => predicate.value.endsWith('/ruleIdPath') && object.value.startsWith('BWBR0015703_2026'),
  );
  expect(norms).toHaveLength(30);
  for (const { subject, object } of norms) {
    const { json } = await get(`/rules/${object.value}?strict=true`);
    expect.soft(json[DEFINITION], object.value).toContain(valueOf(subject, 'norm'));
    expect.soft(squash(json[DEFINITION]), object.value).toContain(squash(valueOf(subject, 'definition')));
  }
});
