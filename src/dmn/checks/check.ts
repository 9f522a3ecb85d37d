import type { Element } from '../../readers/xml/document.js';
import type { Subject } from './subject.js';

export type Severity = 'error' | 'warning' | 'info';

/** An input of a table, by column. A number that a double cannot hold is given as text, and so is a date. */
export type Example = Record<string, string | number | boolean | null>;

export interface Finding {
  severity: Severity;
  code: string;
  element: Element;
  message: string;
  example?: Example;
}

export interface Check {
  /** Also the name of its file, of its examples in the tests, and in its rows of docs/dmn-checks.md. */
  name: string;
  codes: string[];
  run(subject: Subject): Iterable<Finding>;
}

/** How many findings of one code and severity are listed for one table, or for all that is in no table. */
export const MOST_LISTED = 20;

const finding =
  (severity: Severity) =>
  (code: string, element: Element, message: string, example?: Example): Finding => ({
    severity,
    code,
    element,
    message,
    ...(example && { example }),
  });

export const error = finding('error');
export const warning = finding('warning');
export const info = finding('info');

const LONGEST_QUOTE = 80;

/** Text from the model, cut to fit in a message. */
export function quote(text: string): string {
  const line = text.slice(0, 4 * LONGEST_QUOTE).replace(/\s+/g, ' ');
  return `\`${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line}\``;
}
