import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { compileModel, evaluateDecision } from '../../src/dmn/evaluate/index.js';
import { parseDmn, readDmn } from '../../src/dmn/read.js';
import { format } from '../../src/feel/format.js';
import { isNumber, parseNumber } from '../../src/feel/numbers.js';
import { parseDate, parseDateTime, parseDuration, parseTime } from '../../src/feel/temporal-text.js';
import { kindOf } from '../../src/feel/values.js';
import { CprmvError } from '../../src/model/errors.js';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { childNamed, childrenNamed } from '../../src/readers/xml/document.js';
import { corpus } from '../support/corpus.js';

/** The expected numbers are cut off, many at eight decimals, so a number may be off by less than this. */
const TOLERANCE = '1e-8';

/** Each failing case of level 3, by folder. docs/feel.md says why. */
const FAILING = {
  '0076-feel-external-java':
    'boxed_001 incorrect_001 incorrect_002 incorrect_003 literal_001 literal_002 literal_003 literal_004 literal_005 ' +
    'literal_006 literal_007 literal_007_a literal_008 literal_009 literal_010 literal_011 literal_012 varargs_001',
};

const READERS = {
  string: (text) => text,
  boolean: (text) => ['true', '1'].includes(text.trim()),
  decimal: (text) => parseNumber(text.trim()),
  double: (text) => parseNumber(text.trim()),
  date: (text) => parseDate(text.trim()),
  time: (text) => parseTime(text.trim()),
  dateTime: (text) => parseDateTime(text.trim()),
  duration: (text) => parseDuration(text.trim()),
};

const xsi = (element, name) => element.attributes[`{http://www.w3.org/2001/XMLSchema-instance}:${name}`];

function valueOf(element) {
  const [value, list] = [childNamed(element, 'value'), childNamed(element, 'list')];
  const components = childrenNamed(element, 'component');
  if (list) return xsi(list, 'nil') === 'true' ? null : childrenNamed(list, 'item').map(valueOf);
  if (components.length > 0) return new Map(components.map((one) => [one.attributes.name, valueOf(one)]));
  if (!value || xsi(value, 'nil') === 'true') return null;
  const read = READERS[xsi(value, 'type')?.split(':')[1] ?? 'string'](value.text);
  // Else a value that cannot be read would pass for an expected null.
  if (read === null) throw new Error(`Cannot read the value ${value.text}`);
  return read;
}

/** Kinds must be the same, lists in order, contexts with the same keys, and times in the same zone. */
function agrees(actual, expected) {
  if (kindOf(actual) !== kindOf(expected)) return false;
  if (isNumber(actual)) return actual.minus(expected).abs().lessThan(TOLERANCE);
  if (Array.isArray(actual))
    return actual.length === expected.length && actual.every((one, at) => agrees(one, expected[at]));
  if (!(actual instanceof Map)) return format(actual) === format(expected);
  return (
    actual.size === expected.size &&
    [...actual].every(([key, one]) => expected.has(key) && agrees(one, expected.get(key)))
  );
}

/** What is wrong with the first result of a case that is wrong. */
function faultOf(model, testCase) {
  const inputs = Object.fromEntries(
    childrenNamed(testCase, 'inputNode').map((one) => [one.attributes.name, valueOf(one)]),
  );
  const service = testCase.attributes.invocableName;
  const { decisions, services } = model.definitions;
  for (const node of childrenNamed(testCase, 'resultNode')) {
    const { name, errorResult } = node.attributes;
    const expected = childNamed(node, 'expected') ? valueOf(childNamed(node, 'expected')) : null;
    const { id } = service ? services.find((one) => one.name === service) : decisions.find((one) => one.name === name);
    try {
      const options = { dialect: 'standard', budget: { milliseconds: 10_000 } } as const;
      const { value, rows } = evaluateDecision(model, id ?? name, inputs, options);
      const actual = service ? (rows[0]?.[name] ?? null) : value;
      if (!agrees(actual, expected)) return `${name}: ${format(actual)}, not ${format(expected)}`;
    } catch (error) {
      // A failure counts only where the case asks for an error. A refusal to run never counts.
      if (!(error instanceof CprmvError)) throw error;
      if (errorResult !== 'true' || expected !== null || error.code !== 'EVALUATION_FAILED') return error.message;
    }
  }
}

async function score(level) {
  const faults: Record<string, Record<string, string>> = {};
  let cases = 0;
  for (const name of readdirSync(corpus('tck', level)).sort()) {
    const folder = corpus('tck', level, name);
    const files = readdirSync(folder);
    const read = (file) => readFileSync(join(folder, file));
    const models = new Map();
    for (const file of files.filter((one) => one.endsWith('.dmn')))
      models.set(file, await readDmn(read(file), DEFAULT_LIMITS));
    for (const file of files.filter((one) => one.endsWith('.xml'))) {
      const root = await parseDmn(read(file), DEFAULT_LIMITS);
      const model = compileModel(models.get(childNamed(root, 'modelName').text.trim()), {
        imports: [...models.values()],
      });
      for (const testCase of childrenNamed(root, 'testCase')) {
        cases++;
        const fault = faultOf(model, testCase);
        if (fault) (faults[name] ??= {})[testCase.attributes.id] = fault;
      }
    }
  }
  return { cases, faults };
}

let [levelTwo, levelThree] = [];
beforeAll(async () => {
  [levelTwo, levelThree] = [await score('compliance-level-2'), await score('compliance-level-3')];
});

test('every case of level 2 passes', () => {
  expect(levelTwo).toEqual({ cases: 116, faults: {} });
});

test('of level 3, only the known cases fail', () => {
  const { cases, faults } = levelThree;
  const failing = Object.fromEntries(
    Object.entries(faults).map(([name, ids]) => [name, Object.keys(ids).sort().join(' ')]),
  );
  expect(failing, JSON.stringify(faults, null, 1)).toEqual(FAILING);
  expect(cases).toBe(3275);
});
