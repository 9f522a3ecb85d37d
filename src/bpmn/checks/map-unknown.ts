import { listOf } from '../comparisons.js';
import { fittingMapping, MAPPINGS } from '../decisions.js';
import { quote, type Check } from './check.js';

/** The engine has four mappings. */
export const mapUnknown: Check = {
  code: 'MAP-UNKNOWN',
  severity: 'error',
  *run({ tasks }) {
    for (const { element, mapping, decision } of tasks) {
      if (mapping === undefined || MAPPINGS.includes(mapping)) continue;
      const fix = decision?.result ? quote(fittingMapping(decision.result)) : `one of ${listOf(MAPPINGS)}`;
      yield { element, message: `Operaton has no mapping ${quote(mapping)}. Set \`mapDecisionResult\` to ${fix}.` };
    }
  },
};
