import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffUnits } from '../../src/history/diff.js';
import { createRule } from '../../src/model/rule.js';
import { cprmv } from '../support/cli.js';
import { article, chapter, law, paragraph } from '../support/laws.js';
import { SAMPLE } from '../support/models.js';
import { published, startOnline, startRepository, version, WORK } from '../support/repository.js';
import { BASE, startServer } from '../support/server.js';

const numbered = (...texts) => texts.map((text, at) => paragraph(at + 1, text)).join('');
const { get } = await startServer({
  files: {
    'a.xml': law(chapter(1, article(1, numbered('Een.', 'Twee.')) + article(2, 'Gelijk ,  ja.') + article(3, 'Weg.')), {
      from: '2024-01-01',
    }),
    'b.xml': law(chapter(1, article(1, numbered('Nieuw.', 'Een.', 'Twee.'))) + chapter(2, article(2, 'Gelijk, ja.')), {
      from: '2025-01-01',
    }),
    'c.xml': law(chapter(1, article(1, numbered('Nieuw.', 'Een.', 'Twee.'))) + chapter(2, article(2, 'Anders.')), {
      from: '2026-01-01',
    }),
  },
});
const changes = async (path) =>
  (await get(`/diff/${path}`)).json.changes.map(({ change, key, fromKey }) => [change, key, fromKey].join(' ').trim());

test('renumbering is noticed; white space and a new chapter around an article are no change of it', async () => {
  expect(await changes(`${WORK}?from=2024-06-01&to=2025-01-01_0`)).toEqual([
    'removed 3',
    'added 1§1',
    'moved 1§2 1§1',
    'moved 1§3 1§2',
    'added Hoofdstuk 2',
  ]);
});

test('a path narrows the diff, also to a rule that one version lacks; without dates it is the last change', async () => {
  expect(await changes(`${WORK}/Artikel_3?from=${WORK}_2024-01-01_0`)).toEqual(['removed 3']);
  expect((await get(`/diff/${WORK}`)).json).toEqual({
    from: `${WORK}_2025-01-01_0`,
    to: `${WORK}_2026-01-01_0`,
    changes: [
      {
        change: 'changed',
        key: '2',
        display: '2',
        iri: `${BASE}/rules/${WORK}_2026-01-01_0/Artikel_2`,
        before: 'Gelijk, ja.',
        after: 'Anders.',
      },
    ],
  });
});

test.each([
  `/diff/${WORK}/Artikel_9`,
  `/diff/${WORK}?from=2020-01-01`,
  `/diff/${WORK}?to=2024-01-01`,
  `/versions/${WORK}/Artikel_9`,
  '/versions/geen',
])('%s is a 404', async (path) => {
  expect((await get(path)).status).toBe(404);
});

test('applying the diff of any two texts to the first gives the second', async () => {
  const texts = fc.dictionary(
    fc.constantFrom('1', '1§1', '1§2', '2', '2§1', '3'),
    fc.constantFrom('', 'a', 'b', 'c', 'd'),
    { noNullPrototype: true },
  );
  const unitsOf = (all) =>
    Object.entries(all).map(([key, text]) => ({ key, display: key, text, rule: createRule(key, 'paragraph') }));
  const applies = fc.asyncProperty(texts, texts, async (old, fresh) => {
    const [result, found] = [{ ...old }, await diffUnits(unitsOf(old), unitsOf(fresh))];
    for (const { before } of found) delete result[before?.key];
    for (const { after } of found) if (after) result[after.key] = after.text;
    expect(result).toEqual(fresh);
  });
  await fc.assert(applies, { seed: 7, numRuns: 500 });
});

test.each([
  ['', [true, true, true]],
  ['/Artikel_1', [true, true, false]],
  ['/Artikel_2', [true, false, true]],
  ['/Artikel_3', [true, true, false]],
])('the versions in which "%s" changed', async (path, expected) => {
  const { items, confirmed } = (await get(`/versions/${WORK}${path}`)).json;
  expect([confirmed, items.map(({ changed }) => changed), items.map(({ validUntil }) => validUntil)]).toEqual([
    false,
    expected,
    ['2025-01-01', '2026-01-01', undefined],
  ]);
});

test('the repository gives the list; superseded versions are marked, and one that is not served says so', async () => {
  const versions = [
    version('2024-01-01_0', { last: '2024-06-30' }),
    version('2024-01-01_1', { last: '2024-06-30' }),
    { label: '2025-01-01_0' },
  ];
  const online = await startOnline(await startRepository(published(WORK, versions)));
  expect((await online.get(`/versions/${WORK}/Artikel_1`)).json).toMatchObject({
    confirmed: true,
    items: [
      { superseded: true, validUntil: '2024-07-01' },
      { superseded: false, changed: true },
      { changed: null, error: expect.stringContaining('does not serve') },
    ],
  });
});

test('the contents go down to articles, and under an article to its parts', async () => {
  const ids = ({ id, items }) => (items ? { [id]: items.map(ids) } : id);
  expect((await get(`/toc/${WORK}`)).json.items.map(ids)).toEqual([
    { 'Hoofdstuk 1': ['Artikel 1'] },
    { 'Hoofdstuk 2': ['Artikel 2'] },
  ]);
  expect(ids((await get(`/toc/${WORK}/Artikel_1`)).json)).toEqual({ 'Artikel 1': ['lid 1', 'lid 2', 'lid 3'] });
});

test('impact lists what rests on changed text, with its models, and citations that lead nowhere', async () => {
  const nowhere = SAMPLE.replaceAll('"fietsvergoeding"', '"ander"').replace(/Artikel_3[^"]*/g, 'Artikel_99');
  const sample = await startServer({ data: ['data', (await startServer({ files: { 'ander.dmn': nowhere } })).folder] });
  const { affected, dangling, models } = (await sample.get('/v1/impact/BWBR9999901?from=2025-06-01')).json.data;
  expect(affected.map(({ kind, iri }) => `${kind} ${iri.split('/').at(-1)}`)).toEqual([
    'norm norm-jong-2025',
    'norm norm-jong-2026',
    'decisionRule jong',
    'decisionRule volwassen',
  ]);
  expect(affected[3]).toMatchObject({
    before: expect.stringContaining('240,00'),
    after: expect.stringContaining('251,50'),
    rule: expect.stringMatching(/onderdeel_b$/),
  });
  expect([
    dangling.length,
    models.find(({ id }) => id.endsWith('fietsloket/fietsvergoeding')).validationStatus,
  ]).toEqual([3, 'validated']);
});

test('the command exits with 1 only when something is affected', async () => {
  const impact = (from) => cprmv('impact', 'BWBR9999901', '--offline', '--from', from, '--to', '2026-01-01');
  expect([(await impact('2025-01-01')).code, (await impact('2026-01-01')).code]).toEqual([1, 0]);
});
