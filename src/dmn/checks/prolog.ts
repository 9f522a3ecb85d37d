import { error, type Check } from './check.js';

export const prolog: Check = {
  name: 'prolog',
  codes: ['BASE-PROLOG'],
  *run({ model: { element } }) {
    if (element.prolog?.doctype)
      yield error('BASE-PROLOG', element, 'Operaton refuses a file with a DOCTYPE. Remove it.');
    if (element.prolog?.lateDeclaration)
      yield error('BASE-PROLOG', element, 'Operaton refuses white space before <?xml. Start the file with it.');
  },
};
