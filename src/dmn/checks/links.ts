import { error, quote, warning, type Check } from './check.js';

export const links: Check = {
  name: 'links',
  codes: ['INT-001', 'INT-002', 'INT-008'],
  *run({ model, graph }) {
    const inputs = new Set(model.inputs.map(({ id }) => id));
    const knowledge = new Set([...model.knowledgeModels, ...model.services].map(({ id }) => id));
    for (const { requiredInputs, requiredDecisions } of model.decisions) {
      // Operaton does not follow the links to inputs.
      for (const { id, namespace, element } of requiredInputs)
        if (!namespace && !inputs.has(id))
          yield warning(
            'INT-001',
            element,
            `No <inputData> has the id ${quote(id)}. Correct the href, or add the input.`,
          );
      for (const { id, namespace, element } of requiredDecisions) {
        if (graph.byId.has(id)) continue;
        const advice = namespace
          ? 'Operaton follows no import: copy the decision into it.'
          : 'Correct the href, or add the decision.';
        yield error('INT-002', element, `No <decision> in this file has the id ${quote(id)}. ${advice}`);
      }
    }
    for (const { requiredKnowledge } of [...model.decisions, ...model.knowledgeModels])
      for (const { id, namespace, element } of requiredKnowledge)
        if (!namespace && !knowledge.has(id))
          yield warning(
            'INT-008',
            element,
            `No knowledge model or service has the id ${quote(id)}. Correct the href, or remove it.`,
          );
  },
};
