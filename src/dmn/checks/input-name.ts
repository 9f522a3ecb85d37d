import { quote, warning, type Check } from './check.js';

export const inputName: Check = {
  name: 'input-name',
  codes: ['INT-006'],
  *run({ model }) {
    for (const { name, variable, element } of model.inputs) {
      if (!name || !variable?.name || name === variable.name) continue;
      const message = `The input ${quote(name)} has a variable named ${quote(variable.name)}. Give both the same name.`;
      yield warning('INT-006', element, message);
    }
  },
};
