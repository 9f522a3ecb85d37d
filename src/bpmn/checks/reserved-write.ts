import { RESERVED } from '../names.js';
import type { Check } from './check.js';

/** Access to a case rests on the variables that come from the token. */
export const reservedWrite: Check = {
  code: 'RESERVED-WRITE',
  severity: 'error',
  *run({ writes }) {
    for (const { name, element, by, line, ifAbsent, removes } of writes) {
      if (!RESERVED.includes(name) || ifAbsent) continue;
      const [verb, fix] = removes ? ['removes', 'Leave it in place'] : ['overwrites', 'Use another name'];
      yield {
        element,
        below: line,
        message: `${by} ${verb} \`${name}\`, which is set from the caller's token. ${fix}.`,
      };
    }
  },
};
