import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { addressOf, pathOf } from '../../src/model/address.js';
import { walk } from '../../src/model/rule.js';
import { locateRule, readPath } from '../../src/service/rules.js';
import { read } from '../readers/read.js';
import { corpus, filesIn, SHARED } from '../support/corpus.js';
import { BASE, DEFINITION, ID, PARTS, startServer } from '../support/server.js';

const FOLDERS = ['cvdr', 'formex', 'bwb-legacy', 'bwb-stripped'];
const { url, get, services } = await startServer({ data: [...FOLDERS, 'wti', 'manifest'].map((name) => corpus(name)) });
const { store } = services;
const { byId, problems } = store.catalogue;
const load = (id) => store.load(byId.get(id));
const squash = (text = '') => text.replace(/[\s"]/g, '');
const contentOf = (set) =>
  Array.from(walk(set.root), ({ id, kind, title, definition, postDefinition }) =>
    JSON.stringify([kind === 'set' || id, kind, title, definition, postDefinition]),
  );

test('no file is a problem, and each act has its CELEX number and its annexes', () => {
  expect([...problems.values()]).toEqual([]);
  const acts = [...byId.values()].filter(({ header }) => header.method === 'cellarfmx4');
  expect(Object.fromEntries(acts.map(({ header, sources }) => [header.id, sources.length]))).toEqual({
    '02006R1907-20251023': 1,
    '02016R0679-20160504': 1,
    '32008R1137': 3,
    '32011R1319': 3,
    '32011R1319~2': 3,
    '32016R0679': 1,
    '32017R1001': 4,
    '32024R0903': 2,
    '32024R1689': 14,
  });
});

test.each(FOLDERS)('all text and all articles of %s come back', async (folder) => {
  const tool = join(SHARED, 'tools', 'check_corpus.py');
  const { stdout } = await promisify(execFile)('python3', [tool, url, ...filesIn(folder)]).catch((error) => error);
  expect(stdout).toMatch(/^text (\d+)\/\1 \(100.00%\), articles (\d+)\/\2 \(100.00%\)$/m);
});

test('every CVDR and Formex path of the Python API answers with the same rule', async () => {
  const rows = readFileSync(corpus('original', 'paths.tsv'), 'utf8')
    .split('\n')
    .filter((line) => /^(?:cvdr|formex)\//.test(line))
    .map((line) => line.split('\t'));
  const misses = [];
  for (const [file, path, start] of rows) {
    const { header } = [...byId.values()].find(({ sources }) => sources[0].name === basename(file));
    const { json } = await get(`/rules/${encodeURIComponent(`${header.id}|${path}`)}?path_delimiter=%7C`);
    const isRight =
      squash(json[ID]) === squash(path.split('|').at(-1)) && squash(json[DEFINITION]).startsWith(squash(start));
    if (!isRight) misses.push([file, path, json[ID], json[DEFINITION]]);
  }
  expect(rows.length).toBeGreaterThan(900);
  expect(misses).toEqual([]);
});

test('Annex III of the AI Act is whole', async () => {
  const { json, text } = await get('/rules/32024R1689, ANNEX III?strict=true');
  expect(Object.keys(json[PARTS])).toEqual([1, 2, 3, 4, 5, 6, 7, 8].map((number) => `onderdeel ${number}.`));
  const [, body] = readFileSync(corpus('formex', 'L_202401689EN.012701.fmx.xml'), 'utf8').split('</BIB.INSTANCE>');
  const pieces = body.split(/<[^>]*>/).map(squash);
  expect(pieces.filter((piece) => !squash(text).includes(piece))).toEqual([]);
});

test('a re-indented act gives the rules of the original', async () => {
  expect(contentOf(await load('32011R1319~2'))).toEqual(contentOf(await load('32011R1319')));
});

test.each([...byId.keys()])('each IRI and path of %s is unique and gives back its rule', async (id) => {
  const set = await load(id);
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

test.each([...byId.keys()])('%s has the same rules when it is read back from Turtle', async (id) => {
  const { body } = await get(`/rules/${id}?format=turtle`);
  const { set } = await read(body, { name: 'law.ttl' });
  expect(contentOf(set)).toEqual(contentOf(await load(id)));
});
