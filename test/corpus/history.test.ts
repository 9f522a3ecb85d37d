import { expect, test } from 'vitest';
import { corpus } from '../support/corpus.js';
import { startServer } from '../support/server.js';

const { get } = await startServer({ data: [corpus('bwb'), corpus('ttl')] });
const BETWEEN = '?from=2024-01-01&to=2026-01-01';
const squash = (text) => text?.replace(/\s/g, '');

test('the norm of Artikel 20 went from 316,94 to 345,99', async () => {
  expect((await get(`/diff/BWBR0015703, Artikel 20, lid 1, onderdeel a.${BETWEEN}`)).json.changes).toMatchObject([
    { change: 'changed', before: expect.stringContaining('316,94'), after: expect.stringContaining('345,99') },
  ]);
});

test('its impact has that norm, and none whose text stayed the same', async () => {
  const { affected } = (await get(`/v1/impact/BWBR0015703${BETWEEN}`)).json.data;
  expect(affected.map(({ iri }) => iri)).toContain(
    'https://cprmv.open-regels.nl/rules/BWBR0015703_2026-01-01_0_Artikel-20_lid-1_onderdeel-a',
  );
  expect(affected.filter(({ before, after }) => squash(before) === squash(after))).toEqual([]);
});

test('for all consecutive versions of BWBR0002458, the diff turns the old texts into the new ones', async () => {
  const { items } = (await get('/versions/BWBR0002458')).json;
  const textsOf = async ({ id }) =>
    new Map((await get(`/articles/${id}`)).json.items.map(({ key, text }) => [key, squash(text)]));
  expect(items).toHaveLength(16);
  for (const [at, newer] of items.slice(1).entries()) {
    const { changes } = (await get(`/diff/BWBR0002458?from=${items[at].id}&to=${newer.id}`)).json;
    const [texts, expected] = [await textsOf(items[at]), await textsOf(newer)];
    for (const { change, key, fromKey } of changes) texts.delete(change === 'removed' ? key : fromKey);
    for (const { key, after } of changes) if (after !== null && expected.has(key)) texts.set(key, squash(after));
    expect([texts, newer.changed]).toEqual([expected, changes.length > 0]);
  }
});
