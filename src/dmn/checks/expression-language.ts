import { error, quote, warning, type Check } from './check.js';
import { isFeel } from './facts/operaton.js';

const SCRIPTS = /^(?:juel|js|javascript|ecmascript|graal\.js|groovy|j?ython|python|j?ruby)$/i;

export const expressionLanguage: Check = {
  name: 'expression-language',
  codes: ['EXEC-017'],
  *run({ elements }) {
    for (const element of elements) {
      const language = element.attributes.expressionLanguage?.trim() ?? '';
      if (isFeel(language) || element.name === 'importedValues') continue;
      yield SCRIPTS.test(language)
        ? warning(
            'EXEC-017',
            element,
            `${quote(language)} is not checked, and runs only on an Operaton that has it. Write FEEL to run anywhere.`,
          )
        : error(
            'EXEC-017',
            element,
            `Operaton does not know the language ${quote(language)}. Remove expressionLanguage to use FEEL.`,
          );
    }
  },
};
