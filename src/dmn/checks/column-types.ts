import { quote, warning, type Check } from './check.js';

const TYPES = new Set(
  `string,boolean,integer,long,double,number,date,any,time,datetime,date and time,daytimeduration,days and time duration,
yearmonthduration,years and months duration,list,context,function,range,null`.split(/,\s*/),
);

export const columnTypes: Check = {
  name: 'column-types',
  codes: ['BIZ-002', 'BIZ-003', 'BIZ-004', 'BIZ-005'],
  *run({ tables, model }) {
    const items = new Set(model.itemDefinitions.map(({ name }) => name));
    const isKnown = (type: string): boolean =>
      TYPES.has(type.toLowerCase()) ||
      items.has(type) ||
      model.imports.some(({ name }) => !name || type.startsWith(`${name}.`));
    for (const { table } of tables) {
      const sides = [
        ['BIZ-002', 'BIZ-003', table.inputs.flatMap(({ expression }) => expression ?? [])],
        ['BIZ-004', 'BIZ-005', table.outputs],
      ] as const;
      for (const [missing, unknown, columns] of sides) {
        for (const { typeRef, element } of columns) {
          if (!typeRef)
            yield warning(missing, element, 'This column has no type. Add a typeRef, such as "string" or "integer".');
          else if (!isKnown(typeRef))
            yield warning(
              unknown,
              element,
              `${quote(typeRef)} is not a type. Use string, boolean, integer, long, double, number or date, or add an <itemDefinition>.`,
            );
        }
      }
    }
  },
};
