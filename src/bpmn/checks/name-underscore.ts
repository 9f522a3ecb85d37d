import { camelCaseOf, variablesOf } from '../names.js';
import { quote, type Check } from './check.js';

/** The engine splits a filter such as `municipality_eq_utrecht` at its underscores. */
export const nameUnderscore: Check = {
  code: 'NAME-UNDERSCORE',
  severity: 'warning',
  *run(subject) {
    for (const { name, element, line } of variablesOf(subject)) {
      if (!name.includes('_')) continue;
      yield {
        element,
        below: line,
        message: `${quote(name)} has an underscore, so a \`processVariables\` filter cannot use it. Rename it to ${quote(camelCaseOf(name))}.`,
      };
    }
  },
};
