import { warning, type Check } from './check.js';

export const defaultOutput: Check = {
  name: 'default-output',
  codes: ['BIZ-018'],
  *run({ tables }) {
    const message =
      'Operaton ignores a default output, and gives no result when no rule matches. Use FIRST with a last rule that matches everything.';
    for (const { table, run } of tables)
      for (const { fallback } of table.outputs)
        if (run && fallback?.text) yield warning('BIZ-018', fallback.element, message);
  },
};
