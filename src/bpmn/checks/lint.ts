import testRule from 'bpmnlint/lib/test-rule.js';
import adHoc from 'bpmnlint/rules/ad-hoc-sub-process.js';
import conditionalEvent from 'bpmnlint/rules/conditional-event.js';
import eventGateway from 'bpmnlint/rules/event-based-gateway.js';
import typedStart from 'bpmnlint/rules/event-sub-process-typed-start-event.js';
import linkEvent from 'bpmnlint/rules/link-event.js';
import duplicateFlows from 'bpmnlint/rules/no-duplicate-sequence-flows.js';
import singleStart from 'bpmnlint/rules/single-blank-start-event.js';
import blankStart from 'bpmnlint/rules/sub-process-blank-start-event.js';
import type { Check } from './check.js';

const lint = (code: string, rule: () => object, fix: string, severity: Check['severity'] = 'error'): Check => ({
  code,
  severity,
  *run({ root, moddle }) {
    for (const { id, message } of testRule({ moddleRoot: moddle.root, rule: rule() }))
      yield { element: moddle.elementOf(id) ?? root, message: `${message.slice(0, 300)}. ${fix}.` };
  },
});

/** The rules of `bpmnlint:correctness` with its severities, each with a way to fix it. */
export const LINT_CHECKS = [
  lint('LINT-AD-HOC', adHoc, 'Remove the event, or use an ordinary subprocess'),
  lint('LINT-CONDITION', conditionalEvent, 'Give it one as `${…}`, or use another kind of event'),
  lint('LINT-EVENT-GATEWAY', eventGateway, 'Give the gateway two or more flows to events, without conditions'),
  lint('LINT-TYPED-START', typedStart, 'Say what starts the event subprocess, such as a message or a timer'),
  lint('LINT-LINK', linkEvent, 'Give each link a name, a throw event and one catch event in the same scope'),
  lint('LINT-DUPLICATE-FLOW', duplicateFlows, 'Remove one of the flows', 'warning'),
  lint('LINT-BLANK-START', blankStart, 'Remove its event definition, or make this an event subprocess'),
  lint('LINT-SINGLE-START', singleStart, 'Keep one, and remove the others or give them a trigger'),
];
