import { error, quote, type Check } from './check.js';

const SUPPORTED = ['UNIQUE', 'FIRST', 'ANY', 'COLLECT', 'RULE ORDER'];
const INSTEAD = new Map([
  ['PRIORITY', 'FIRST'],
  ['OUTPUT ORDER', 'RULE ORDER'],
]);

export const hitPolicy: Check = {
  name: 'hit-policy',
  codes: ['BIZ-001', 'BIZ-015'],
  *run({ tables }) {
    for (const { table, run } of tables) {
      const { element } = table;
      const policy = element.attributes.hitPolicy ?? 'UNIQUE';
      const other = INSTEAD.get(policy);
      if (other && run)
        yield error(
          'BIZ-015',
          element,
          `Operaton lacks the hit policy ${policy}. Sort the rules by priority and use ${other}.`,
        );
      if (!other && !SUPPORTED.includes(policy))
        yield error('BIZ-001', element, `${quote(policy)} is not a hit policy. Use one of: ${SUPPORTED.join(', ')}.`);
    }
  },
};
