import { isIsoDate } from '../../model/dates.js';
import { error, quote, warning, type Check } from './check.js';

const ENDS = [
  { attribute: 'cprmv:validFrom', wrong: 'EXEC-006', missing: 'EXEC-009' },
  { attribute: 'cprmv:validUntil', wrong: 'EXEC-007', missing: 'EXEC-010' },
];

export const validityDates: Check = {
  name: 'validity-dates',
  codes: ['EXEC-006', 'EXEC-007', 'EXEC-008', 'EXEC-009', 'EXEC-010'],
  *run({ named }) {
    for (const rule of named('rule')) {
      const valueOf = (attribute: string): string => rule.attributes[attribute]?.trim() ?? '';
      for (const { attribute, wrong, missing } of ENDS) {
        const date = valueOf(attribute);
        if (date && !isIsoDate(date))
          yield error(wrong, rule, `${attribute} is ${quote(date)}. Write a day that exists, as YYYY-MM-DD.`);
        if (!date && valueOf('cprmv:ruleType') === 'temporal-period')
          yield warning(missing, rule, `This rule is a temporal-period. Give it a ${attribute}.`);
      }
      const [from, until] = [valueOf('cprmv:validFrom'), valueOf('cprmv:validUntil')];
      if (isIsoDate(from) && isIsoDate(until) && from >= until)
        yield error('EXEC-008', rule, `The rule is valid from ${from} until ${until}. Let it end after it starts.`);
    }
  },
};
