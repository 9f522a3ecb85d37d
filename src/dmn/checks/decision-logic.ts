import { error, warning, type Check } from './check.js';

export const decisionLogic: Check = {
  name: 'decision-logic',
  codes: ['EXEC-015', 'EXEC-016'],
  *run({ model, graph }) {
    const required = new Set(model.decisions.flatMap((one) => graph.required(one)));
    const advice = 'a <decisionTable> or <literalExpression>';
    for (const decision of model.decisions) {
      const { logic, element } = decision;
      if (!logic && required.has(decision))
        yield error('EXEC-015', element, `This decision has no logic, yet another requires it. Add ${advice}.`);
      else if (!logic || (logic.kind === 'literal' && !logic.text))
        yield warning('EXEC-015', element, `This decision has no logic, so it gives no answer. Fill in ${advice}.`);
      else if (logic.kind !== 'table' && logic.kind !== 'literal')
        yield error(
          'EXEC-016',
          logic.element,
          `Operaton cannot evaluate a <${logic.element.name}>. Write it as ${advice}.`,
        );
    }
  },
};
