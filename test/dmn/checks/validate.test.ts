import { expect, test } from 'vitest';
import { CHECKS } from '../../../src/dmn/checks/all.js';
import { runChecks } from '../../../src/dmn/checks/run.js';
import { subjectOf } from '../../../src/dmn/checks/subject.js';
import { readDmn } from '../../../src/dmn/read.js';
import { validateDmn } from '../../../src/dmn/validate.js';
import { DEFAULT_LIMITS } from '../../../src/model/limits.js';
import { issuesIn, issuesOf, literal, model, tableModel } from './build.js';

const GOOD = tableModel({ rows: [['-', '1']] });

test('a good model has five empty layers', async () => {
  expect(await validateDmn(GOOD, { ...DEFAULT_LIMITS, sourceBytes: GOOD.length })).toEqual({
    valid: true,
    parseError: null,
    layers: {
      base: { label: 'Base DMN', issues: [] },
      business: { label: 'Business Rules', issues: [] },
      execution: { label: 'Execution Rules', issues: [] },
      interaction: { label: 'Interaction Rules', issues: [] },
      content: { label: 'Content', issues: [] },
    },
    summary: { errors: 0, warnings: 0, infos: 0 },
  });
});

test.each([
  ['', 'BASE-PARSE', /empty/],
  [' \n', 'BASE-PARSE', /empty/],
  ['{"a": 1}', 'BASE-PARSE', /not XML/],
  [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0x81]), 'BASE-PARSE', /UTF-8/],
  [GOOD.slice(0, -20), 'BASE-PARSE', /./],
  ['<a>'.repeat(300), 'BASE-PARSE', /more than 200 deep/],
  ['<html/>', 'BASE-ROOT', /<html>/],
  ['é'.repeat(1001), 'BASE-SIZE', /2002 bytes and the limit is 2000/],
])('bad input %# gets one clear error', async (source, code, message) => {
  const result = await validateDmn(source, { ...DEFAULT_LIMITS, sourceBytes: 2000 });
  expect(issuesIn(result)).toMatchObject([{ severity: 'error', code, message: expect.stringMatching(message) }]);
  expect(result.valid).toBe(false);
  expect(result.parseError).toBe(code === 'BASE-PARSE' ? result.layers.base.issues[0].message : null);
});

test('an issue has its place, and the result is plain data', async () => {
  const result = await validateDmn(tableModel({ rows: [['< 5', '1'], ['< 6', '2'], ['7']] }), DEFAULT_LIMITS);
  expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
  expect(result.summary).toEqual({ errors: 2, warnings: 2, infos: 0 });
  expect(issuesIn(result).filter(({ severity }) => severity === 'error')).toMatchObject([
    { code: 'BIZ-020', location: '<rule id="t_1">', line: 7, column: 1, example: { x: 4 } },
    { code: 'BIZ-007', location: '<decision id="d"> > <rule id="t_2">', line: 8, column: 1 },
  ]);
});

test('other encodings give the same result', async () => {
  const xml = tableModel({
    columns: [['x', 'string']],
    rows: [
      ['"één €"', '1'],
      ['not("a")', '2'],
    ],
  });
  const expected = await issuesOf(xml);
  expect(expected.find(({ code }) => code === 'BIZ-020').example).toEqual({ x: 'één €' });
  const utf16 = () => Buffer.from(`\ufeff${xml}`, 'utf16le');
  for (const bytes of [
    Buffer.from(`\ufeff${xml}`),
    utf16(),
    utf16().swap16(),
    Buffer.from(xml.replace('€', '\x80'), 'latin1'),
  ])
    expect(await issuesOf(bytes)).toEqual(expected);
});

test('a check that crashes is a finding, and the rest still run', async () => {
  const broken = { name: 'broken', codes: [], run: () => [].at(0).length };
  const findings = runChecks([broken, ...CHECKS], subjectOf(await readDmn(model(), DEFAULT_LIMITS)));
  expect(findings.map(({ code }) => code)).toEqual(['BASE-ERR', 'BASE-EMPTY']);
  expect(findings[0].message).toContain('"broken"');
});

test('the issues of a table are capped, and it says so', async () => {
  const rows = Array.from({ length: 100 }, (_, at) => [`> ${at}`, '1']);
  const issues = await issuesOf(tableModel({ rows }), 'BIZ-020', 'BASE-MORE');
  expect(issues.map(({ code }) => code)).toEqual(['BASE-MORE', ...Array(20).fill('BIZ-020')]);
});

test('a cycle is found behind a long chain', async () => {
  const count = 3000;
  const chain = Array.from({ length: count }, (_, at) => literal(`d${at}`, '1', { requires: [`d${at + 1}`] }));
  const issues = await issuesOf(model(...chain, literal(`d${count}`, '1', { requires: [`d${count - 1}`] })));
  expect(issues).toMatchObject([{ code: 'INT-009', message: expect.stringContaining('d2999 → d3000 → d2999') }]);
});

test('a model with any element or attribute left out crashes no check', async () => {
  const xml = tableModel({
    policy: 'FIRST',
    columns: [['x', 'integer', '> 0']],
    rows: [
      ['< 5', '1'],
      ['-', 'x'],
    ],
  });
  const pieces = [...xml.matchAll(/(?=( \w+="[^"]*"|<\w+[^>]*\/>|<(\w+)[ >][^]*?<\/\2>))/g)];
  expect(pieces.length).toBeGreaterThan(30);
  for (const { 1: piece, index } of pieces)
    expect(await issuesOf(xml.slice(0, index) + xml.slice(index + piece.length), 'BASE-ERR')).toEqual([]);
});
