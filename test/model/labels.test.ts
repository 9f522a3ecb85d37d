import fc from 'fast-check';
import { test } from 'vitest';
import { looseLabel } from '../../src/model/labels.js';

test('a space in front never changes what a label matches', () => {
  const number = fc.string({ unit: fc.constantFrom(...'12aB.:* _'), maxLength: 6 });
  const label = fc.tuple(fc.constantFrom('Artikel ', 'lid_'), number).map((parts) => parts.join(''));
  fc.assert(
    fc.property(label, (text) => looseLabel(text) === looseLabel(` ${text}`)),
    { seed: 1, numRuns: 5000 },
  );
});
