import { quote, type Check } from './check.js';

/** A condition is one JUEL expression. */
export const condSyntax: Check = {
  code: 'COND-SYNTAX',
  severity: 'error',
  *run({ conditions }) {
    for (const { element, fault } of conditions) {
      const text = element.text.trim();
      if (!text)
        yield {
          element,
          message: 'The condition is empty, so the process fails here. Write one as `${…}`, or remove it.',
        };
      else if (fault) yield { element, message: `The condition ${quote(text)} cannot be evaluated: ${fault}.` };
    }
  },
};
