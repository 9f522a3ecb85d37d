import { quote, warning, type Check } from './check.js';

const TERMS = [
  {
    code: 'EXEC-002',
    tag: 'decision',
    attribute: 'cprmv:rulesetType',
    values: ['decision-table', 'conditional-calculation', 'constraint-table', 'derivation-table'],
  },
  {
    code: 'EXEC-004',
    tag: 'rule',
    attribute: 'cprmv:ruleType',
    values: ['temporal-period', 'conditional', 'derivation', 'constraint', 'decision-rule', 'default'],
  },
  { code: 'EXEC-005', tag: 'rule', attribute: 'cprmv:confidence', values: ['low', 'medium', 'high'] },
];

/** No engine reads these attributes, so another value is only a warning. */
export const cprmvTerms: Check = {
  name: 'cprmv-terms',
  codes: TERMS.map(({ code }) => code),
  *run({ named }) {
    for (const { code, tag, attribute, values } of TERMS) {
      for (const element of named(tag)) {
        const value = element.attributes[attribute]?.trim();
        if (value === undefined || values.includes(value)) continue;
        yield warning(code, element, `${attribute} is ${quote(value)}. Use one of: ${values.join(', ')}.`);
      }
    }
  },
};
