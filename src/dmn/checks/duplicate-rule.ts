import type { Row } from '../model.js';
import { error, type Check } from './check.js';
import { differ, outputsOf } from './tables/outputs.js';

/** Goes by the text, so it also finds rules whose cells the analysis cannot decide. */
export const duplicateRule: Check = {
  name: 'duplicate-rule',
  codes: ['BIZ-008'],
  *run({ tables, analyse, siteOf }) {
    for (const owned of tables) {
      const { hitPolicy, rows } = owned.table;
      if (hitPolicy !== 'UNIQUE' && hitPolicy !== 'ANY') continue;
      const dead = new Set(analyse(owned).dead.map(({ row }) => row + 1));
      const firsts = new Map<string, Row>();
      for (const row of rows) {
        const key = JSON.stringify(row.inputs.map(({ text }) => text || '-'));
        const first = firsts.get(key);
        if (!first) firsts.set(key, row);
        if (!first || dead.has(row.number)) continue;
        if (hitPolicy === 'ANY' && !differ(outputsOf(first, siteOf), outputsOf(row, siteOf))) continue;
        const message = `Rule ${row.number} has the same tests as rule ${first.number}, so ${hitPolicy} fails when they match. Remove or change one.`;
        yield error('BIZ-008', row.element, message);
      }
    }
  },
};
