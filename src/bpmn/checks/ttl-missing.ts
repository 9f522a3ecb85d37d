import { engineAttribute } from '../../dmn/model.js';
import type { Check } from './check.js';

/** The engine refuses a process that does not say how long its history is kept. */
export const ttlMissing: Check = {
  code: 'TTL-MISSING',
  severity: 'error',
  *run({ processes }) {
    const message =
      'The process has no `historyTimeToLive`, so Operaton refuses it. Add `camunda:historyTimeToLive="365"` for a process under the Awb, 180 for a short subprocess, or 30 for a test.';
    for (const { element } of processes) if (!engineAttribute(element, 'historyTimeToLive')) yield { element, message };
  },
};
