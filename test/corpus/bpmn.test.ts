import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { validateBpmn } from '../../src/bpmn/validate.js';
import { readDmn } from '../../src/dmn/read.js';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { corpus, filesIn } from '../support/corpus.js';

const decisions = await Promise.all(filesIn('dmn').map((file) => readDmn(readFileSync(file), DEFAULT_LIMITS)));
const issuesOf = async (source: Buffer | string) => (await validateBpmn(source, decisions, DEFAULT_LIMITS)).issues;
const awb = readFileSync(corpus('bpmn', 'awb-process.bpmn'), 'utf8');

test('the published processes have one error', async () => {
  const errors = [];
  for (const file of filesIn('bpmn'))
    for (const { severity, code, location } of await issuesOf(readFileSync(file)))
      if (severity === 'error') errors.push([basename(file), code, location]);
  // Operaton deploys it, and fails when it evaluates the empty condition.
  expect(errors).toEqual([
    ['Asiel-en-Migratie-procedure-001.bpmn', 'LINT-CONDITION', '<startEvent id="Event_0ew1msn">'],
  ]);
});

test('the Awb process gets the advice on singleResult, and no alarm on its gateways', async () => {
  expect(await issuesOf(awb)).toMatchObject([
    { code: 'RESERVED-DEFAULT', severity: 'warning', location: '<scriptTask id="Task_Phase1_Identity">' },
    {
      code: 'MAP-EXTRACT',
      location: '<businessRuleTask id="Task_Phase3_Completeness">',
      message: expect.stringContaining('completenessResult.get("isComplete")'),
    },
  ]);
});

test.each([
  ['completenessResult.get("isComplete") == true', []],
  ['completenessResult == true', ['COND-TYPE']],
  ['completenessResult.isComplete == "true"', ['COND-CONVERTED']],
  ['completenessResult.complete == true', ['COND-FIELD']],
])('the Awb process with the gateway %s', async (condition, codes) => {
  const issues = await issuesOf(awb.replace('completenessResult.isComplete == true', condition));
  expect(issues.filter(({ location }) => location?.includes('Flow_')).map(({ code }) => code)).toEqual(codes);
});
