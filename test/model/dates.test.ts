import { expect, test } from 'vitest';
import { isIsoDate } from '../../src/model/dates.js';

const two = (count) => Array.from({ length: count }, (_, at) => String(at).padStart(2, '0'));

test.each([
  [1900, 365],
  [2000, 366],
  [2024, 366],
  [2026, 365],
])('%i has the %i days of the calendar', (year, count) => {
  const days = two(14).flatMap((month) => two(33).map((day) => `${year}-${month}-${day}`));
  const calendar = Array.from({ length: count }, (_, at) => new Date(Date.UTC(year, 0, at + 1)).toJSON().slice(0, 10));
  expect(days.filter(isIsoDate)).toEqual(calendar);
});
