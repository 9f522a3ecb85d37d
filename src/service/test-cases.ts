import { judge, type Judgement } from '../dmn/cases/judge.js';
import type { TestCase } from '../dmn/cases/read.js';
import { tablesOf, type Decision, type Row } from '../dmn/model.js';
import { requiredClosure } from '../dmn/signature.js';
import { runDecision } from '../engine/embedded.js';
import { plainValues, typedVariables, unknownDecision, type Engine, type Variables } from '../engine/engine.js';
import type { LoadedModel } from '../engine/models.js';
import { CprmvError } from '../model/errors.js';
import { createPacer } from '../model/pace.js';

type Outcome = { result: Record<string, unknown>[] } | { error: string };

export interface CaseResult extends Omit<Judgement, 'verdict'> {
  name: string;
  decision: string;
  verdict: Judgement['verdict'] | 'error';
  expected: unknown;
  result?: Record<string, unknown>[];
  error?: string;
  /** Each decision that it requires, evaluated on its own. */
  intermediate?: ({ decision: string } & Outcome)[];
}

export interface TestReport {
  decisionKey: string;
  engine: Engine['name'];
  summary: Record<'total' | CaseResult['verdict'], number>;
  cases: CaseResult[];
  /** As the embedded evaluator finds them. */
  unfiredRows: { decision: string | undefined; id: string | undefined; number: number; line: number }[];
}

export interface TestRun {
  model: LoadedModel;
  id: string;
  /** Where the model is deployed; absent for the embedded evaluator. */
  operaton?: Engine | undefined;
  intermediate?: boolean | undefined;
  now: Date;
}

export async function runCases(
  cases: readonly TestCase[],
  { model, id, operaton, intermediate, now }: TestRun,
): Promise<TestReport> {
  const { definitions } = model;
  const closureOf = (key: string): Decision[] =>
    definitions.decisions.filter((one) => one.id === key).flatMap((one) => requiredClosure(definitions, one));
  if (closureOf(id).length === 0) throw unknownDecision(id);
  const [fired, pacer] = [new Set<Row>(), createPacer()];

  function runHere(key: string, variables: Variables): Variables[] {
    if (closureOf(key).length === 0) throw unknownDecision(key);
    const { typedRows, trace = [] } = runDecision(model, key, variables, now, true);
    for (const row of trace.flatMap(({ firedRows }) => firedRows)) fired.add(row);
    return typedRows;
  }

  /** A failure is that case's outcome, and the run goes on. */
  async function attempt(work: () => Variables[] | Promise<Variables[]>): Promise<Outcome> {
    if (pacer.due()) await pacer.rest();
    try {
      return { result: (await work()).map(plainValues) };
    } catch (error) {
      if (!(error instanceof CprmvError)) throw error;
      return { error: error.message };
    }
  }

  async function run(key: string, given: TestCase['variables']): Promise<Outcome> {
    const own = await attempt(() => runHere(key, typedVariables(given)));
    return operaton ? attempt(() => operaton.evaluate(key, typedVariables(given))) : own;
  }

  const results: CaseResult[] = [];
  for (const { name, decision = id, variables, expected } of cases) {
    const outcome = await run(decision, variables);
    const judged =
      'result' in outcome
        ? judge(expected, outcome.result, plainValues(typedVariables(variables)))
        : { verdict: 'error' as const, mismatches: [] };
    const steps = [];
    for (const { id: key = '' } of intermediate ? closureOf(decision).slice(0, -1) : [])
      steps.push({ decision: key, ...(await run(key, variables)) });
    results.push({ name, decision, expected, ...judged, ...outcome, ...(intermediate && { intermediate: steps }) });
  }

  const count = (verdict: CaseResult['verdict']): number => results.filter((one) => one.verdict === verdict).length;
  return {
    decisionKey: id,
    engine: operaton?.name ?? 'embedded',
    summary: {
      total: results.length,
      pass: count('pass'),
      fail: count('fail'),
      unverified: count('unverified'),
      error: count('error'),
    },
    cases: results,
    unfiredRows: definitions.decisions.flatMap((decision) =>
      tablesOf(decision).flatMap(({ rows }) =>
        rows
          .filter((row) => !fired.has(row))
          .map((row) => ({ decision: decision.id, id: row.id, number: row.number, line: row.element.line })),
      ),
    ),
  };
}

/** Why a case did not pass, in a line. */
export function reasonOf({ verdict, mismatches, error, unclear }: CaseResult): string {
  if (verdict === 'unverified')
    return unclear
      ? `the value of ${unclear.join(', ')} can be read in more than one way`
      : 'the expectation names no output';
  const show = (value: unknown): string => (value === undefined ? 'no such output' : JSON.stringify(value));
  return (
    error ??
    mismatches.map(({ key, expected, actual }) => `${key}: expected ${show(expected)}, got ${show(actual)}`).join('; ')
  );
}

const quote = (text: string): string =>
  `"${text.replace(/[\p{Cc}\ufffe\uffff]/gu, ' ').replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"`;
const JUNIT_ELEMENTS = { pass: undefined, fail: 'failure', error: 'error', unverified: 'skipped' };

export function asJUnit({ decisionKey, summary, cases }: TestReport): string {
  const counts = `tests="${summary.total}" failures="${summary.fail}" errors="${summary.error}" skipped="${summary.unverified}"`;
  const lines = cases.map((one) => {
    const element = JUNIT_ELEMENTS[one.verdict];
    return `    <testcase name=${quote(one.name)} classname=${quote(one.decision)}>${element ? `<${element} message=${quote(reasonOf(one))}/>` : ''}</testcase>\n`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${counts}>\n  <testsuite name=${quote(decisionKey)} ${counts}>\n${lines.join('')}  </testsuite>\n</testsuites>\n`;
}
