import { fittingMapping } from '../decisions.js';
import { quote, type Check } from './check.js';

/** The engine runs these mappings, but stores a Map or a List around the one answer. */
export const mapWrapped: Check = {
  code: 'MAP-WRAPPED',
  severity: 'error',
  *run({ tasks }) {
    for (const { element, key, mapping = '', decision, mapsItself } of tasks) {
      const result = decision?.result;
      if (!result || result.many || mapsItself) continue;
      const isSingle = result.outputs.length === 1;
      if (!(isSingle ? ['singleResult', 'collectEntries', 'resultList'] : ['resultList']).includes(mapping)) continue;
      const wrapper = mapping === 'singleResult' ? 'Map' : 'List';
      yield {
        element,
        message: `${quote(key)} gives one ${isSingle ? 'value' : 'row'}, which \`${mapping}\` wraps in a ${wrapper}. Set \`mapDecisionResult\` to \`${fittingMapping(result)}\`.`,
      };
    }
  },
};
