import { isTrue } from '../read.js';
import type { Check } from './check.js';

/** The engine skips a process that is not executable, and says nothing. */
export const bpmnExecutable: Check = {
  code: 'BPMN-EXECUTABLE',
  severity: 'warning',
  *run({ root, processes }) {
    if (processes.some(({ element }) => isTrue(element.attributes.isExecutable))) return;
    const message = 'No process is executable, so a deployment has nothing to start. Give one `isExecutable="true"`.';
    yield { element: processes[0]?.element ?? root, message };
  },
};
