import { info, warning, type Check } from './check.js';
import { MOST_GAPS } from './tables/analyse.js';
import { describe } from './tables/witness.js';

export const gap: Check = {
  name: 'gap',
  codes: ['BIZ-023'],
  *run({ tables, analyse }) {
    for (const owned of tables) {
      const { element } = owned.table;
      const { gaps } = analyse(owned);
      for (const witness of gaps.slice(0, MOST_GAPS)) {
        const message = `The table has a gap: no rule matches ${describe(witness)}. Add a rule, or list the allowed values of the column.`;
        yield warning('BIZ-023', element, message, witness.example);
      }
      if (gaps.length > MOST_GAPS)
        yield info('BASE-MORE', element, `Only the first ${MOST_GAPS} gaps are listed. Fix these to see the rest.`);
    }
  },
};
