import { describe, expect, test } from 'vitest';
import { addressOf } from '../../src/model/address.js';
import { provisionsOf } from '../../src/model/provisions.js';
import { BASE, ids, list, read } from './read.js';
import { kop, li, regulation } from './samples.js';

const artikel = (heading, inside = '<al>tekst</al>') => `<artikel>${heading}${inside}</artikel>`;
const lid = (nr, text) => `<lid><lidnr>${nr}</lidnr><al>${text}</al></lid>`;
const first = (inside) => read(regulation(artikel(kop('Artikel', '1'), inside)));

describe('the header', () => {
  test('the id gets its prefix, and the end date is the first day without the regulation', async () => {
    const dates = '<rg:uitwerkingtredingDatum>2026-01-01</rg:uitwerkingtredingDatum>';
    const { headers, root } = await read(regulation(artikel(kop('Artikel', '1')), { id: '999001_2', dates }));
    expect(headers).toEqual([
      {
        id: 'CVDR999001_2',
        title: 'Steigerverordening',
        validFrom: '2025-01-01',
        validUntil: '2026-01-01',
        method: 'cvdr',
      },
    ]);
    expect(ids(root)).toEqual(['Intitule', 'Artikel 1']);
    const statements = JSON.stringify(root.origin.statements);
    expect(statements).toMatch(/owms\/terms\/Gemeente".*?"Proefdam"/);
    expect(statements).toMatch(/wasDerivedFrom".*?\/cvdr\/CVDR999001\/2\/xml\/CVDR999001_2.xml"/);
  });

  test.each([
    [{ id: 'CVDR999001' }, /no identifier/],
    [{ dates: '<rg:uitwerkingtredingDatum>ooit</rg:uitwerkingtredingDatum>' }, /"ooit" is not a date/],
  ])('%j is refused', (options, message) => expect(read(regulation('', options))).rejects.toThrow(message));
});

describe('labels', () => {
  test.each([
    [kop('Artikel', '2:1', 'Tarief'), 'Artikel 2:1', 'Artikel 2:1'],
    [kop('Artikel', '2:'), 'Artikel 2:', 'Artikel 2'],
    [kop('Artikel 2 Tarief'), 'Artikel 2 Tarief', 'Artikel 2'],
    [kop('Artikel 2.Tarief'), 'Artikel 2.Tarief', 'Artikel 2'],
    [kop('Artikel 2.1 De steiger'), 'Artikel 2.1 De steiger', 'Artikel 2.1'],
    [kop('', '2', 'Tarief'), '2', 'Artikel 2'],
    [kop('', '', 'Artikel 2a. Tarief'), 'Artikel 2a', 'Artikel 2a'],
    [kop('Artikel', '', '2 Tarief'), 'Artikel 2', 'Artikel 2'],
    [kop('Artikel', '', 'Tarief'), 'ongenummerd artikel 1', 'ongenummerd artikel 1'],
    [kop('', '', 'Artikel 2 van de wet'), 'ongenummerd artikel 1', 'ongenummerd artikel 1'],
  ])('the article %s', async (heading, id, asked) => {
    const { at } = await read(regulation(artikel(heading)));
    expect(at(asked).id).toBe(id);
    expect(() => at('Artikel 1')).toThrow(/has no/);
  });

  test.each([
    ['hoofdstuk', kop('Hoofdstuk', '2', 'Geld'), 'Hoofdstuk 2', 'Geld'],
    ['hoofdstuk', kop('2.Geld'), 'Hoofdstuk 2', '2.Geld'],
    ['hoofdstuk', kop('', '', 'HOOFDSTUK II Geld'), 'HOOFDSTUK II', 'HOOFDSTUK II Geld'],
    ['hoofdstuk', kop('', '', '65 jaar en ouder'), 'divisie 1', '65 jaar en ouder'],
    ['afdeling', kop('', '2.1', 'Geld'), 'Afdeling 2.1', 'Geld'],
    ['bijlage', kop('Bijlage 3'), 'Bijlage 3', undefined],
    ['bijlage', kop('', '', 'BIJLAGEN'), 'ongenummerde bijlage 1', 'BIJLAGEN'],
    ['paragraaf', kop('Artikel', '4'), 'Artikel 4', undefined],
  ])('the %s %s', async (name, heading, id, title) => {
    const { root } = await read(regulation(`<${name}>${heading}<al>x</al></${name}>`));
    expect(root.parts[1]).toMatchObject({ id, title, definition: 'x' });
  });
});

describe('paragraphs and items', () => {
  test('numbered list items are the paragraphs, and a flat list gets its levels', async () => {
    const { at, root } = await first(
      list(li('1.', 'een:'), li('a.', 'een a'), li('2', 'twee:')) + list(li('a.', 'twee a')),
    );
    expect(at('Artikel 1', 'lid 2', 'onderdeel a').definition).toBe('twee a');
    expect(at('Artikel 1', 'onderdeel 1.')).toBe(at('Artikel 1', 'lid 1'));
    expect(Array.from(provisionsOf(root), ({ id }) => id).at(-1)).toEqual({ artikel: '1', lid: '2', onderdeel: ['a'] });
  });

  test.each([
    ['a list that a sentence leads into', `<al>Het kost:</al>${list(li('1.', 'x'))}`],
    ['dashes', list(li('-', 'x'))],
    ['a list beside real paragraphs', lid('2.', 'x') + list(li('1.', 'x'))],
  ])('%s has no lid 1', async (_, inside) => {
    const { at } = await first(inside);
    expect(at('Artikel 1', 'onderdeel 1').definition).toBe('x');
    expect(() => at('Artikel 1', 'lid 1')).toThrow(/has no/);
  });

  test('a lettered paragraph is an item', async () => {
    expect((await first(lid('a.', 'x'))).at('Artikel 1', 'onderdeel a').id).toBe('lid a.');
  });

  test('a number in the text goes before the position', async () => {
    expect(ids((await first(lid('', '3. drie'))).at('Artikel 1'))).toEqual(['lid 3.']);
  });

  test('emphasis stays in the line, and a link names the regulation', async () => {
    const { at } = await first(
      '<al><vet>Zie </vet><extref doc="CVDR://999002_1">die</extref><cursief>.</cursief></al>',
    );
    expect(at('Artikel 1')).toMatchObject({
      definition: 'Zie die.',
      references: ['https://lokaleregelgeving.overheid.nl/CVDR999002/1'],
    });
  });
});

describe('what stands beside the regulation', () => {
  const own = `<hoofdstuk>${kop('Hoofdstuk', '1')}${artikel(kop('Artikel 1 Tarief'), '<al>regel</al>')}</hoofdstuk>`;
  const notes = [1, 2].map((nr) => artikel(kop('Artikel', nr), lid('1.', 'uitleg'))).join('');

  test.each([
    `<nota-toelichting><al/></nota-toelichting><nota-toelichting>${notes}</nota-toelichting>`,
    `<bijlage>${kop('', '', 'Artikelsgewijze toelichting')}${notes}</bijlage>`,
    `<divisie>${kop('Toelichting')}${notes}</divisie>`,
  ])('explanatory notes answer only when they are named: %#', async (after) => {
    const { at, set, root } = await read(regulation(own, { after }));
    expect(at('Artikel 1').definition).toBe('regel');
    expect(() => at('Artikel 2')).toThrow(/has no/);
    expect(() => at('Artikel 1', 'lid 1')).toThrow(/has no/);
    expect(addressOf(BASE, set, at('Toelichting', 'Artikel 2'))).toMatch(/_2\/Toelichting\/Artikel_2$/);
    expect(Array.from(provisionsOf(root), ({ key }) => key)).toEqual(['1']);
  });

  test('an annex does not win by its spelling', async () => {
    const { at, set } = await read(regulation(own, { after: `<bijlage>${kop('Bijlage', '1')}${notes}</bijlage>` }));
    expect(at('Artikel 1').definition).toBe('regel');
    expect(() => at('Artikel 1', 'lid 1')).toThrow(/has no/);
    expect(addressOf(BASE, set, at('Bijlage 1', 'Artikel 1'))).toMatch(/_2\/Bijlage_1\/Artikel_1$/);
  });
});
