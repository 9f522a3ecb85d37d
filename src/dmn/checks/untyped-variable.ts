import { info, type Check } from './check.js';

export const untypedVariable: Check = {
  name: 'untyped-variable',
  codes: ['CON-004'],
  *run({ named }) {
    for (const element of named('variable'))
      if (!element.attributes.typeRef?.trim())
        yield info('CON-004', element, 'This variable has no type. Add a typeRef, such as "string" or "boolean".');
  },
};
