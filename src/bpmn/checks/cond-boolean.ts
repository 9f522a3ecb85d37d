import { adviceFor, converts } from '../comparisons.js';
import { BOOLEAN } from '../types.js';
import { quote, type Check } from './check.js';

/** A condition is a Boolean, and so is what `!`, `&&`, `||` and `?` work on. */
export const condBoolean: Check = {
  code: 'COND-BOOLEAN',
  severity: 'error',
  *run({ conditions }) {
    for (const { element, node: whole, nodes, typeOf } of conditions) {
      const operands = nodes.flatMap((node) => {
        if (node.kind === 'choice') return [node.parts[0]];
        return 'operator' in node && ['!', '&&', '||'].includes(node.operator) ? node.parts : [];
      });
      for (const node of whole ? [whole, ...operands] : []) {
        const type = typeOf(node);
        // An operator converts a String; the engine does not do so for the whole condition.
        if (!type || type.kind === 'Boolean' || (node !== whole && converts(type, BOOLEAN))) continue;
        yield {
          element,
          message: `${quote(node.text)} is a ${type.kind}, where a Boolean is needed. ${adviceFor({ node, type }, BOOLEAN)}`,
        };
      }
    }
  },
};
