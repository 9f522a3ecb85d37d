import { childNamed } from '../../readers/xml/document.js';
import { error, type Check } from './check.js';

export const emptyRequirement: Check = {
  name: 'empty-requirement',
  codes: ['INT-004'],
  *run({ named }) {
    for (const element of named('informationRequirement')) {
      if (childNamed(element, 'requiredInput') ?? childNamed(element, 'requiredDecision')) continue;
      const message = 'This requirement points at nothing. Add a <requiredInput> or <requiredDecision>, or remove it.';
      yield error('INT-004', element, message);
    }
  },
};
