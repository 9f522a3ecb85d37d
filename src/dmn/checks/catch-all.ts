import type { Row } from '../model.js';
import { MOST_LISTED, warning, type Check } from './check.js';
import { differ, outputsOf } from './tables/outputs.js';

const isOpen = ({ inputs }: Row): boolean => inputs.every(({ text }) => text === '' || text === '-');

export const catchAll: Check = {
  name: 'catch-all',
  codes: ['BIZ-009'],
  *run({ tables, siteOf }) {
    for (const { table } of tables) {
      const { hitPolicy, rows } = table;
      if (hitPolicy !== 'UNIQUE' && hitPolicy !== 'ANY') continue;
      const open = rows.filter((row) => row.inputs.length > 0 && isOpen(row)).slice(0, MOST_LISTED + 1);
      const others = open.length > 0 ? rows.filter((row) => !isOpen(row)).map((row) => outputsOf(row, siteOf)) : [];
      for (const row of open) {
        const own = outputsOf(row, siteOf);
        if (!others.some((other) => hitPolicy === 'UNIQUE' || differ(own, other))) continue;
        const message = `Rule ${row.number} matches every input, also those of other rules. To make it the fallback, put it last and use FIRST.`;
        yield warning('BIZ-009', row.element, message);
      }
    }
  },
};
