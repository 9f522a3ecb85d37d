import { expect, test } from 'vitest';
import { dateInAmsterdam } from '../../src/model/dates.js';
import { parseVersionQuery, versionOfId } from '../../src/model/set-id.js';

const work = 'BWBR9999800';

test.each([
  ['bwbr9999800', { work }],
  [`${work}_now_latest`, { work }],
  [`${work}_2025-07-01_latest`, { work, date: '2025-07-01' }],
  [`${work}_1-7-2025`, { work, date: '2025-07-01' }],
  [`${work}_2025-07-01_2`, { work, date: '2025-07-01', index: 2 }],
  ['eigen_regels', { work: 'eigen_regels' }],
])('%s asks for %j', (text, query) => expect(parseVersionQuery(text)).toEqual(query));

test('a day that does not exist is refused in a request, and is no version in an id', () => {
  expect(() => parseVersionQuery(`${work}_2025-02-29_0`)).toThrow(/not a date/);
  expect(versionOfId(`${work}_2025-02-29_0`)).toEqual({ work: `${work}_2025-02-29_0` });
});

test('the day changes at midnight in Amsterdam', () => {
  expect(dateInAmsterdam(new Date('2025-06-30T21:59:59Z'))).toBe('2025-06-30');
  expect(dateInAmsterdam(new Date('2025-06-30T22:00:00Z'))).toBe('2025-07-01');
});
