import { expect, test } from 'vitest';
import { cprmv } from '../support/cli.js';
import { BASE, startServer } from '../support/server.js';

const SET = 'BWBR9999901_2026-01-01_0';
const FILE = `data/${SET}.xml`;
const { get } = await startServer();

test.each([
  [[], ''],
  [
    ['--path', 'Artikel 3, lid 1', '--format', 'xml', '--cprmv-version', '0.4.2'],
    '/Artikel_3/lid_1?format=xml&cprmv_version=0.4.2',
  ],
  [['--path', 'Artikel 3, lid 1', '--format', 'turtle'], '/Artikel_3/lid_1?format=turtle'],
  [['--path', `${SET}/Artikel_2.1`, '--format', 'xml'], '/Artikel_2.1?format=xml'],
  [
    ['--path', 'Artikel 3', '--unformat', '{n:bedrag};', '--unformat-scope', 'all'],
    '/Artikel_3?unformat={n:bedrag};&unformat_scope=all',
  ],
])('convert %j gives the bytes of the server', async (args, rest) => {
  const { code, stdout } = await cprmv('convert', FILE, '--base-url', BASE, ...args);
  expect([code, stdout]).toEqual([0, (await get(`/rules/${SET}${rest}`)).text]);
});

test.each([
  [[FILE, '--path', 'Artikel 99'], 'has no "Artikel 99"'],
  [[FILE, '--format', 'yaml'], 'Use one of: cprmv-json'],
  [['nergens.xml'], 'There is no file or folder "nergens.xml"'],
  [['package.json'], 'package.json holds no rule set'],
])('convert %j fails with the cause', async (args, cause) => {
  expect(await cprmv('convert', ...args)).toEqual({ code: 1, stdout: '', stderr: expect.stringContaining(cause) });
});
