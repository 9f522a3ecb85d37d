import { messageOf, SourceError, type Position } from '../model/errors.js';
import type { Limits } from '../model/limits.js';
import { CHECKS } from './checks/all.js';
import { error } from './checks/check.js';
import { issueOf, reportOf, type ValidationResult } from './checks/report.js';
import { runChecks } from './checks/run.js';
import { subjectOf } from './checks/subject.js';
import { definitionsOf, parseDmn } from './read.js';

export type { Example, Severity } from './checks/check.js';
export type { Issue, Layer, ValidationResult } from './checks/report.js';

/** The codes that come from reading the file and running the checks, not from a check. */
export const OWN_CODES = ['BASE-SIZE', 'BASE-PARSE', 'BASE-ROOT', 'BASE-ERR', 'BASE-MORE'];

const refusal = (code: string, message: string, position: Position = { line: 1, column: 1 }): ValidationResult =>
  reportOf([{ severity: 'error', code, message, ...position }]);

/** Every fault of a model, as plain data. Bad input is a fault like any other: this does not throw. */
export async function validateDmn(source: Buffer | string, limits: Limits): Promise<ValidationResult> {
  const bytes = Buffer.byteLength(source);
  if (bytes > limits.sourceBytes) {
    const message = `The model has ${bytes} bytes and the limit is ${limits.sourceBytes}. Split it, or raise the limit.`;
    return refusal('BASE-SIZE', message);
  }
  try {
    const root = await parseDmn(source, limits);
    if (root.name !== 'definitions') {
      const message = `The root is <${root.name}>, so this is not DMN. Give a file whose root is <definitions>.`;
      return reportOf([issueOf(error('BASE-ROOT', root, message))]);
    }
    return reportOf(runChecks(CHECKS, subjectOf(definitionsOf(root))).map(issueOf));
  } catch (cause) {
    if (cause instanceof SourceError) return refusal('BASE-PARSE', cause.message, cause.position);
    return refusal('BASE-ERR', `The validator failed. Report this with the model: ${messageOf(cause)}`);
  }
}
