import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from '../support/cli.js';
import { corpus } from '../support/corpus.js';

test('openapi.yaml departs from the API Design Rules only where the docs say so', async () => {
  const { stdout } = await run('node_modules/.bin/spectral', [
    'lint',
    '-q',
    '-f',
    'json',
    '-r',
    corpus('adr', 'ruleset-2.2.0-rc.1.yaml'),
    'openapi.yaml',
  ]);
  const found = JSON.parse(stdout).flatMap(({ code, message }) => [
    code.replace('nlgov:', ''),
    ...(code.includes('query-keys') ? [message.split(' ')[0]] : []),
  ]);
  const [, section] = readFileSync('docs/http.md', 'utf8').split('## The Dutch API Design Rules');
  expect(found).toContain('path_delimiter');
  expect([...new Set(found)].filter((name) => !section.includes(`\`${name}\``))).toEqual([]);
});
