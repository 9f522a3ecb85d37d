import { RESERVED } from '../names.js';
import { quote, type Check } from './check.js';

/** An output with a reserved name hides that variable from later decisions, and replaces it once copied. */
export const reservedOutput: Check = {
  code: 'RESERVED-OUTPUT',
  severity: 'error',
  *run({ tasks }) {
    for (const { element, key, decision } of tasks) {
      for (const name of RESERVED.filter((one) => decision?.outputNames.includes(one)))
        yield {
          element,
          message: `${quote(key)}, or a decision that it requires, has an output \`${name}\`, a name reserved for the caller's token. Rename the output in the DMN file.`,
        };
    }
  },
};
