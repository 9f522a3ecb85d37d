import { error, type Check } from './check.js';
import { constantOf, operandsOf } from './facts/constant.js';
import { topNodes } from './facts/sites.js';

export const emptyInput: Check = {
  name: 'empty-input',
  codes: ['BIZ-019'],
  *run({ tables, siteOf }) {
    for (const { table } of tables) {
      for (const [at, { expression, inputVariable }] of table.inputs.entries()) {
        if (!expression || expression.text || inputVariable) continue;
        // Cells that are whole conditions need no value to test.
        const tests = table.rows.flatMap(({ inputs }) => topNodes(siteOf(inputs[at]) ?? {}));
        if (!tests.flatMap(operandsOf).some(constantOf)) continue;
        yield error(
          'BIZ-019',
          expression.element,
          'This column has no expression, so its cells test null. Put the name of the input in its <text>.',
        );
      }
    }
  },
};
