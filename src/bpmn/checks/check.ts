import type { Severity } from '../../dmn/checks/check.js';
import type { Element } from '../../readers/xml/document.js';
import type { Subject } from '../subject.js';

export { quote } from '../../dmn/checks/check.js';

export interface Finding {
  element: Element;
  /** What is wrong, and how to fix it. */
  message: string;
  /** How many lines below the start of the element, for a place in a script. */
  below?: number | undefined;
}

export interface Check {
  /** In lower case it is the name of its file. It has examples in the tests and a row in docs/bpmn-checks.md. */
  code: string;
  severity: Severity;
  run(subject: Subject): Iterable<Finding>;
}
