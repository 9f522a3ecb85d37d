import { adviceFor, comparisonsOf, isConverted } from '../comparisons.js';
import { quote, type Check } from './check.js';

/** Values of different types are never equal, or cannot be compared at all. */
export const condType: Check = {
  code: 'COND-TYPE',
  severity: 'error',
  *run({ conditions }) {
    for (const condition of conditions) {
      for (const comparison of comparisonsOf(condition)) {
        const { node, tested, other } = comparison;
        if (tested.type.kind === other.type.kind || isConverted(comparison)) continue;
        const effect =
          [tested, other].some(({ type }) => type.kind === 'String') &&
          other.type.kind !== 'number' &&
          tested.type.kind !== 'number'
            ? 'does not test what it seems to'
            : 'makes the process fail';
        const fault = `${quote(tested.node.text)} is a ${tested.type.kind} and ${quote(other.node.text)} a ${other.type.kind}`;
        yield {
          element: condition.element,
          message: `${fault}, so ${quote(node.text)} ${effect}. ${adviceFor(tested, other.type)}`,
        };
      }
    }
  },
};
