import { error, type Check } from './check.js';

const SIDES = [
  ['BIZ-006', 'inputs', 'input'],
  ['BIZ-007', 'outputs', 'output'],
] as const;

export const entryCount: Check = {
  name: 'entry-count',
  codes: ['BIZ-006', 'BIZ-007'],
  *run({ tables }) {
    for (const { table } of tables) {
      for (const row of table.rows) {
        for (const [code, side, tag] of SIDES) {
          const [found, wanted] = [row[side].length, table[side].length];
          if (found === wanted) continue;
          const message = `Rule ${row.number} has ${found} <${tag}Entry> for ${wanted} <${tag}>. Give it one for each column.`;
          yield error(code, row.element, message);
        }
      }
    }
  },
};
