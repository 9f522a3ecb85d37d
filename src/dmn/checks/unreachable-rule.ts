import { warning, type Check } from './check.js';

export const unreachableRule: Check = {
  name: 'unreachable-rule',
  codes: ['BIZ-022'],
  *run({ tables, analyse }) {
    for (const owned of tables) {
      const { rows, element } = owned.table;
      for (const { earlier, later, witness } of analyse(owned).shadowed) {
        const message = `Rule ${later + 1} is unreachable: earlier rules match all that it does, as rule ${earlier + 1} matches ${witness.text}. Move it up, or remove it.`;
        yield warning('BIZ-022', rows[later]?.element ?? element, message, witness.example);
      }
    }
  },
};
