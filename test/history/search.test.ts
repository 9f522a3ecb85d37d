import { expect, test } from 'vitest';
import { article, law, paragraph } from '../support/laws.js';
import { BASE, folderWith, startServer } from '../support/server.js';

const cite = (doc) => `<al>Zie <extref doc="${doc}">daar</extref>.</al>`;
const cited = (
  doc,
  until,
) => `<gerelateerd-regelingelement geldig-van="2020-01-01" geldig-tot="${until}" zichtbaar-tot="9999-12-31">
  <extref label="Verre wet" groep="artikel" doc="${doc}">7</extref></gerelateerd-regelingelement>`;
const folder = folderWith({
  'oud.xml': law(article(1, 'Verouderd woord.'), { from: '2020-01-01' }),
  'nu.xml': law(
    article(
      1,
      `${paragraph(1, 'De financiële <b>regel</b>.')}${paragraph(2, `${'Veel woorden. '.repeat(40)}Een regeling van € 345,99 geldt.`)}`,
    ) +
      article(
        2,
        cite('jci1.3:c:BWBR9999901&amp;artikel=3') +
          cite('jci1.3:c:BWBR0000001&amp;artikel=1') +
          cite('https://example.org/elders'),
      ),
  ),
  'straks.xml': law(article(1, 'Toekomstig woord.'), { from: '2026-04-01' }),
  'a.WTI': `<wetstechnische-informatie bwb-id="BWBR9999901"><gerelateerde-regelgeving><regelingelementen><regelingelement label="Artikel 3"><verwijzing-door>
    ${cited('jci1.3:c:BWBR0000002&amp;artikel=7', '9999-12-31')}${cited('jci1.3:c:BWBR0000003', '2021-01-01')}
    </verwijzing-door></regelingelement></regelingelementen></gerelateerde-regelgeving></wetstechnische-informatie>`,
});
let moment = new Date('2026-03-01T12:00:00Z');
const { get } = await startServer({ data: ['data', folder], now: () => moment });
const found = async (words, more = '&set=BWBR9999800') =>
  (await get(`/search?q=${encodeURIComponent(words)}${more}`)).json;
const LAW = `${BASE}/rules/BWBR9999800_2025-01-01_0`;

test.each([
  ['FINANCIELE', ['1 lid 1']],
  ['regel', ['1 lid 1', '1 lid 2']],
  ['regel 345,99', ['1 lid 2']],
  ['verouderd', []],
  ['toekomstig', []],
  ['bakfiets', []],
  ['<*>', []],
])('"%s" finds %j', async (words, displays) => {
  expect(await found(words)).toMatchObject({
    complete: true,
    total: displays.length,
    items: displays.map((display) => ({ display })),
  });
});

test('hits come in pages, with the words around them', async () => {
  const { total, items } = await found('regel', '&set=BWBR9999800&limit=1&offset=1');
  expect([total, items[0].iri, items[0].snippet]).toEqual([
    2,
    `${LAW}/Artikel_1/lid_2`,
    expect.stringMatching(/^….{50,80}regeling/),
  ]);
});

test('a citation goes straight to its rule', async () => {
  expect(await found('art. 1 lid 2 Proefwet', '')).toMatchObject({
    total: 1,
    citation: true,
    items: [{ iri: `${LAW}/Artikel_1/lid_2` }],
  });
});

test('outgoing links are resolved where the law is held', async () => {
  expect((await get('/links/BWBR9999800/Artikel_2')).json.outgoing.map(({ iri, resolved }) => [iri, resolved])).toEqual(
    [
      [`${BASE}/rules/BWBR9999901_2026-01-01_0/Artikel_3`, true],
      [expect.stringContaining(`${BASE}/ref?reference=`), false],
      ['https://example.org/elders', false],
    ],
  );
});

test('incoming links come from laws, WTI files, norms and decision rules', async () => {
  const { incoming } = (await get('/links/BWBR9999901/Artikel_3/lid_1/onderdeel_b')).json;
  const iris = incoming.map(({ kind, iri }) => `${kind} ${iri}`);
  expect(iris).toEqual(
    expect.arrayContaining([
      `provision ${LAW}/Artikel_2`,
      expect.stringContaining('BWBR0000002'),
      expect.stringMatching(/^decisionRule .*volwassen$/),
    ]),
  );
  expect(iris.join()).not.toMatch(/BWBR0000003|norm|jong/);
  expect((await get('/links/BWBR9999901/Artikel_3')).json.incoming.filter(({ kind }) => kind === 'norm')).toHaveLength(
    2,
  );
});

test('the index follows the date', async () => {
  moment = new Date('2026-04-01T12:00:00Z');
  expect([(await found('toekomstig')).total, (await found('financiele')).total]).toEqual([1, 0]);
});

test('a full index says that it is incomplete, and the log names the setting', async () => {
  const articles = [1, 2, 3].map((number) => article(number, 'Veel woorden. '.repeat(30_000)));
  const small = await startServer({ files: { 'wet.xml': law(articles.join('')) }, searchTextMb: '1' });
  expect((await small.get('/search?q=woorden')).json).toMatchObject({ total: 2, complete: false });
  expect((await small.get('/links/BWBR9999800/Artikel_3')).json.complete).toBe(false);
  expect(small.logged.at(-1).err.message).toMatch(/full at BWBR9999800.*--search-text-mb/);
});
