import { describe, expect, test } from 'vitest';
import { findRule } from '../../src/model/find-rule.js';
import { annex, item, list, read, toestand, withAnnexes } from '../readers/read.js';
import { article, chapter, law, paragraph } from '../support/laws.js';
import { BASE, DEFINITION, PARTS, startServer } from '../support/server.js';

const NUMBERS = ['1.11', '11.1', '111', '1:11', '1 11', '78ee', '78ee*', '420bis.1', '10 Bis', '3, 4 en 5'];
const file = withAnnexes(
  chapter(
    1,
    `<paragraaf label="§ 1.1">${NUMBERS.map((number) => article(number, `tekst ${number}`)).join('')}</paragraaf>` +
      article('420bis', paragraph(1, 'lid van 420bis')) +
      article(8, paragraph(1, 'eerste') + paragraph(1, 'tweede')) +
      article(
        1,
        `<lid><lidnr>1</lidnr>${list(item('a.', 'wet a'), item('(b)', 'wet b'), item('1°.', 'graad'))}</lid>`,
      ) +
      article(2, list(item('a.', 'boven', list(item('b.', 'diep'))), item('b.', 'direct'))) +
      article(6, list(item('A.', 'groot', list(item('a.', 'klein'))))) +
      article(7, list(item('a.', 'punt'), item('a)', 'haak'))) +
      article('9 Reikwijdte', 'met kop'),
  ),
  annex(1, article(1, list(item('a.', 'bijlage a'), item('b', 'bijlage b'), item('z.', 'bijlage z')))),
);
const { at } = await read(file);
const { get } = await startServer({ files: { 'wet.xml': file } });
const SET = '/rules/BWBR9999800_2025-01-01_0';

describe('labels', () => {
  test.each(NUMBERS)('Artikel %s is a rule of its own', (number) => {
    expect(at(`Artikel ${number}`).definition).toBe(`tekst ${number}`);
    expect(at(`artikel_${number}.`).definition).toBe(`tekst ${number}`);
  });

  test.each([
    ['Artikel 420bis|lid 1', 'lid van 420bis'],
    ['Hoofdstuk 1|Paragraaf 1.1|Artikel111', 'tekst 111'],
    ['Artikel 1|LID 1|onderdeel (A)', 'wet a'],
    ['Artikel 1|onderdeel 1º', 'graad'],
    ['Artikel 2|onderdeel b.', 'direct'],
    ['Artikel 2|onderdeel a|onderdeel b', 'diep'],
    ['Artikel 6|onderdeel A', 'groot'],
    ['Artikel 6|onderdeel a', 'klein'],
    ['Artikel 7|onderdeel a)', 'haak'],
    ['Artikel 8|lid 1', 'eerste'],
    ['Artikel 8|lid 1~2', 'tweede'],
    ['Artikel 9', 'met kop'],
    ['Artikel 3|4 en 5', 'tekst 3, 4 en 5'],
    ['Artikel 1|onderdeel a.', 'wet a'],
    ['Artikel 1|onderdeel b', 'wet b'],
    ['Bijlage 1|Artikel 1|onderdeel a.', 'bijlage a'],
  ])('%s gives "%s"', (path, text) => expect(at(...path.split('|')).definition).toBe(text));

  test.each([
    'Artikel 11',
    'Artikel 1.1.1',
    'Artikel 111*',
    'Artikel 420bis1',
    'Artikel 10',
    'Artikel 3',
    'Artikel 420bis.1|lid 1',
    'Artikel 8|lid 1~3',
    'Artikel 1|onderdeel 1',
    'Artikel 1|onderdeel z.',
    'lid 1|Artikel 8',
  ])('%s gives nothing', (path) => expect(() => at(...path.split('|'))).toThrow(/has no/));

  test('a language narrows a treaty', async () => {
    const text = (language) => `<verdrag xml:lang="${language}">${article(1, language)}</verdrag>`;
    const { set } = await read(toestand(text('de') + text('nl')));
    expect(findRule(set, ['Artikel 1'])).toMatchObject({ rule: { definition: 'de' }, others: [{ definition: 'nl' }] });
    expect(findRule(set, ['Artikel 1'], 'nl')).toMatchObject({ rule: { definition: 'nl' }, others: [] });
  });

  test('the division in a path tells equal articles apart', async () => {
    const twice = await read(law(chapter(1, article(1, 'een')) + chapter(2, article(1, 'twee'))));
    expect(twice.at('Hoofdstuk 2', 'Artikel 1').definition).toBe('twee');
  });
});

describe('over HTTP', () => {
  test('of equal labels the first answers and the other is linked', async () => {
    const { json, headers } = await get(`${SET}, Artikel 8, lid 1`);
    expect(json[DEFINITION]).toBe('eerste');
    expect(headers.link).toContain(`<${BASE}${SET}/Artikel_8/lid_1~2>`);
    expect(Object.keys((await get(`${SET}/Artikel_8`)).json[PARTS])).toEqual(['lid 1', 'lid 1~2']);
  });

  test('strict gives the candidates', async () => {
    const { status, json } = await get(`${SET}, Artikel 8, lid 1?strict=true`);
    expect(status).toBe(300);
    expect(json.candidates.map(({ iri }) => iri.split('/').at(-1))).toEqual(['lid_1', 'lid_1~2']);
    expect((await get(`${SET}, Artikel 8, lid 1~1?strict=true`)).json[DEFINITION]).toBe('eerste');
  });

  test('a miss names the piece and the nearest labels', async () => {
    const { status, json } = await get(`${SET}, Artikel 78e, lid 1`);
    expect([status, json.piece, json.nearest[0].id]).toEqual([404, 'Artikel 78e', 'Artikel 78ee']);
  });
});
