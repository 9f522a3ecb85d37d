import { quote, warning, type Check } from './check.js';

export const deadRule: Check = {
  name: 'dead-rule',
  codes: ['BIZ-024'],
  *run({ tables, analyse }) {
    for (const owned of tables) {
      const { rows, element } = owned.table;
      for (const { row, axis } of analyse(owned).dead) {
        const message = `Rule ${row + 1} never matches: ${quote(axis.label)} has no value that passes its test. Check the order of the bounds, the spelling and the allowed values.`;
        yield warning('BIZ-024', rows[row]?.element ?? element, message);
      }
    }
  },
};
