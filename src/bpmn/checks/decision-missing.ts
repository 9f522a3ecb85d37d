import { engineAttribute } from '../../dmn/model.js';
import { elementsOf } from '../../readers/xml/document.js';
import { isBpmn } from '../read.js';
import type { Check } from './check.js';

const IMPLEMENTATIONS = ['decisionRef', 'class', 'delegateExpression', 'expression', 'type'];

/** A business rule task calls something. */
export const decisionMissing: Check = {
  code: 'DECISION-MISSING',
  severity: 'error',
  *run({ processes }) {
    const message =
      'The task calls no decision, so Operaton refuses it. Set `camunda:decisionRef` to the id of a decision.';
    for (const process of processes) {
      for (const element of elementsOf(process.element)) {
        if (!isBpmn(element, 'businessRuleTask') || IMPLEMENTATIONS.some((key) => engineAttribute(element, key)))
          continue;
        if (![...elementsOf(element)].some(({ name }) => name === 'connector')) yield { element, message };
      }
    }
  },
};
