import type { Severity } from '../dmn/checks/check.js';
import type { Definitions } from '../dmn/model.js';
import { messageOf, SourceError, type Position } from '../model/errors.js';
import type { Limits } from '../model/limits.js';
import type { Element } from '../readers/xml/document.js';
import { CHECKS } from './checks/all.js';
import type { Check, Finding } from './checks/check.js';
import { BPMN, isBpmn, ownerOf, parseBpmn } from './read.js';
import { subjectOf, type Subject } from './subject.js';

export interface BpmnIssue {
  severity: Severity;
  code: string;
  message: string;
  /** The task, event, gateway or flow, as `<tag id="x">`. Absent if the file could not be read. */
  location?: string;
  line: number;
  column: number;
}

export interface BpmnResult {
  valid: boolean;
  parseError: string | null;
  issues: BpmnIssue[];
  summary: { errors: number; warnings: number; infos: number };
}

/** The codes that come from reading the file and running the checks, not from a check. */
export const OWN_CODES = ['BPMN-SIZE', 'BPMN-PARSE', 'BPMN-ROOT', 'BPMN-ERR', 'BPMN-MORE'];

const MOST_LISTED = 100;

function locationOf(element: Element): string {
  const { name, attributes } = ownerOf(element);
  return attributes.id ? `<${name} id="${attributes.id.slice(0, 200)}">` : `<${name}>`;
}

function issueOf(severity: Severity, code: string, { element, message, below = 0 }: Finding): BpmnIssue {
  const [line, column] = below > 0 ? [element.line + below, 1] : [element.line, element.column];
  return { severity, code, message, location: locationOf(element), line, column };
}

/** A check that crashes becomes an issue, and the others still run. */
function* issuesOf(check: Check, subject: Subject): Generator<BpmnIssue> {
  const element = subject.root;
  let count = 0;
  try {
    for (const finding of check.run(subject)) {
      if (++count > MOST_LISTED) {
        const message = `Only the first ${MOST_LISTED} of ${check.code} are listed. Fix these to see the rest.`;
        yield issueOf('info', 'BPMN-MORE', { element, message });
        return;
      }
      yield issueOf(check.severity, check.code, finding);
    }
  } catch (cause) {
    const message = `The check ${check.code} failed, so faults may be missed. Report this with the model: ${messageOf(cause)}`;
    yield issueOf('error', 'BPMN-ERR', { element, message });
  }
}

function resultOf(issues: BpmnIssue[]): BpmnResult {
  const count = (wanted: Severity): number => issues.filter(({ severity }) => severity === wanted).length;
  return {
    valid: count('error') === 0,
    parseError: issues.find(({ code }) => code === 'BPMN-PARSE')?.message ?? null,
    issues: issues.toSorted((a, b) => a.line - b.line || a.column - b.column),
    summary: { errors: count('error'), warnings: count('warning'), infos: count('info') },
  };
}

const refusal = (code: string, message: string, { line = 1, column = 1 }: Position = {}): BpmnResult =>
  resultOf([{ severity: 'error', code, message, line, column }]);

/** Every fault of a model, as plain data. Bad input is a fault like any other: this does not throw. */
export async function validateBpmn(
  source: Buffer | string,
  decisions: readonly Definitions[],
  limits: Limits,
): Promise<BpmnResult> {
  const bytes = Buffer.byteLength(source);
  if (bytes > limits.sourceBytes) {
    const message = `The model has ${bytes} bytes and the limit is ${limits.sourceBytes}. Split it, or raise the limit.`;
    return refusal('BPMN-SIZE', message);
  }
  try {
    const root = await parseBpmn(source, limits);
    if (!isBpmn(root, 'definitions')) {
      const message = `This is not BPMN 2.0. Give a file whose root is <definitions> in the namespace ${BPMN}.`;
      return resultOf([issueOf('error', 'BPMN-ROOT', { element: root, message })]);
    }
    const subject = await subjectOf(root, decisions);
    return resultOf(CHECKS.flatMap((check) => [...issuesOf(check, subject)]));
  } catch (cause) {
    if (cause instanceof SourceError) return refusal('BPMN-PARSE', cause.message, cause.position);
    return refusal('BPMN-ERR', `The validator failed. Report this with the model: ${messageOf(cause)}`);
  }
}
