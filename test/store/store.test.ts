import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { article, law } from '../support/laws.js';
import { DEFINITION, folderWith, startServer } from '../support/server.js';

const numbered = (number) => law(article(1, `wet ${number} ${'tekst '.repeat(5000)}`), { id: `BWBR999980${number}` });
const five = Object.fromEntries([0, 1, 2, 3, 4].map((number) => [`${number}.xml`, numbered(number)]));

test('nothing is loaded before it is asked for, and requests at the same time share one load', async () => {
  const { get, services } = await startServer({ files: five });
  expect((await get('/health')).json.memory.items).toBe(0);
  const [source] = services.store.catalogue.byId.get('BWBR9999800_2025-01-01_0').sources;
  const read = source.bytes;
  let reads = 0;
  source.bytes = () => (reads++, read());
  const answers = await Promise.all(Array.from({ length: 30 }, () => get('/rules/BWBR9999800/Artikel_1')));
  expect([reads, new Set(answers.map(({ status }) => status))]).toEqual([1, new Set([200])]);
});

test('the budget holds, and what was dropped loads again', async () => {
  const { get } = await startServer({ files: five, memoryMb: '0.1', responseCacheMb: '0' });
  for (const number of [0, 1, 2, 3, 4, 0, 1]) {
    expect((await get(`/rules/BWBR999980${number}/Artikel_1`)).json[DEFINITION]).toMatch(`wet ${number} `);
  }
  const { items, bytes, budget } = (await get('/health')).json.memory;
  expect([items, bytes <= budget]).toEqual([2, true]);
});

test('a bad file is named with its line in the log and in /health, and the rest is served', async () => {
  const { get, logged } = await startServer({
    files: { ...five, 'map/1.xml': numbered(5).replace('</al>', '</la>'), 'lees.txt': 'Hallo' },
  });
  const problem = { file: 'map/1.xml', line: 4 };
  expect((await get('/health')).json).toMatchObject({
    ruleSets: 5,
    problems: [{ ...problem, message: expect.stringContaining('well-formed') }],
  });
  expect(logged).toContainEqual(expect.objectContaining(problem));
  expect((await get('/rules/BWBR9999805')).json).toMatchObject({ status: 422, ...problem });
});

test('files that claim one id are all served', async () => {
  const { get } = await startServer({ files: { 'b.xml': law(article(1, 'b')), 'a.xml': law(article(1, 'a')) } });
  const textOf = async (id) => (await get(`/rules/${id}/Artikel_1`)).json[DEFINITION];
  expect([await textOf('BWBR9999800'), await textOf('BWBR9999800_2025-01-01_0~2')]).toEqual(['a', 'b']);
  expect((await get('/health')).json.warnings).toMatchObject([{ file: 'b.xml' }]);
});

test('a file over the limit is refused by name', async () => {
  const { get } = await startServer({ files: five, maxSourceMb: '0.01' });
  expect((await get('/rules/BWBR9999800')).json.detail).toMatch(/^0\.xml: .*--max-source-mb/);
});

test('a file that disappears gives an error without the path of the folder', async () => {
  const { get, folder } = await startServer({ files: five });
  rmSync(join(folder, '0.xml'));
  expect((await get('/rules/BWBR9999800')).json.detail).toBe('0.xml: It cannot be read: it does not exist.');
});

test('a folder that links to itself is read once', async () => {
  const folder = folderWith(five);
  symlinkSync(folder, join(folder, 'weer'));
  expect((await (await startServer({ data: [folder, folder] })).get('/rules')).json.total).toBe(5);
});
