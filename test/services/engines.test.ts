import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { startOperaton } from '../../scripts/operaton.js';
import { evaluateDecision, fromVariables } from '../../src/dmn/evaluate/index.js';
import { CprmvError } from '../../src/model/errors.js';
import { compiled, decision, definitions, literal, table, text } from '../dmn/evaluate/models.js';
import { corpus, filesIn } from '../support/corpus.js';
import { folderWith } from '../support/server.js';
import { inputsFor } from './engine-inputs.js';

const operaton = await startOperaton(folderWith());
afterAll(() => operaton.stop());

const FAILS = 'fails';

async function deploy(xml) {
  const body = new FormData();
  body.set('data', new Blob([xml]), 'model.dmn');
  const response = await fetch(`${operaton.url}/deployment/create`, { method: 'POST', body });
  await response.arrayBuffer();
  return response.ok;
}

async function onOperaton(key, variables) {
  const response = await fetch(`${operaton.url}/decision-definition/key/${encodeURIComponent(key)}/evaluate`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ variables }),
  });
  const body = await response.json();
  return response.ok ? body : FAILS;
}

function embedded(model, key, variables) {
  try {
    const options = { dialect: 'operaton', trace: true, budget: { milliseconds: 10_000 } } as const;
    return evaluateDecision(model, key, fromVariables(variables), options);
  } catch (error) {
    if (error instanceof CprmvError) return { typedRows: FAILS, asOperaton: true, trace: [] };
    throw error;
  }
}

const casesIn = (file) => JSON.parse(readFileSync(file, 'utf8')).map((one) => (one.requestBody ?? one).variables);

test('the models of the corpus give the same results, types and failures on both engines', async () => {
  const examples = filesIn('cases').flatMap(casesIn);
  const [differences, refused, beyond, fired] = [[], [], new Set(), new Set()];
  const count = { models: 0, decisions: 0, inputs: 0, answered: 0, rows: 0 };
  for (const file of filesIn('dmn')) {
    const xml = readFileSync(file);
    if (!(await deploy(xml))) {
      refused.push(basename(file));
      continue;
    }
    count.models++;
    const model = await compiled(xml);
    const seeded = inputsFor(model.definitions, examples);
    const own = corpus('cases', basename(file).replace(/dmn$/, 'json'));
    const cases = filesIn('cases').includes(own) ? casesIn(own) : [];
    for (const { id, logic } of model.definitions.decisions) {
      count.decisions++;
      count.rows += logic?.rows?.length ?? 0;
      for (const variables of [...cases, ...seeded(id)]) {
        const [theirs, ours] = [await onOperaton(id, variables), embedded(model, id, variables)];
        count.inputs++;
        if (theirs === FAILS && !ours.asOperaton) beyond.add(basename(file));
        else if (!isDeepStrictEqual(theirs, ours.typedRows))
          differences.push({ file: basename(file), id, theirs, ours: ours.typedRows, variables });
        else if (theirs !== FAILS) {
          count.answered++;
          for (const row of ours.trace.flatMap(({ firedRows }) => firedRows)) fired.add(row);
        }
      }
    }
  }
  expect(differences.slice(0, 3)).toEqual([]);
  // `beyond` has what Operaton deploys but cannot run, and what so follows the standard here.
  expect({ ...count, fired: fired.size, refused, beyond: [...beyond] }).toEqual({
    models: 18,
    decisions: 114,
    inputs: 4674,
    answered: 4419,
    rows: 354,
    fired: 305,
    refused: ['resultaat_zorgtoeslag.dmn'],
    beyond: ['Student-finance-application.dmn'],
  });
});

const VARIABLES = {
  s: { value: 'abc', type: 'String' },
  n: { value: 5, type: 'Integer' },
  d: { value: 5, type: 'Double' },
  big: { value: 12345678.5, type: 'Double' },
  ud: { value: 5.5 },
  b: { value: true, type: 'Boolean' },
  f: { value: false, type: 'Boolean' },
  z: { value: null, type: 'Null' },
  dt: { value: '2025-06-01T00:00:00.000+0200', type: 'Date' },
  l: { value: [1, 2.5] },
  m: { value: { a: 1 } },
};

/** Each case is a label and a function that writes its decisions, the last of which has the id that it is given. */
async function differencesIn(cases, variables = VARIABLES) {
  const xml = definitions(...cases.map(([, write], at) => write(`d${at}`)));
  expect(await deploy(xml)).toBe(true);
  const model = await compiled(xml);
  const found = [];
  for (const [at, [label]] of cases.entries()) {
    const [theirs, ours] = [await onOperaton(`d${at}`, variables), embedded(model, `d${at}`, variables).typedRows];
    if (!isDeepStrictEqual(theirs, ours))
      found.push(`${label}: ${JSON.stringify(theirs)}, here ${JSON.stringify(ours)}`);
  }
  return found;
}

const pairs = (lefts, rights) => lefts.flatMap((left) => rights.map((right) => [left, right]));
const ofLogic = (label, logic, typeRef = '') => [label, (id) => decision(logic, { id, typeRef })];

test('expressions', async () => {
  const lines = readFileSync(new URL('engine-expressions.txt', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  expect(await differencesIn(lines.map((line) => ofLogic(line, literal(line))))).toEqual([]);
});

test('conversions to the type of a variable', async () => {
  const values = ['2', '2.0', '1.5', '3000000000', '"2"', '"2.5"', '"true"', '"2020-01-01"', '"2020-01-01T10:00:00"'];
  const others = [
    's',
    'b',
    'z',
    'dt',
    'l',
    'm',
    'big',
    'date("2020-01-01")',
    'date and time("2020-01-01T10:00:00+01:00")',
  ];
  const all = pairs(
    [...values, ...others],
    ['string', 'boolean', 'integer', 'long', 'double', 'date', 'number', 'Any'],
  );
  expect(await differencesIn(all.map(([value, type]) => ofLogic(`${value} as ${type}`, literal(value), type)))).toEqual(
    [],
  );
});

test('input cells', async () => {
  const cells = `- | 5 | "abc" | true | false | null | true, false | (true) | > 1 | > 1, "abc" | [1..5) | [4, 5] | l | b | f | missing | n > 1 |
    n < 1 | ? > 1 | cellInput > 1 | x > 1 | ? = true | ? + 0 | contains(?, "b") | not(1) | not(> 9) | not(true) | not(false) |
    not(true, false) | not(null) | not("a", "b") | not(l) | not(f) | not([6..z]) | > 1 and b | > date("2020-01-01")`;
  const all = pairs(['n', 's', 'b', 'f', 'z', 'l', 'dt', 'missing'], cells.split(/\s*\|\s*/));
  const cases = all.map(([input, cell]) =>
    ofLogic(`${input} against ${cell}`, table([[input, '', 'x']], ['o'], [[cell, '1']])),
  );
  expect(await differencesIn(cases)).toEqual([]);
});

test('hit policies, and what a later decision sees of them', async () => {
  const policies = [
    'UNIQUE',
    'ANY',
    'FIRST',
    'RULE ORDER',
    'COLLECT',
    'COLLECT:SUM',
    'COLLECT:MIN',
    'COLLECT:MAX',
    'COLLECT:COUNT',
  ];
  const outputs = [
    [],
    ['1'],
    [''],
    ['1', '1'],
    ['1', '2'],
    ['0.1', '0.2'],
    ['1.5', '1.5'],
    ['1', 'null'],
    ['1', ''],
    ['1/3'],
  ];
  const fallback = text('defaultOutputEntry', '7');
  const cases = pairs(pairs(policies, outputs), ['', 'integer', 'double']).flatMap(([[policy, cells], type]) => {
    const logic = () =>
      table(['n'], [['o', type, fallback]], [['0', '9'], ...cells.map((cell) => ['-', cell])], policy);
    const label = `${policy} ${type} of ${cells}`;
    const later = (id) =>
      decision(logic(), { id: `${id}a` }) + decision(literal('[o, o * 3]'), { id, needs: [`${id}a`] });
    // Operaton cannot write a count of nothing.
    const direct = policy.endsWith('COUNT') && cells.join('') === '' ? [] : [ofLogic(label, logic())];
    return [...direct, [`after ${label}`, later]];
  });
  expect(await differencesIn(cases)).toEqual([]);
});

test('typed variables', async () => {
  const values = [5, 5.5, 3e9, '5', '5.5', 'x', true, 'true', null, '2020-01-01', '2020-01-01T00:00:00.000+0100'];
  const xml = definitions(decision(literal('x')));
  expect(await deploy(xml)).toBe(true);
  const model = await compiled(xml);
  for (const [value, type] of pairs(values, [
    'String',
    'Boolean',
    'Short',
    'Integer',
    'Long',
    'Double',
    'Null',
    'Other',
    undefined,
  ])) {
    const variables = { x: { value, type } };
    expect
      .soft(embedded(model, 'd', variables).typedRows, JSON.stringify(variables))
      .toEqual(await onOperaton('d', variables));
  }
});
