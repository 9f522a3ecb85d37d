import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { run, serve } from '../support/cli.js';
import { folderWith } from '../support/server.js';

async function succeed(cwd, program, ...args) {
  const { code, stdout, stderr } = await run(program, args, { cwd });
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

async function packed() {
  const folder = folderWith();
  await succeed('.', 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

// npm fetches the dependencies from its registry; a git URL gives what is committed.
test.concurrent.each([
  ['npm pack', packed],
  ['a git URL', async () => `git+${pathToFileURL('.').href}`],
])('installed from %s, it serves the sample and works as a library', async (_, source) => {
  const folder = folderWith({ 'package.json': '{"type": "module"}' });
  await succeed(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', await source());
  const { url } = await serve(['--offline'], {}, { cwd: folder, main: join(folder, 'node_modules/.bin/cprmv') });
  const text = async (path, init) => (await fetch(url + path, init)).text();
  const page = await text('/rules/BWBR9999901_2026-01-01_0/Artikel_3?format=html');
  expect(page).toContain('€ 125,75');
  expect(await text(/href="([^"]*\.css[^"]*)"/.exec(page)[1])).toContain('.law');
  expect(await text('/sparql?query=ASK{?s ?p ?o}')).toContain('true');
  expect(await text('/docs')).toContain('swagger');
  const body = '{"jsonrpc":"2.0","id":1,"method":"tools/list"}';
  expect(await text('/mcp', { method: 'POST', headers: { 'content-type': 'application/json' }, body })).toContain(
    'get_rule',
  );

  const example = /```ts\n([^]*?)```/.exec(readFileSync('docs/library.md', 'utf8'))[1];
  const wrong =
    "import { validateBpmn } from 'cprmv-server';\n// @ts-expect-error The types are more than any.\nconst valid: string = (await validateBpmn('')).valid;\nconsole.log(valid);";
  writeFileSync(join(folder, 'example.ts'), example + wrong);
  const types = ['--typeRoots', resolve('node_modules/@types'), '--types', 'node'];
  await succeed(
    folder,
    resolve('node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2023',
    ...types,
    'example.ts',
  );
  expect(await succeed(folder, process.execPath, 'example.js')).toMatch(
    /^een fietser[^]*cprmv:definition[^]*true\nfalse\n$/,
  );
});

test('every dependency is used, and the lock file names no download address', () => {
  const files = readdirSync('src', { recursive: true }).filter((name) => /\.tsx?$/.test(name));
  const source = files.map((name) => readFileSync(join('src', name), 'utf8')).join();
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(Object.keys(dependencies).filter((name) => !new RegExp(`['\`]${name}['/]`).test(source))).toEqual([]);
  expect(readFileSync('package-lock.json', 'utf8')).not.toContain('"resolved"');
});
