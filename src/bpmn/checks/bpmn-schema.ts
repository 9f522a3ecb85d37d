import { quote, type Check } from './check.js';

/** The engine refuses elements and attributes that BPMN does not have. */
export const bpmnSchema: Check = {
  code: 'BPMN-SCHEMA',
  severity: 'error',
  *run({ moddle }) {
    for (const { element, attribute } of moddle.strangers) {
      const fault = attribute
        ? `${quote(element.name)} has no attribute ${quote(attribute)}`
        : `${quote(element.name)} does not belong in ${quote(element.parent?.name ?? '')}`;
      yield {
        element,
        message: `In BPMN, ${fault}. Correct its name, give it the prefix of its extension, or remove it.`,
      };
    }
  },
};
