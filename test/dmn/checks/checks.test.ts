import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CHECKS } from '../../../src/dmn/checks/all.js';
import { OWN_CODES } from '../../../src/dmn/validate.js';
import { issuesOf } from './build.js';
import { ALL_EXAMPLES, EXAMPLES } from './examples.js';

const FOLDER = 'src/dmn/checks';
const documented = [
  ...readFileSync('docs/dmn-checks.md', 'utf8').matchAll(/^\| `([A-Z]+-\w+)` +\|(.*?)\|(.*?)\|/gm),
].map(([, code, name, severities]) => ({
  code,
  name: name.replace(/[`\s]/g, ''),
  severities: severities.trim().split(', '),
}));

test.each(ALL_EXAMPLES)('$name: $code, example $number', async ({ code, severity, wrong, right }) => {
  const raised = await issuesOf(wrong, code, 'BASE-ERR');
  expect(raised[0]).toMatchObject({ code, severity, line: expect.any(Number), column: expect.any(Number) });
  expect((await issuesOf(right)).filter((one) => one.code === code || one.severity === 'error')).toEqual([]);
});

test.each(CHECKS)('$name has examples and a row in the docs for each code', ({ name, codes }) => {
  expect(Object.keys(EXAMPLES[name] ?? {}).sort()).toEqual(codes.toSorted());
  for (const code of codes) {
    const severities = [...new Set(EXAMPLES[name][code].map(({ severity }) => severity))];
    expect(documented.filter((row) => row.code === code)).toEqual([{ code, name, severities }]);
  }
});

test('each file with a check is run, under the name of the file', () => {
  const files = readdirSync(FOLDER).filter(
    (file) => file.endsWith('.ts') && readFileSync(`${FOLDER}/${file}`, 'utf8').includes(': Check = {'),
  );
  expect(CHECKS.map(({ name }) => `${name}.ts`).sort()).toEqual(files.sort());
});

test('the docs list every code once, and no other', () => {
  const codes = [...OWN_CODES, ...CHECKS.flatMap((check) => check.codes)];
  expect(documented.map(({ code }) => code).sort()).toEqual(codes.sort());
});
