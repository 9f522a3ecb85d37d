import { info, quote, warning, type Check } from './check.js';

const list = (labels: string[]): string => labels.slice(0, 5).map(quote).join(', ') + (labels.length > 5 ? ', …' : '');

export const partialAnalysis: Check = {
  name: 'partial-analysis',
  codes: ['BIZ-025', 'BIZ-026'],
  *run({ tables, analyse }) {
    for (const owned of tables) {
      const { element } = owned.table;
      const { stopped, undecided, tied } = analyse(owned);
      for (const what of stopped)
        yield warning(
          'BIZ-025',
          element,
          `The analysis stopped looking for ${what}. Split the table to have it all checked.`,
        );
      const causes = [
        undecided.length > 0 ? `not every cell under ${list(undecided)} compares with a constant of its type` : [],
        tied.length > 0 ? `${list(tied)} depend on each other` : [],
      ].flat();
      if (causes.length === 0) continue;
      const message = `Some faults among the rules may be missed: ${causes.join('; ')}. Cover the table with test cases.`;
      yield info('BIZ-026', element, message);
    }
  },
};
