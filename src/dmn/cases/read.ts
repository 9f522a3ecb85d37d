import { CprmvError } from '../../model/errors.js';
import { parseJson } from '../../model/json.js';

export interface TestCase {
  name: string;
  /** Instead of the decision that the run is for. */
  decision: string | undefined;
  variables: Record<string, unknown>;
  /** Text, or an object of outputs. */
  expected: unknown;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const textOf = (value: unknown): string | undefined => (typeof value === 'string' && value !== '' ? value : undefined);

/** Reads `{name, expected, requestBody: {variables}}` and `{testName, testResult, variables}`. */
export function readCases(given: unknown): TestCase[] {
  if (!Array.isArray(given) || given.length === 0)
    throw new CprmvError('INVALID_INPUT', 'The cases must be a JSON array with at least one case.');
  return given.map((one: unknown, at) => {
    const variables = isObject(one) && (isObject(one.requestBody) ? one.requestBody.variables : one.variables);
    if (!isObject(one) || !isObject(variables))
      throw new CprmvError('INVALID_INPUT', `Case ${at + 1} has neither requestBody.variables nor variables.`);
    const name = textOf(one.name) ?? textOf(one.testName) ?? `TC${at + 1}`;
    return { name, decision: textOf(one.decision), variables, expected: one.expected ?? one.testResult };
  });
}

export const MOST_CASES = 1000;

/** The cases in an uploaded file. */
export function parseCases(text: string): TestCase[] {
  const cases = readCases(parseJson(text, 'The file of cases'));
  if (cases.length > MOST_CASES)
    throw new CprmvError('INVALID_INPUT', `There are ${cases.length} cases; the limit is ${MOST_CASES}.`);
  return cases;
}
