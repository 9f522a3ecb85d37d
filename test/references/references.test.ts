import fc from 'fast-check';
import { expect, test } from 'vitest';
import { article, chapter, law, paragraph } from '../support/laws.js';
import { folderWith, startServer } from '../support/server.js';

const item = (number, more = '') => `<li><li.nr>${number}</li.nr><al>Tekst.</al>${more}</li>`;
const list = (...items) => `<lijst>${items.join('')}</lijst>`;
const OWN =
  '<meta-data><jcis><jci versie="1.3" verwijzing="jci1.3:c:BWBR9999800&amp;artikel=oud&amp;z=2025-01-01&amp;g=2025-01-01"/></jcis></meta-data>';
const PROEFWET = law(
  chapter(
    1,
    article(2, paragraph(1, 'Een.') + paragraph(21, 'Veel.')) +
      article('2.5a', 'Apart.') +
      article('2.1', `<al>Punt.</al>${OWN}`),
  ) +
    chapter(
      2,
      article('8:36c', paragraph(2, 'Eerste tekst.') + paragraph(2, 'Tweede tekst.')) +
        article(9, list(item('a.', list(item('1°.'), item('2°.'))), item('b.'))),
    ),
);
const WTI = `<wetstechnische-informatie bwb-id="BWBR9999800"><algemene-informatie>
  <afkortingen><afkorting>Prw</afkorting></afkortingen></algemene-informatie></wetstechnische-informatie>`;
const folder = folderWith({
  'proef.xml': PROEFWET,
  'proef.WTI': WTI,
  'bw.xml': law(article(162, 'Tekst.'), { id: 'BWBR0005289', title: 'Burgerlijk Wetboek Boek 6' }),
  'een.xml': law(article(1, 'Tekst.'), { id: 'BWBR9999801', title: 'Dubbelwet' }),
  'twee.xml': law(article(1, 'Tekst.'), { id: 'BWBR9999802', title: 'Dubbelwet' }),
  'lokaal.xml': `<cvdr><meta><identifier>900001_2</identifier><title>Proefverordening</title><inwerkingtredingDatum>2020-01-01</inwerkingtredingDatum></meta>
    <body><regeling><regeling-tekst>${article(3, 'Tekst.')}</regeling-tekst></regeling></body></cvdr>`,
});
const { get } = await startServer({ data: ['data', folder] });
const follow = (reference) => get(`/ref?reference=${encodeURIComponent(reference)}`);

const [NEW, OLD, PROEF] = ['BWBR9999901_2026-01-01_0', 'BWBR9999901_2025-01-01_0', 'BWBR9999800_2025-01-01_0'];
const ITEM = 'Artikel_3/lid_1/onderdeel_a';

test.each([
  ['jci1.3:c:BWBR9999901&artikel=3&lid=1&o=a', `${NEW}/${ITEM}`],
  ['jci1.31:c:BWBR9999901&amp;artikel=3&amp;lid=1&amp;o=a&amp;g=2025-06-01&amp;citeertitel=Een wet', `${OLD}/${ITEM}`],
  ['1.0:v:BWBR9999901&artikel=3&lid=1&volzin=2', `${NEW}/Artikel_3/lid_1`],
  ['jci1.3:c:BWBR9999901&g=2025-06-01&z=2025-06-01', OLD],
  ['jci1.3:c:bwbr9999901&wetgeving', NEW],
  ['jci1.3:c:BWBR9999901&bijlage=1', `${NEW}/Bijlage_1`],
  ['jci1.3:c:BWBR9999800&artikel=2.5a', `${PROEF}/Artikel_2.5a`],
  ['jci1.3:c:BWBR9999800&artikel=2.1', `${PROEF}/Artikel_2.1`],
  ['jci1.3:c:BWBR9999800&artikel=oud', `${PROEF}/Artikel_2.1`],
  ['jci1.3:c:BWBR9999800&hoofdstuk=2', `${PROEF}/Hoofdstuk_2`],
  ['jci1.3:c:BWBR9999800&hoofdstuk=7&artikel=9&o=a&o=2', `${PROEF}/Artikel_9/onderdeel_a/onderdeel_2%C2%B0`],
  ['1.0:c:BWBR9999800&artikel=8%3A36c', `${PROEF}/Artikel_8:36c`],
  ['https://wetten.overheid.nl/jci1.3:c:BWBR9999901&artikel=3/2025-01-01', `${OLD}/Artikel_3`],
  ['https://wetten.overheid.nl/BWBR9999901/Artikel 3/onderdeel a.', `${NEW}/${ITEM}`],
  ['https://wetten.overheid.nl/BWBR9999800/2025-03-01#Hoofdstuk1_Artikel2.5a', `${PROEF}/Artikel_2.5a`],
  ['wetten.overheid.nl/BWBR9999901/2025-01-01/0/2025-01-01', OLD],
  ['http://wetten.overheid.nl/BWBR9999901/Artikel3/geldigheidsdatum_01-07-2025', `${OLD}/Artikel_3`],
  [`https://repository.officiele-overheidspublicaties.nl/bwb/BWBR9999901/2025-01-01_0/xml/${OLD}.xml`, OLD],
  [`${OLD}/Artikel_3/Lid_1/Onderdeel_a`, `${OLD}/${ITEM}`],
  [`${OLD}, Artikel 3, lid 1, onderdeel a.`, `${OLD}/${ITEM}`],
  [`https://andere.example/api/rules/${OLD}%7CArtikel%203?path_delimiter=%7C`, `${OLD}/Artikel_3`],
  [`https://cprmv.open-regels.nl/rules/${OLD}_Artikel-3_lid-1_onderdeel-a`, `${OLD}/${ITEM}`],
  ['voorbeeldregeling, Artikel 2', 'voorbeeldregeling/Artikel_2'],
  ['https://lokaleregelgeving.overheid.nl/CVDR900001/2#artikel_3.', 'CVDR900001_2/Artikel_3'],
  ['CVDR://900001_2', 'CVDR900001_2'],
  ['1.1:CVDR900001_2', 'CVDR900001_2'],
  ['CVDR900001', 'CVDR900001_2'],
  ['art. 3 lid 1 onder a Voorbeeldwet fietsvergoeding', `${NEW}/${ITEM}`],
  [
    'Artikel 3, eerste lid, aanhef en onderdeel a, van de voorbeeldwet fietsvergoeding per 1 juli 2025',
    `${OLD}/${ITEM}`,
  ],
  ['artikel 2, eenentwintigste lid, Prw', `${PROEF}/Artikel_2/lid_21`],
  ['Proefwet art. 9 sub a, onder 1°', `${PROEF}/Artikel_9/onderdeel_a/onderdeel_1%C2%B0`],
  ['art. 2 § 21 Proefwet', `${PROEF}/Artikel_2/lid_21`],
  ['art. 9 onder a onder 2e Proefwet', `${PROEF}/Artikel_9/onderdeel_a/onderdeel_2%C2%B0`],
  ['art 2.1 Proefwet', `${PROEF}/Artikel_2.1`],
  ['hoofdstuk 2 van de Proefwet', `${PROEF}/Hoofdstuk_2`],
  ['art. 6:162 BW', 'BWBR0005289_2025-01-01_0/Artikel_162'],
  ['Proefverordening', 'CVDR900001_2'],
])('%s', async (reference, path) => {
  const { status, headers, text } = await follow(reference);
  expect([status, headers.location ?? text]).toEqual([307, `/rules/${path}`]);
});

test.each([
  `/ref?format=n3&reference=jci1.3:c:BWBR9999901&artikel=3&lid=1&o=a&g=2025-06-01`,
  `/ref/juriconnect/jci1.3:c:BWBR9999901&artikel=3&lid=1&o=a&g=2025-06-01?format=n3`,
  `/ref?reference=art.+3+lid+1+sub+a+BWBR9999901&g=1-7-2025&format=n3`,
])('%s keeps its date and passes its format on', async (url) => {
  expect((await get(url)).headers.location).toBe(`/rules/${OLD}/${ITEM}?format=n3`);
});

test('of two paragraphs with one number the first answers, with a link to the other', async () => {
  const { headers } = await follow('artikel 8:36c, tweede lid, Proefwet');
  expect(headers).toMatchObject({
    location: `/rules/${PROEF}/Artikel_8:36c/lid_2`,
    link: expect.stringContaining('lid_2~2'),
    'version-status': 'unconfirmed',
  });
  expect((await get('/ref?strict=true&reference=art. 8:36c lid 2 Proefwet')).json.candidates).toHaveLength(2);
});

test.each([
  ['jci1.3:c:BWBR9999901&artikl=3', 400, 'no key "artikl"'],
  ['jci1.3:c:BWBR9999901&artikel=', 400, 'has no value'],
  ['jci1.3:c:BWBR9999901&g=2025-13-01', 400, 'is not a date'],
  ['jci1.3:c:BWBR9999901&g=2025-01-01&g=2026-01-01', 400, 'two values'],
  ['jci2.0:c:BWBR9999901', 400, 'Juriconnect is written as'],
  ['jci1.3:c:BWBR9999901&g=2020-01-01', 404, 'No version'],
  ['jci1.3:c:BWBR9999901&artikel=3&lid=9', 404, 'has no "lid 9"'],
  ['jci1.3:c:BWBR9999901&bijlage=1&artikel=3', 404, 'has no "Artikel 3"'],
  ['art. 3 lid 1 en 2 Voorbeeldwet fietsvergoeding', 400, 'one provision'],
  ['art. 2 § 99 Proefwet', 404, 'has no "lid 99"'],
  ['art. 2 e.v. Proefwet', 400, 'several provisions'],
  ['art. 3', 400, 'names no law'],
  ['art. 1 Dubbelwet', 300, '2 laws are called'],
  ['art. 1 Awb', 404, 'BWBR0005537'],
  ['https://andere.example/BWBR9999901', 400, 'not an address of a law'],
  ['https://andere.example/rules//andere.example', 400, 'id of a rule set'],
  ['http://data.europa.eu/eli/reg/2020/9001/art_1/oj', 404, '32020R9001'],
])('%s is a %i', async (reference, status, cause) => {
  expect((await follow(reference)).json).toMatchObject({ status, detail: expect.stringContaining(cause) });
});

test('any mix of the pieces of references gives a redirect to this server or CELLAR, or a clear error', async () => {
  const starts = [
    'jci1.3:c:BWBR9999800',
    'https://wetten.overheid.nl/BWBR9999800',
    'http://data.europa.eu/eli/reg/2020/1',
    'http://x.example/rules/',
    'art. 2',
    '32020R0001',
    'CVDR900001',
    '',
  ];
  const pieces = [
    '&artikel=2',
    '&o=',
    '&g=',
    '2025-01-01',
    '/',
    '//',
    '..',
    '#',
    '?',
    '%',
    '%0d%0a',
    '\\',
    ' ',
    ',',
    '_',
    'lid 1',
    ' Proefwet',
    'Artikel2',
    '(',
    '€',
    '~2',
    'constructor_1',
    '@x.example',
  ];
  const references = fc.tuple(fc.constantFrom(...starts), fc.array(fc.constantFrom(...pieces), { maxLength: 5 }));
  const isSafe = fc.asyncProperty(references, async ([start, rest]) => {
    const { status, headers } = await follow(start + rest.join(''));
    if (status === 307)
      expect(headers.location).toMatch(/^(?:\/rules\/\w|https:\/\/publications\.europa\.eu\/resource\/)/);
    else expect([400, 404]).toContain(status);
  });
  await fc.assert(isSafe, { seed: 3, numRuns: 600 });
});

test('an article of an annex does not answer for a citation of the main text', async () => {
  const annex = `</wettekst><bijlage><kop><label>Bijlage</label><nr>2</nr></kop>${chapter(1, article(4, 'Lijst.'))}</bijlage>`;
  const own = await startServer({
    files: { 'wet.xml': law(chapter(1, article('1:4', 'Tekst.'))).replace('</wettekst>', annex) },
  });
  const references = [
    'art. 4 Proefwet',
    'jci1.3:c:BWBR9999800&hoofdstuk=1&artikel=4',
    'BWBR9999800/Hoofdstuk1/Artikel4',
    'artikel 4 van bijlage 2 bij de Proefwet',
    'BWBR9999800/Artikel_4',
  ];
  const answers = await Promise.all(references.map((one) => own.get(`/ref?reference=${encodeURIComponent(one)}`)));
  expect(answers.map(({ status }) => status)).toEqual([404, 404, 404, 307, 307]);
});
