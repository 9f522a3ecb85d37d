import { fittingMapping } from '../decisions.js';
import { quote, type Check } from './check.js';

/** A mapping of one rule fails when several match. */
export const mapHits: Check = {
  code: 'MAP-HITS',
  severity: 'error',
  *run({ tasks }) {
    for (const { element, key, mapping = '', decision, mapsItself } of tasks) {
      const result = decision?.result;
      if (!result?.many || mapsItself || !['singleEntry', 'singleResult'].includes(mapping)) continue;
      yield {
        element,
        message: `\`${mapping}\` fails when several rules match, and ${quote(key)} has the hit policy ${result.many}. Set \`mapDecisionResult\` to \`${fittingMapping(result)}\`.`,
      };
    }
  },
};
