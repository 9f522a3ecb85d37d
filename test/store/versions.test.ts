import { expect, test } from 'vitest';
import { article, law } from '../support/laws.js';
import { DEFINITION, startServer } from '../support/server.js';

const version = (from, text) => law(article(1, text), { from });
const files = {
  'a/oud.xml': version('2025-01-01', 'oud'),
  'BWBR9999800_2026-01-01_0.xml': version('2026-01-01', 'nieuw'),
  'BWBR9999800_2027-01-01_0.xml': version('2027-01-01', 'later'),
};
const { get } = await startServer({ files });

test.each([
  ['BWBR9999800', 'nieuw', 'unconfirmed'],
  ['BWBR9999800_2025-12-31_latest', 'oud', 'unconfirmed'],
  ['BWBR9999800_2026-01-01_latest', 'nieuw', 'unconfirmed'],
  ['BWBR9999800_2030-01-01_latest', 'later', 'unconfirmed'],
  ['BWBR9999800_2025-01-01_0', 'oud', 'pinned'],
])('%s is the version "%s"', async (id, text, status) => {
  const { json, headers } = await get(`/rules/${id}/Artikel_1`);
  expect([json[DEFINITION], headers['version-status']]).toEqual([text, status]);
  expect(Number(/max-age=(\d+)/.exec(headers['cache-control'])[1]) > 300).toBe(status === 'pinned');
});

test.each(['BWBR9999800_2024-12-31_latest', 'BWBR9999800_2026-01-01_1', 'BWBR9999800_2026-01-02_0'])(
  '%s is a 404, never a neighbouring version',
  async (id) => expect((await get(`/rules/${id}`)).json).toMatchObject({ status: 404, code: 'VERSION_NOT_FOUND' }),
);

test('the law changes at midnight in Amsterdam, and no cache holds the old text past it', async () => {
  let moment = new Date('2025-12-31T22:59:58Z');
  const server = await startServer({ files, now: () => moment });
  const before = await server.get('/rules/BWBR9999800/Artikel_1');
  expect([before.json[DEFINITION], before.headers['cache-control']]).toEqual(['oud', 'public, max-age=0']);
  moment = new Date('2025-12-31T23:00:00Z');
  expect((await server.get('/rules/BWBR9999800/Artikel_1')).json[DEFINITION]).toBe('nieuw');
});

test('a ruined version is an error, and the one before it does not answer for it', async () => {
  const server = await startServer({ files: { ...files, 'BWBR9999800_2026-01-01_0.xml': '' } });
  expect((await server.get('/rules/BWBR9999800')).json).toMatchObject({ status: 422, code: 'BAD_SOURCE' });
});
