import { fittingMapping } from '../decisions.js';
import type { Check } from './check.js';

/** Without a mapping the engine stores a List of Maps. */
export const mapMissing: Check = {
  code: 'MAP-MISSING',
  severity: 'error',
  *run({ tasks }) {
    for (const { element, mapping, decision, mapsItself } of tasks) {
      if (mapping !== undefined || mapsItself) continue;
      const fix = decision?.result
        ? `Add \`camunda:mapDecisionResult="${fittingMapping(decision.result)}"\``
        : 'Add it: `singleEntry` for one output, `singleResult` for several, or `collectEntries` or `resultList` if several rules can match';
      yield { element, message: `The task has no \`mapDecisionResult\`, so its result is a List of Maps. ${fix}.` };
    }
  },
};
