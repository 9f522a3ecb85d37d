import { engineAttribute } from '../../dmn/model.js';
import { quote, type Check } from './check.js';

/** The time to live is a whole number of days. */
export const ttlInvalid: Check = {
  code: 'TTL-INVALID',
  severity: 'error',
  *run({ processes }) {
    for (const { element } of processes) {
      const text = engineAttribute(element, 'historyTimeToLive');
      if (!text || (/^(?:\+?\d+|P\d+D)$/.test(text) && Number(text.replace(/\D/g, '')) < 2 ** 31)) continue;
      yield {
        element,
        message: `Operaton cannot read the \`historyTimeToLive\` ${quote(text)}. Write a number of days: \`365\` or \`P365D\`.`,
      };
    }
  },
};
