import { adviceFor, listOf } from '../comparisons.js';
import { quote, type Check } from './check.js';

const JAVA_PROPERTIES = /^(?:class|bytes|blank|empty|infinite|naN)$/;

/** Only a Map has entries, and only those that its decision gives. */
export const condField: Check = {
  code: 'COND-FIELD',
  severity: 'error',
  *run({ conditions }) {
    for (const { element, nodes, typeOf } of conditions) {
      for (const node of nodes) {
        if (node.kind !== 'member') continue;
        const [holder, key] = node.parts;
        const type = typeOf(holder);
        if (!type || key.kind !== 'literal' || typeof key.value !== 'string') continue;
        if (type.kind === 'Map') {
          if (!type.fields || type.fields.has(key.value)) continue;
          yield {
            element,
            message: `${quote(node.text)} is always null. Use an output of the decision: ${listOf(type.fields.keys())}.`,
          };
        } else if (!(type.kind === 'List' ? /^\d+$/ : JAVA_PROPERTIES).test(key.value)) {
          const fault = `${quote(holder.text)} is a ${type.kind}, not a Map, so ${quote(node.text)} makes the process fail`;
          yield { element, message: `${fault}. ${adviceFor({ node: holder, type })}` };
        }
      }
    }
  },
};
