import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serve } from '../support/cli.js';
import { published, startOnline, startRepository, status, version, WORK } from '../support/repository.js';
import { DEFINITION, folderWith } from '../support/server.js';

const LABELS = ['2023-01-01_0', '2024-01-01_0', '2025-01-01_0', '2026-01-01_0'];
const files = () =>
  published(
    WORK,
    LABELS.map((label) => version(label)),
  );
const PINNED = `/rules/${WORK}_2026-01-01_0/Artikel_1`;
const entries = (state) => readdirSync(join(state, 'cache/v1')).map((name) => join(state, 'cache/v1', name));

test('what was fetched survives kill -9, and answers while the repository is down or the server offline', async () => {
  const [repository, state] = [await startRepository(files()), folderWith()];
  const { child, url } = await serve(['--state', state], {
    CPRMV_REPOSITORY_URL: repository.url,
    CPRMV_CELLAR_URL: repository.url,
  });
  expect((await fetch(url + PINNED)).status).toBe(200);
  child.kill('SIGKILL');
  await once(child, 'exit');

  repository.everything = status(500);
  for (const offline of [false, true]) {
    const { get } = await startOnline(repository, { state, offline, listSeconds: '0' });
    expect((await get(PINNED)).json[DEFINITION]).toBe('2026-01-01_0');
    expect((await get(`/rules/${WORK}`)).headers['version-status']).toBe('stale');
    expect((await get(`/raw/${WORK}`)).text).toBe(version('2026-01-01_0').text);
  }
  expect(repository.count('_0.xml')).toBe(1);
});

test.each([
  ['changed', (bytes) => bytes.toString().replace('<al>2', '<al>3')],
  ['cut short', (bytes) => bytes.subarray(0, -5)],
  ['emptied', () => ''],
])('an entry that is %s is noticed and fetched again', async (_, damage) => {
  const [repository, state] = [await startRepository(files()), folderWith()];
  await (await startOnline(repository, { state })).get(PINNED);
  for (const path of entries(state)) writeFileSync(path, damage(readFileSync(path)));
  const { get, logged } = await startOnline(repository, { state });
  expect([(await get(PINNED)).json[DEFINITION], repository.count('_0.xml')]).toEqual(['2026-01-01_0', 2]);
  expect(logged.map(({ msg }) => msg).join()).toContain('damaged');
});

test('the cache stays under its limit, and the oldest entry goes first', async () => {
  const state = folderWith();
  const { get } = await startOnline(await startRepository(files()), { state, diskCacheMb: '0.0015' });
  for (const label of LABELS) expect((await get(`/rules/${WORK}_${label}`)).status).toBe(200);
  expect(entries(state).reduce((sum, path) => sum + statSync(path).size, 0)).toBeLessThan(0.0015 * 2 ** 20);
  expect(LABELS.map((label) => entries(state).join().includes(label))).toEqual([false, true, true, true]);
});

test('a state folder that cannot be written costs a warning, and not the answer', async () => {
  const repository = await startRepository(files());
  const { get, logged } = await startOnline(repository, { state: join(folderWith({ file: '' }), 'file') });
  expect([(await get(PINNED)).status, repository.count('_0.xml')]).toEqual([200, 1]);
  expect(logged.map(({ msg }) => msg).join()).toContain('cannot be cached');
});
