import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cprmv } from '../support/cli.js';
import { pathOf, published, startRepository, status, version, WORK } from '../support/repository.js';
import { folderWith } from '../support/server.js';

const VERSIONS = [
  version('2019-01-01_0', { deleted: true }),
  ...['2020', '2021', '2022'].map((year) => version(`${year}-01-01_0`)),
];
const harvest = ({ url }, to, ...args) =>
  cprmv('harvest', ...args, '--to', to, '--repository-url', url, '--cellar-url', url);

test('it fetches the version that each id names, and goes on after one that fails', async () => {
  const to = join(folderWith(), 'nieuw');
  const { code, stderr } = await harvest(
    await startRepository(published(WORK, VERSIONS)),
    to,
    'BWBR0000001',
    WORK,
    `${WORK}_2020-06-01_latest`,
  );
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^\[1\/1\] BWBR0000001: error: /)]);
  expect(readdirSync(to)).toEqual([`${WORK}_2020-01-01_0.xml`, `${WORK}_2022-01-01_0.xml`]);
});

test('a second run fetches only what is missing or damaged', async () => {
  const good = published(WORK, VERSIONS);
  const [repository, to] = [
    await startRepository({ ...good, [pathOf(`${WORK}_2021-01-01_0`)]: status(403) }),
    folderWith(),
  ];
  expect((await harvest(repository, to, WORK, '--all-versions')).stdout).toContain(
    'Fetched: 2, already there: 0, failed: 1',
  );
  Object.assign(repository.files, good);
  writeFileSync(join(to, `${WORK}_2022-01-01_0.xml`), '<toestand');
  const { code, stdout } = await harvest(repository, to, WORK, '--all-versions');
  expect([code, repository.count('2020-01-01_0.xml')]).toEqual([0, 1]);
  expect(stdout).toContain(`[1/3] ${WORK}_2020-01-01_0: present\n[2/3] ${WORK}_2021-01-01_0: fetched`);
  expect(readdirSync(to).map((name) => readFileSync(join(to, name), 'utf8'))).toEqual(
    VERSIONS.slice(1).map(({ text }) => text),
  );
});
