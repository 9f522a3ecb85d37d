import { listOf } from '../comparisons.js';
import { fittingMapping } from '../decisions.js';
import { quote, type Check } from './check.js';

/** A mapping of one column fails on a decision with several. */
export const mapOutputs: Check = {
  code: 'MAP-OUTPUTS',
  severity: 'error',
  *run({ tasks }) {
    for (const { element, key, mapping = '', decision, mapsItself } of tasks) {
      const result = decision?.result;
      if (!result || mapsItself || result.outputs.length < 2 || !['singleEntry', 'collectEntries'].includes(mapping))
        continue;
      const outputs = listOf(result.outputs.map(({ name }) => name));
      yield {
        element,
        message: `\`${mapping}\` takes one output, and fails as ${quote(key)} gives ${outputs}. Set \`mapDecisionResult\` to \`${fittingMapping(result)}\`.`,
      };
    }
  },
};
