import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readReference } from '../../src/service/references.js';
import { findSteps } from '../../src/references/find-steps.js';
import { run } from '../support/cli.js';
import { corpus, filesIn, SHARED } from '../support/corpus.js';
import { startServer } from '../support/server.js';

const { url, get, services } = await startServer({
  data: ['bwb', 'bwb-legacy', 'formex', 'wti'].map((name) => corpus(name)),
  now: () => new Date('2026-12-01'),
});

test('every element comes back by its own Juriconnect string', async () => {
  const { code, stdout } = await run('python3', [
    join(SHARED, 'tools/check_corpus.py'),
    url,
    ...filesIn('bwb'),
    '--references',
  ]);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/references (\d{5,})\/\1 /)]);
});

test('for the provisions of laws, matching the keys finds the same rules as the strings that the files carry', async () => {
  const { store } = services;
  let count = 0;
  for (const [work, versions] of store.catalogue.byWork) {
    if (!work.startsWith('BWBR')) continue;
    const set = await store.load(versions.at(-1));
    for (const [location, rules] of set.byJuriconnect ?? []) {
      if (!location.includes('artikel=')) continue;
      const reference = readReference(store, `jci1.3:c:${work}&${location}`);
      const { rule, others } = findSteps({ ...set, byJuriconnect: undefined }, reference);
      if (![rule, ...others].some((one) => rules.includes(one))) throw new Error(`${work} ${location} is ${rule.id}`);
      count++;
    }
  }
  expect(count).toBeGreaterThan(10_000);
});

test.each([
  ['art. 20 lid 1 onder a Participatiewet', 'BWBR0015703_2026-01-01_0/Artikel_20/lid_1/onderdeel_a'],
  ['artikel 8:36c, tweede lid, Awb', 'BWBR0005537_2020-04-15_0/Artikel_8:36c/lid_2'],
  ['art. 420bis.1 Sr', 'BWBR0001854_2021-07-01_0/Artikel_420bis.1'],
  ['art. 420bis lid 1 Sr', 'BWBR0001854_2021-07-01_0/Artikel_420bis/lid_1'],
  ['artikel 11.1 Wet IB 2001', 'BWBR0011353_2025-01-01_4/Artikel_11.1'],
  ['Article 6(1)(a) GDPR', '02016R0679-20160504/Article_6/lid_1/onderdeel_a'],
  ['recital 47 GDPR', expect.stringMatching(/^32016R0679\/.*overweging_47$/)],
  ['art. 6 § 3 EVRM', expect.stringMatching(/Artikel_6\/lid_3$/)],
  ['bijlage III van de AI-verordening', '32024R1689/ANNEX_III'],
  ['http://data.europa.eu/eli/reg/2016/679/oj#rct_12', expect.stringMatching(/32016R0679\/.*overweging_12$/)],
])('%s', async (reference, path) => {
  const { headers, text } = await get(`/ref?reference=${encodeURIComponent(reference)}`);
  expect(headers.location?.slice('/rules/'.length) ?? text).toEqual(path);
});

test('every reference to a law in the real DMN files can be read', () => {
  const text = filesIn('dmn')
    .map((path) => readFileSync(path, 'utf8'))
    .join();
  const references = [...text.matchAll(/="((?:https:\/\/wetten\.overheid\.nl\/)?(?:jci1\.3:c:)?BWBR\d{7}[^"]*)"/g)].map(
    ([, one]) => one,
  );
  expect(references.length).toBeGreaterThan(10);
  for (const one of references) expect(readReference(services.store, one).set, one).toMatch(/^BWBR/);
});
