import { compile } from '../../src/feel/compile.js';
import { format } from '../../src/feel/format.js';
import { parseExpression } from '../../src/feel/parse.js';
import { Run, within } from '../../src/feel/run.js';
import { Scope } from '../../src/feel/scope.js';

/** The value of an expression, written as FEEL. By default only the steps limit it, so that no test depends on time. */
export function feel(text, mode = 'standard', budget = {}) {
  const evaluate = compile(parseExpression(text));
  const run = new Run(mode, { milliseconds: 20_000, ...budget }, new Date('2025-06-15T12:00:00Z'));
  return within(run, () => format(evaluate(new Scope(new Map()))));
}
