import { quote, warning, type Check } from './check.js';

export const implementedLaw: Check = {
  name: 'implemented-law',
  codes: ['EXEC-003'],
  *run({ named }) {
    for (const element of named('decision')) {
      const law = element.attributes['cprmv:implements']?.trim();
      if (law === undefined || /^[A-Z]{4}\d{7}$/.test(law)) continue;
      yield warning('EXEC-003', element, `cprmv:implements is ${quote(law)}. Write a BWB number, such as BWBR0002221.`);
    }
  },
};
