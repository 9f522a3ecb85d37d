import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { changedWords } from '../../src/pages/law/changed-words.js';
import { placeLinks } from '../../src/pages/law/linked-words.js';
import { article, chapter, law, paragraph } from '../support/laws.js';
import { BROWSER, lawOf, linksOf, textOf } from '../support/pages.js';
import { folderWith, startServer } from '../support/server.js';

const refer = (number, words, id = 'BWBR9999901') =>
  `<extref doc="jci1.3:c:${id}&amp;artikel=${number}">${words}</extref>`;
const columns = [1, 2, 3].map((at) => `<colspec colname="k${at}"/>`).join('');
const TABLE = `<table><tgroup>${columns}<thead><row><entry namest="k1" nameend="k2">breed</entry><entry>kop</entry></row></thead><tbody>
  <row><entry morerows="1">hoog</entry><entry>b</entry><entry>c</entry></row><row><entry colname="k3">laatste</entry></row></tbody></tgroup></table>`;
const folder = folderWith({
  'oud.xml': law(article(1, `Zie ${refer(3, 'artikel 3')}.`), { from: '2025-01-01' }),
  'nu.xml': law(
    article(
      1,
      `Niet artikel 31 of artikel 3a, maar ${refer(3, 'artikel 3')} en ${refer(3, 'artikel 3 van de Verre wet', 'BWBR0000001')}.`,
    ) +
      article(2, TABLE) +
      article(3, '<lijst><li><li.nr>–</li.nr><al>streepje</al></li></lijst>') +
      article(4, 'Vervallen').replace('<artikel>', '<artikel status="vervallen">') +
      article(5, paragraph(1, 'eerste') + paragraph(1, 'tweede')),
    { from: '2026-01-01' },
  ),
  'lang.xml': law(chapter(1, Array.from({ length: 200 }, (_, at) => article(at + 1, 'woord '.repeat(300))).join('')), {
    id: 'BWBR9999801',
  }),
});
const { get } = await startServer({ data: ['data', folder] });
const page = async (path, headers = {}) => (await get(path, { ...BROWSER, ...headers })).text;
const LAW = '/rules/BWBR9999800';

test.each([
  [BROWSER.accept, '', 'text/html'],
  ['text/html', '', 'text/html'],
  ['*/*', '?format=html', 'text/html'],
  [BROWSER.accept, '?format=turtle', 'text/turtle'],
  [BROWSER.accept, '?unformat={a}', 'application/json'],
  ['text/turtle, text/html;q=0.5', '', 'text/turtle'],
  ['application/json, text/html', '', 'application/json'],
  ['text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2', '', 'application/json'],
])('Accept %s with "%s" gives %s', async (accept, query, type) => {
  expect((await get(`${LAW}/Artikel_1${query}`, { accept })).headers['content-type']).toContain(type);
});

test('the language follows Accept-Language, also from the cache, and a chosen one stays in the links', async () => {
  for (const [wish, words] of [
    ['nl', 'Citeren'],
    ['de, en-GB;q=0.8, nl;q=0.5', 'Cite'],
    ['fr', 'Citeren'],
  ]) {
    expect(await page(`${LAW}/Artikel_1`, { 'accept-language': wish })).toContain(`>${words}<`);
  }
  const [, href] = linksOf(lawOf(await page(`${LAW}/Artikel_1?language=en`, { 'accept-language': 'nl' })))[0];
  const { location } = (await get(href, BROWSER)).headers;
  expect(await page(location)).toMatch(/<html lang="en".*een fietser jonger/s);
});

test('a reference is a link on its own words, and from an old text goes to the law of that time', async () => {
  const target = ([words, href]) => [words, Object.fromEntries(new URL(href, 'http://a').searchParams)];
  expect(linksOf(lawOf(await page(`${LAW}/Artikel_1`))).map(target)).toEqual([
    ['artikel 3', { reference: expect.stringMatching(/BWBR9999901&artikel=3$/) }],
    ['artikel 3 van de Verre wet', { reference: expect.stringMatching(/BWBR0000001&artikel=3$/) }],
  ]);
  const [[, href]] = linksOf(lawOf(await page(`${LAW}_2025-01-01_0/Artikel_1`)));
  expect((await get(href)).headers.location).toBe('/rules/BWBR9999901_2025-01-01_0/Artikel_3');
});

test('words that also occur without a link get none', () => {
  expect(placeLinks(['artikel 3 van die wet, en artikel 3'], ['artikel 3', 'a'])).toEqual([[]]);
  expect(placeLinks(['artikel 3', 'en artikel\u00a03.'], ['artikel 3', 'a', 'artikel 3', 'b'])).toEqual([
    [{ start: 0, end: 9, iri: 'a' }],
    [{ start: 3, end: 12, iri: 'b' }],
  ]);
});

test('a table keeps its merged and skipped cells', async () => {
  const table = /<tbody>(.*)<\/tbody>/.exec(await page(`${LAW}/Artikel_2`))[1].replace(/<\/?p>|<\/t.>/g, '');
  expect(table).toBe('<tr><th colspan="2">breed<th>kop<tr><td rowspan="2">hoog<td>b<td>c<tr><td><td>laatste');
});

test('an item that the law does not number shows no number', async () => {
  expect(textOf(lawOf(await page(`${LAW}/Artikel_3`)))).toBe('–streepje');
});

test.each([
  [`${LAW}_2025-01-01_0/Artikel_1`, 'niet de tekst die vandaag geldt'],
  [`${LAW}/Artikel_4`, 'is vervallen'],
  [`${LAW}/Artikel_5/lid_1`, 'past op meer regels'],
])('%s warns: %s', async (path, words) => {
  expect(await page(path)).toContain(words);
  expect(await page(`${LAW}_2026-01-01_0/Artikel_1`)).not.toContain(words);
});

test('the page of a pinned version is not kept long, as its warning changes', async () => {
  expect((await get(`${LAW}_2026-01-01_0`, BROWSER)).headers['cache-control']).toMatch(/max-age=\d{1,3}$/);
});

test('a long law opens on its contents, with the whole text one link away', async () => {
  const first = await page('/rules/BWBR9999801');
  expect([first.includes('woord woord'), first.includes('Artikel 200')]).toEqual([false, true]);
  const [, href] = linksOf(first).find(([words]) => words === 'Toon de hele tekst');
  expect((await page(href)).match(/woord/g).length).toBeGreaterThanOrEqual(60_000);
});

test('an error is a page with its status and suggestions, but not under /v1', async () => {
  const { status, text } = await get(`${LAW}/Artikel_9`, BROWSER);
  expect([status, linksOf(text)]).toEqual([
    404,
    expect.arrayContaining([['BWBR9999800_2026-01-01_0, Artikel 1', `${LAW}_2026-01-01_0/Artikel_1`]]),
  ]);
  expect((await get('/rules/%ff', BROWSER)).text).toContain('<h1>Dit verzoek klopt niet');
  expect(linksOf(await page('//elders.example/')).filter(([, href]) => href.startsWith('//'))).toEqual([]);
  expect((await get('/v1/dmns/geen', BROWSER)).json.success).toBe(false);
});

test('a citation goes straight to its rule', async () => {
  expect((await get('/search?q=art.+2+BWBR9999800', BROWSER)).headers.location).toBe(`${LAW}_2026-01-01_0/Artikel_2`);
});

test('every link of the sample, three deep, leads to a page or to data', async () => {
  const sample = await startServer({ baseUrl: 'https://law.example/onder' });
  const seen = new Set(['/onder/']);
  let frontier = [...seen];
  for (let depth = 0; depth < 3; depth++) {
    const found = [];
    for (const href of frontier) {
      expect(href).toMatch(/^\/onder\//);
      const { status, text } = await sample.get(href.slice('/onder'.length), BROWSER);
      expect([200, 307], href).toContain(status);
      found.push(
        ...linksOf(text)
          .map(([, next]) => next.split('#')[0])
          .filter((next) => next.startsWith('/') && !/language=|query=/.test(next)),
      );
    }
    frontier = [...new Set(found)].filter((href) => !seen.has(href) && seen.add(href));
  }
  expect(seen.size).toBeGreaterThan(100);
});

describe('changed words', () => {
  test('an amount is marked whole', () => {
    expect(changedWords('is € 316,94;', 'is € 345,94;')[1]).toEqual({
      same: 'is € ',
      removed: '316,94',
      added: '345,94',
    });
  });

  test('give both texts back', () => {
    const text = fc
      .array(fc.constantFrom('de', 'wet', '1,5', ';', '€'), { maxLength: 12 })
      .map((words) => words.join(' '));
    fc.assert(
      fc.property(text, text, (before, after) => {
        const runs = changedWords(before, after);
        expect([
          runs.map((run) => run.same + run.removed).join(''),
          runs.map((run) => run.same + run.added).join(''),
        ]).toEqual([before, after]);
      }),
      { seed: 7, numRuns: 300 },
    );
  });
});

test('a body that is no form is refused', async () => {
  expect((await get('/validate', { 'content-type': 'text/plain' }, { method: 'POST', body: 'a' })).status).toBe(400);
});

test('a long article is whole and in order, also when its text looks like a mark of the page', async () => {
  const texts = Array.from({ length: 400 }, (_, at) => `<!--aside ${at}--> ${'woord '.repeat(100)}`);
  const inside = texts.map((text, at) => paragraph(at + 1, text.replace('<', '&lt;'))).join('');
  const server = await startServer({ files: { 'wet.xml': law(article(1, inside)) } });
  const { text } = await server.get(`${LAW}/Artikel_1`, BROWSER);
  expect(text).not.toContain('<!--aside');
  expect(textOf(lawOf(text)).match(/<!--aside \d+-->/g)).toEqual(texts.map((words) => words.split(' woord')[0]));
});
