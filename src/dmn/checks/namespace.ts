import { error, type Check } from './check.js';

const DMN_1_3 = 'https://www.omg.org/spec/DMN/20191111/MODEL/';

export const namespace: Check = {
  name: 'namespace',
  codes: ['BASE-NS'],
  *run({ model: { element, version } }) {
    if (version) return;
    const found = element.namespace ? `The namespace ${element.namespace}` : 'No namespace is set, so this';
    yield error('BASE-NS', element, `${found} is not that of DMN 1.1 to 1.5. Set xmlns="${DMN_1_3}".`);
  },
};
