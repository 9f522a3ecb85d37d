import { error, warning, type Check } from './check.js';

export const missingId: Check = {
  name: 'missing-id',
  codes: ['BASE-ID', 'BIZ-010', 'BIZ-011', 'BIZ-012', 'BIZ-013', 'BIZ-014'],
  *run({ model, tables }) {
    for (const { element } of [model, ...model.decisions])
      if (element.attributes.id === undefined)
        yield error('BASE-ID', element, `Operaton refuses a <${element.name}> without an id. Add one.`);
    for (const { table, run } of tables) {
      const { inputs, outputs, rows } = table;
      const kinds = [
        ['BIZ-010', run, inputs],
        ['BIZ-011', run, outputs],
        ['BIZ-012', run, rows],
        ['BIZ-013', false, rows.flatMap((row) => row.inputs)],
        ['BIZ-014', false, rows.flatMap((row) => row.outputs)],
      ] as const;
      for (const [code, refused, parts] of kinds) {
        for (const { element } of parts) {
          if (element.attributes.id !== undefined) continue;
          yield refused
            ? error(code, element, `Operaton refuses a table whose <${element.name}> has no id. Add one.`)
            : warning(
                code,
                element,
                `This <${element.name}> has no id. Add one, so that editors and links can point at it.`,
              );
        }
      }
    }
  },
};
