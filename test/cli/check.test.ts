import { expect, test } from 'vitest';
import { cprmv } from '../support/cli.js';
import { article, law } from '../support/laws.js';
import { folderWith } from '../support/server.js';

test('the sample is clean', async () => {
  expect(await cprmv('check', 'data')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('errors: 0, warnings: 0'),
  });
});

test('each bad file is reported with its line', async () => {
  const folder = folderWith({
    'wet.xml': law(article(1, 'A & B')),
    'diep/regels.ttl': '@prefix : <https://example.org/> .\n:a :b .',
  });
  const { code, stdout } = await cprmv('check', folder);
  expect(code).toBe(1);
  expect(stdout).toMatch(/^diep\/regels\.ttl:2: error: .*\nwet\.xml:4:\d+: error: /);
});
