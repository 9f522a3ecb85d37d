import { quote, type Check } from './check.js';

/** Says which tasks could not be held against their decision. */
export const decisionUnknown: Check = {
  code: 'DECISION-UNKNOWN',
  severity: 'warning',
  *run({ tasks }) {
    for (const { element, key, decision } of tasks) {
      if (decision) continue;
      const [fault, fix] = /[$#]\{/.test(key)
        ? ['is chosen at run time', 'Name a fixed decision to have them checked']
        : ['is not known', 'Correct the key, or give its DMN file too'];
      yield {
        element,
        message: `The decision ${quote(key)} ${fault}, so its mapping and types are not checked. ${fix}.`,
      };
    }
  },
};
