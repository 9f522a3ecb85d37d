import { RESERVED } from '../names.js';
import type { Check } from './check.js';

/** A default overwrites nothing, but hides that an instance was started without a token. */
export const reservedDefault: Check = {
  code: 'RESERVED-DEFAULT',
  severity: 'warning',
  *run({ writes }) {
    for (const { name, element, by, line, ifAbsent } of writes) {
      if (!RESERVED.includes(name) || !ifAbsent) continue;
      yield {
        element,
        below: line,
        message: `${by} makes up \`${name}\` when it is missing, though it should come from the caller's token. Remove the default, or use another name.`,
      };
    }
  },
};
