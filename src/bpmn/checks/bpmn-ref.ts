import { isBpmn } from '../read.js';
import { quote, type Check } from './check.js';

const ENDS = ['sourceRef', 'targetRef'];
const REFERENCES = [...ENDS, 'default', 'attachedToRef', 'messageRef', 'signalRef', 'escalationRef'];

/** A reference leads to an element, and a flow has both its ends. */
export const bpmnRef: Check = {
  code: 'BPMN-REF',
  severity: 'error',
  *run({ elements }) {
    const ids = new Set(elements.map(({ attributes }) => attributes.id));
    for (const element of elements) {
      for (const key of REFERENCES) {
        const id = element.attributes[key];
        if (id === undefined && isBpmn(element, 'sequenceFlow') && ENDS.includes(key))
          yield { element, message: `The flow has no \`${key}\`. Connect it, or remove it.` };
        // With a prefix, it may be in another file.
        if (id !== undefined && !id.includes(':') && !ids.has(id))
          yield {
            element,
            message: `\`${key}\` is ${quote(id)}, and no element has that id. Correct it, or add the element.`,
          };
      }
    }
  },
};
