import { error, warning, type Check } from './check.js';

const ATTRIBUTES = [
  ['BASE-NAME', 'name', 'Housing benefit'],
  ['BASE-NSATTR', 'namespace', 'https://example.org/housing'],
] as const;

export const modelName: Check = {
  name: 'model-name',
  codes: ['BASE-NAME', 'BASE-NSATTR'],
  *run({ model: { element } }) {
    for (const [code, attribute, sample] of ATTRIBUTES) {
      const value = element.attributes[attribute];
      const advice = `Give it one, as in ${attribute}="${sample}".`;
      if (value === undefined) yield error(code, element, `Operaton refuses a model without a ${attribute}. ${advice}`);
      else if (!value.trim()) yield warning(code, element, `The ${attribute} of the model is blank. ${advice}`);
    }
  },
};
