import { comparisonsOf, listOf } from '../comparisons.js';
import { quote, type Check } from './check.js';

/** A text that the decision never gives is never found. */
export const condValue: Check = {
  code: 'COND-VALUE',
  severity: 'error',
  *run({ conditions }) {
    for (const condition of conditions) {
      for (const {
        node,
        operator,
        tested: { type },
        other,
      } of comparisonsOf(condition)) {
        const value = other.node.kind === 'literal' && other.node.value;
        // A test for the empty text is a precaution, not a slip.
        if (operator !== '==' || typeof value !== 'string' || value === '') continue;
        if (type.kind !== 'String' || !type.closed || !type.values || type.values.has(value)) continue;
        yield {
          element: condition.element,
          message: `${quote(node.text)} never holds. Use a value that the decision gives: ${listOf(type.values)}.`,
        };
      }
    }
  },
};
