import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { startOperaton } from '../../scripts/operaton.js';
import { readDmn } from '../../src/dmn/read.js';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { issuesOf } from '../dmn/checks/build.js';
import { ALL_EXAMPLES } from '../dmn/checks/examples.js';
import { filesIn } from '../support/corpus.js';
import { folderWith } from '../support/server.js';

const operaton = await startOperaton(folderWith());
afterAll(() => operaton.stop());

function typed(value) {
  if (typeof value === 'object') return value ?? { value };
  if (typeof value === 'number') return { value, type: Number.isInteger(value) ? 'Integer' : 'Double' };
  return { value, type: typeof value === 'string' ? 'String' : 'Boolean' };
}

/** A function that evaluates a decision of the model, or nothing if the engine refuses it. */
async function deploy(xml) {
  const body = new FormData();
  body.set('data', new Blob([xml]), 'model.dmn');
  const response = await fetch(`${operaton.url}/deployment/create`, { method: 'POST', body });
  const { deployedDecisionDefinitions } = await response.json();
  if (!response.ok) return undefined;
  return async (key, values) => {
    const id = Object.values(deployedDecisionDefinitions ?? {}).find((one) => one.key === key)?.id;
    const variables = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, typed(value)]));
    const answer = await fetch(`${operaton.url}/decision-definition/${id}/evaluate`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ variables }),
    });
    const text = await answer.text();
    if (!answer.ok) return 'fails';
    return JSON.parse(text).map((row) =>
      Object.fromEntries(Object.entries(row).map(([name, { value }]) => [name, value])),
    );
  };
}

const WRONG_DATES = ['EXEC-006', 'EXEC-007', 'EXEC-008'];
const isError = ({ severity, code }) => severity === 'error' && !WRONG_DATES.includes(code);

test.each(ALL_EXAMPLES.filter(isError))('$code, example $number: the engine bears out the error', async (example) => {
  const outcome = async (xml) => (await (await deploy(xml))?.('d', example.variables)) ?? 'refused';
  const right = await outcome(example.right);
  expect(right).toBeInstanceOf(Array);
  expect(await outcome(example.wrong)).not.toEqual(right);
});

test.each(ALL_EXAMPLES.filter((one) => !isError(one)))(
  '$code, example $number: the engine takes it',
  async ({ wrong }) => {
    expect(await deploy(wrong)).toBeDefined();
  },
);

const applicant = (born) => ({
  geboortedatum: { type: 'Date', value: `${born}-01-01T00:00:00.000+0000` },
  woonadres: 'Dorpsstraat 1',
  zorgverzekeringNummer: '123456789',
  heeftBetalingsregeling: false,
  inDetentie: false,
  jaarinkomen: 20_000,
});

/** Inputs for the errors that bring no example, by file and line, and if they do not fail, what the author wrote the rule to give. */
const SHOWN = {
  'Student-finance-application.dmn': {
    95: [{ missendeMaand: false, medischeVerklaring: false }],
    128: [{ leeftijd: 20, onderwijsniveau: 'HO', missendeMaand: false, medischeVerklaring: false }],
    228: [{ buitenlandseFinanciering: false }],
  },
  'ZorgtoeslagVoorwaardenCheck.dmn': {
    108: [applicant(1980), { isIngezetene: true, heeftJuisteLeeftijd: true }],
    148: [applicant(new Date().getFullYear() - 5), { isIngezetene: true, heeftJuisteLeeftijd: false }],
  },
};

test.each(filesIn('dmn'))('%s is refused only with an error, and each error shows', async (file) => {
  const source = readFileSync(file);
  const [evaluate, errors] = [await deploy(source), (await issuesOf(source)).filter(isError)];
  expect(evaluate !== undefined || errors.length > 0).toBe(true);
  const { decisions } = await readDmn(source, DEFAULT_LIMITS);
  for (const { line, example } of evaluate ? errors : []) {
    const { id } = decisions.findLast(({ element }) => element.line <= line);
    const [values, meant] = example ? [example] : SHOWN[basename(file)][line];
    const outcome = await evaluate(id, values);
    if (meant) expect(outcome).not.toMatchObject([meant]);
    else expect(outcome).toBe('fails');
  }
});

test.each(filesIn('sttr'))('%s has an error if the engine refuses it', async (file) => {
  const source = readFileSync(file);
  expect((await deploy(source)) !== undefined || (await issuesOf(source)).some(isError)).toBe(true);
});
