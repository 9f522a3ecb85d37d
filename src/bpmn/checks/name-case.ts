import { camelCaseOf, isCamelCase, variablesOf } from '../names.js';
import { quote, type Check } from './check.js';

/** Variables are named in camelCase. */
export const nameCase: Check = {
  code: 'NAME-CASE',
  severity: 'warning',
  *run(subject) {
    for (const { name, element, line } of variablesOf(subject)) {
      if (isCamelCase(name) || name.includes('_')) continue;
      yield {
        element,
        below: line,
        message: `${quote(name)} is not camelCase. Rename it to ${quote(camelCaseOf(name))}.`,
      };
    }
  },
};
