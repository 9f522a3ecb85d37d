import { error, quote, type Check } from './check.js';

export const outputNames: Check = {
  name: 'output-names',
  codes: ['BIZ-017'],
  *run({ tables, model }) {
    for (const { table, run } of tables) {
      const seen = new Set<string>();
      for (const { name, element } of table.outputs) {
        if (!name && (run || table.outputs.length > 1))
          yield error(
            'BIZ-017',
            element,
            'This output has no name, so its value cannot be returned. Add a name attribute; a label is not enough.',
          );
        if (name && seen.has(name))
          yield error('BIZ-017', element, `Two outputs are named ${quote(name)}. Rename one.`);
        seen.add(name);
      }
    }
    for (const { logic, variable, element } of model.decisions) {
      if (logic?.kind === 'literal' && !variable?.name)
        yield error(
          'BIZ-017',
          element,
          'The result of this literal expression has no name. Add <variable name="…"> to the decision.',
        );
    }
  },
};
