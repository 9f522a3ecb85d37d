import { adviceFor, comparisonsOf, isConverted } from '../comparisons.js';
import { quote, type Check } from './check.js';

/** The engine converts `"true"` and `"30"`, so these comparisons can hold, but by luck. */
export const condConverted: Check = {
  code: 'COND-CONVERTED',
  severity: 'warning',
  *run({ conditions }) {
    for (const condition of conditions) {
      for (const { node, tested, other } of [...comparisonsOf(condition)].filter(isConverted)) {
        const fault = `${quote(node.text)} compares a ${tested.type.kind} with a ${other.type.kind}`;
        yield {
          element: condition.element,
          message: `${fault}, which works only if the engine can convert the text. ${adviceFor(tested)}`,
        };
      }
    }
  },
};
