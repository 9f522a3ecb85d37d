import { prefixOf } from '../read.js';
import { info, type Check } from './check.js';

export const cprmvNamespace: Check = {
  name: 'cprmv-namespace',
  codes: ['EXEC-001'],
  *run({ model, elements }) {
    if (elements.some(({ declared }) => Object.values(declared).some((uri) => prefixOf(uri) === 'cprmv'))) return;
    const message =
      'The model has no links to the law. To add them, declare xmlns:cprmv="https://standaarden.open-regels.nl/standards/cprmv/0.4.1#".';
    yield info('EXEC-001', model.element, message);
  },
};
