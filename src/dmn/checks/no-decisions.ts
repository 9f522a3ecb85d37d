import { warning, type Check } from './check.js';

export const noDecisions: Check = {
  name: 'no-decisions',
  codes: ['BASE-EMPTY'],
  *run({ model: { element } }) {
    if (!element.children.some(({ name }) => name === 'decision'))
      yield warning('BASE-EMPTY', element, 'The model has nothing to evaluate. Add a <decision>.');
  },
};
