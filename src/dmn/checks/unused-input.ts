import { quote, warning, type Check } from './check.js';

export const unusedInput: Check = {
  name: 'unused-input',
  codes: ['INT-005'],
  *run({ model: { inputs, decisions, services }, named }) {
    // A lone decision without arrows is not a graph: its inputs are only declared.
    if (decisions.length < 2 && named('informationRequirement').length === 0) return;
    const links = [...decisions.flatMap((one) => one.requiredInputs), ...services.flatMap((one) => one.inputData)];
    const used = new Set(links.map(({ id }) => id));
    for (const { id = '', name, element } of inputs) {
      if (used.has(id)) continue;
      const message = `No decision requires ${quote(name || id)}. Add a <requiredInput> where it is used, or remove it.`;
      yield warning('INT-005', element, message);
    }
  },
};
