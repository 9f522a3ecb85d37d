import { error, warning, type Check } from './check.js';
import { describe } from './tables/witness.js';

export const overlap: Check = {
  name: 'overlap',
  codes: ['BIZ-020', 'BIZ-021'],
  *run({ tables, analyse }) {
    for (const owned of tables) {
      const { rows, hitPolicy, element } = owned.table;
      for (const { earlier, later, witness } of analyse(owned).overlaps) {
        const report = witness.unproven.length > 0 ? warning : error;
        const [rules, input] = [`Rules ${earlier + 1} and ${later + 1}`, describe(witness)];
        const [code, message] =
          hitPolicy === 'ANY'
            ? [
                'BIZ-021',
                `${rules} conflict: both match ${input}. ANY needs equal outputs. Make them equal, or narrow a rule.`,
              ]
            : [
                'BIZ-020',
                `${rules} overlap: both match ${input}. UNIQUE allows one match. Narrow a rule, or use FIRST.`,
              ];
        yield report(code, rows[later]?.element ?? element, message, witness.example);
      }
    }
  },
};
