import { quote, type Check } from './check.js';

/** An id is used once. */
export const bpmnId: Check = {
  code: 'BPMN-ID',
  severity: 'error',
  *run({ elements }) {
    const lines = new Map<string, number>();
    for (const element of elements) {
      const { id } = element.attributes;
      if (!id) continue;
      const line = lines.get(id);
      if (line)
        yield { element, message: `The id ${quote(id)} is also used on line ${line}. Give one of them another id.` };
      else lines.set(id, element.line);
    }
  },
};
