import { engineAttribute } from '../model.js';
import { error, quote, type Check } from './check.js';

const MOST_DAYS = 2 ** 31 - 1;

export const history: Check = {
  name: 'history',
  codes: ['EXEC-014'],
  *run({ model }) {
    for (const { element } of model.decisions) {
      const value = engineAttribute(element, 'historyTimeToLive');
      const [, plain, period] = /^(?:\+?(\d+)|P\+?(\d+)D)$/.exec(value ?? '') ?? [];
      if (Number(plain ?? period) <= MOST_DAYS) continue;
      const message =
        value === undefined
          ? 'Operaton refuses a decision without historyTimeToLive. Add camunda:historyTimeToLive="180", with xmlns:camunda="http://camunda.org/schema/1.0/dmn".'
          : `historyTimeToLive is ${quote(value)}, which Operaton refuses. Write a number of days: 180 or P180D.`;
      yield error('EXEC-014', element, message);
    }
  },
};
