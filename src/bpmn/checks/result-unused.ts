import { quote, type Check } from './check.js';

/** The answer of a decision goes somewhere. */
export const resultUnused: Check = {
  code: 'RESULT-UNUSED',
  severity: 'warning',
  *run({ tasks }) {
    for (const { element, key, variable, mapsItself } of tasks)
      if (!variable && !mapsItself)
        yield { element, message: `The result of ${quote(key)} is lost. Add \`camunda:resultVariable\`.` };
  },
};
