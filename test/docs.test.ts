import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { flagOf, SETTING_NAMES } from '../src/config.js';
import { ERROR_STATUS } from '../src/model/errors.js';
import { MAIN, run, serve } from './support/cli.js';

const ORIGIN = 'http://127.0.0.1:8000';
const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(page, 'utf8');
const { url } = await serve(['--offline', '--base-url', ORIGIN]);

/** In a `console` block, `$` starts a command, and what follows is its output, with `…` for any text. */
const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```console\n([^]*?)^```/gm)]
    .flatMap(([, block]) => block.split(/^\$ /m).slice(1))
    .map((example) => [page, ...example.split(/\n([^]*)/, 2)]),
);

test('the README has examples', () => {
  expect(examples.filter(([page]) => page === 'README.md').length).toBeGreaterThan(3);
});

test.each(examples)('%s: %s', async (_, command, output) => {
  const here = command.replace(ORIGIN, url).replace(/^(npx )?cprmv/, `"${process.execPath}" "${MAIN}"`);
  const { stdout, stderr } = await run('sh', ['-c', here]);
  const pieces = output.split('…').map((piece) => piece.trim().replace(/[^\w\s]/g, '\\$&'));
  expect((stdout + stderr).trim()).toMatch(new RegExp(`^${pieces.join('[^]*')}$`));
});

test.each(pages)('the links of %s lead somewhere', (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => join(dirname(page), target));
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

test('every setting and error code is documented', () => {
  const all = pages.map(read).join('\n');
  const codes = Object.keys(ERROR_STATUS).filter((code) => code !== 'INVALID_SETTING');
  expect([...SETTING_NAMES.map(flagOf), ...codes].filter((name) => !all.includes(`\`${name}\``))).toEqual([]);
});
