import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { issuesOf } from '../dmn/checks/build.js';
import { corpus, filesIn } from '../support/corpus.js';

/** The lines of the errors, by code. test/services/validator.test.ts shows each on a real engine. */
const ERRORS = {
  // Each reason to refuse is a rule of its own under UNIQUE, so two reasons match two rules.
  'BerekenRechtEnHoogteZorg.dmn': {
    'BIZ-020': [90, 116, 116, 142, 142, 142, 168, 168, 168, 168, 194, 194, 194, 194, 194],
  },
  // `>= 18 and < 30`, and `not` without brackets.
  'Student-finance-application.dmn': { 'EXEC-018': [128], 'INT-012': [95, 228] },
  // `date and time(today())` is null, so the tests of age never hold.
  'ZorgtoeslagVoorwaardenCheck.dmn': { 'EXEC-023': [108, 148] },
  // <variable> is out of order, no decision has a history, and `year(…)` and `month(…)` do not exist.
  'resultaat_zorgtoeslag.dmn': {
    'BASE-ELEMENT': [104, 113, 123, 135, 149, 157, 171, 188, 201, 214, 224, 237, 252, 267, 285],
    'EXEC-014': [58, 63, 68, 73, 78, 83, 88, 93, 102, 111, 120, 130, 145, 155, 167, 183, 198, 211, 221, 233],
    'EXEC-020': [105, 105, 114, 114],
  },
};

test.each(filesIn('dmn'))('the errors of %s', async (file) => {
  const lines = {};
  for (const { severity, code, line } of await issuesOf(readFileSync(file)))
    if (severity === 'error') (lines[code] ??= []).push(line);
  expect(lines).toEqual(ERRORS[basename(file)] ?? {});
});

const modelsIn = (folder) =>
  readdirSync(corpus(folder), { recursive: true })
    .filter((name) => name.endsWith('.dmn'))
    .map((name) => `${folder}/${name}`);

test.each(['tck', 'sttr'].flatMap(modelsIn))(
  '%s crashes no check, and fits the schema and the grammar',
  async (name) => {
    const codes = ['ERR', 'PARSE', 'NS', 'ELEMENT', 'ATTRIBUTE', 'DIAGRAM', 'BADID', 'DUPID'].map(
      (one) => `BASE-${one}`,
    );
    expect(await issuesOf(readFileSync(corpus(name)), ...codes, 'EXEC-018', 'BIZ-025')).toEqual([]);
  },
);
