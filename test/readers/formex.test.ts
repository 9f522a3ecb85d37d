import { describe, expect, test } from 'vitest';
import { walk } from '../../src/model/rule.js';
import { ids, read } from './read.js';
import { act, CLOSE, consolidation, euArticle, FULL_ACT, OPEN, parag, point, points, title } from './samples.js';

const textOf = async (inside) => (await read(act(euArticle(1, inside)))).at('Article 1').definition;
const statementsOf = ({ root }) => JSON.stringify(root.origin.statements);

describe('the id', () => {
  test.each([
    ['EN', 'Commission Implementing Regulation (EU) No 77/2030', 'R'],
    ['EN', 'Council Decision (EU) 2030/77 under Regulation (EU) 2029/5', 'D'],
    ['EN', 'Council Framework Decision 2030/77/JHA', 'F'],
    ['NL', 'Uitvoeringsrichtlijn (EU) 2030/77 van de Commissie', 'L'],
    ['DE', 'DURCHFÜHRUNGSBESCHLUSS DER KOMMISSION', 'D'],
    ['FR', 'REGLEMENT (UE) 2030/77', 'R'],
    ['EL', 'Οδηγία (ΕΕ) 2030/77', 'L'],
    ['BG', 'РЕШЕНИЕ (ЕС) 2030/77', 'D'],
    ['CS', 'Nařízení Rady (EU) 2030/77', 'R'],
    ['DA', 'Rådets gennemførelsesafgørelse (EU) 2030/77', 'D'],
    ['ES', 'Directiva (UE) 2030/77', 'L'],
    ['ET', 'Komisjoni rakendusmäärus (EL) 2030/77', 'R'],
    ['FI', 'Neuvoston päätös (EU) 2030/77', 'D'],
    ['GA', 'Treoir (AE) 2030/77', 'L'],
    ['HR', 'Provedbena uredba (EU) 2030/77', 'R'],
    ['IT', 'Raccomandazione (UE) 2030/77', 'H'],
    ['LT', 'Tarybos reglamentas (ES) 2030/77', 'R'],
    ['LV', 'Padomes Direktīva (ES) 2030/77', 'L'],
    ['MT', 'DEĊIŻJONI (UE) 2030/77', 'D'],
    ['PL', 'Rozporządzenie (UE) 2030/77', 'R'],
    ['PT', 'Diretiva (UE) 2030/77', 'L'],
    ['RO', 'Decizia (UE) 2030/77', 'D'],
    ['SV', 'Rådets förordning (EU) 2030/77', 'R'],
    ['HU', 'A Tanács (EU) 2030/77 rendelete', 'R'],
    ['SK', 'Smernica Rady (EÚ) 2030/77', 'L'],
    ['SL', 'Smernica (EU) 2030/77', 'O'],
  ])('%s: %s', async (language, name, type) => {
    const { headers } = await read(act('', { language, name }));
    expect(headers[0]).toMatchObject({
      id: `32030${type}0077`,
      language: language.toLowerCase(),
      method: 'cellarfmx4',
    });
  });

  test.each([
    ['Council Joint Action 2030/77/CFSP under Decision 2029/5', 'CFSP'],
    ['Decision No 3/2030 of the Kite Committee', 'EU'],
    ['Decision of the EEA Joint Committee', ''],
  ])('"%s" does not take the CELEX number of another act', async (name, community) => {
    const found = await read(act('', { name, community }));
    expect(found.root.id).toBe('L_2031005EN.01000101');
    expect(statementsOf(found)).toContain('"https://law.example/raw/L_2031005EN.01000101"');
  });

  test('an act has its date, title, author and CELEX resource', async () => {
    const found = await read(FULL_ACT);
    expect(found.headers[0]).toMatchObject({
      validFrom: '2030-12-20',
      title: 'Regulation (EU) 2030/77 on kites, amending Directive 2029/1/EU',
    });
    expect(statementsOf(found)).toMatch(/authority".*?"THE KITE COUNCIL".*resource\/celex\/32030R0077"/);
    expect(found.root.definition).toBeUndefined();
  });

  test.each([
    ['99999999', undefined],
    ['20321231', '2033-01-01'],
  ])('a consolidation that ends on %s', async (end, validUntil) => {
    const { headers, root } = await read(consolidation(euArticle(1, 'x'), { end }));
    expect(headers[0]).toMatchObject({
      id: '02030R0077-20320301',
      title: 'Kites',
      validFrom: '2032-03-01',
      validUntil,
    });
    expect(ids(root)).toEqual(['Intitule', 'Article 1']);
    expect(root.definition).toBeUndefined();
  });
});

describe('the text', () => {
  test('recitals, divisions, articles, items and notes', async () => {
    const { at } = await read(FULL_ACT);
    expect(at('overweging 1').definition).toBe('Wind blows [noot 1].');
    expect(at('overweging 1', 'noot 1').definition).toBe('Often.');
    expect(at('CHAPTER I').title).toBe('Scope');
    expect(at('CHAPTER I', 'Article 1', 'lid 1', 'onderdeel a')).toMatchObject({
      definition: '‘kites’',
      language: 'en',
    });
  });

  test('indentation between elements changes nothing', async () => {
    const rules = async (file) => Array.from(walk((await read(file)).root), ({ id, definition }) => [id, definition]);
    expect(await rules(FULL_ACT.replaceAll('><', '>\n   <'))).toEqual(await rules(FULL_ACT));
  });

  test.each([(quote) => `<QUOT.S>${quote}</QUOT.S>`, (quote) => quote])('an amendment is text: %#', async (wrap) => {
    const quoted = `<ARTICLE><TI.ART>${OPEN}Article 9</TI.ART>${parag('1.', 'One.')}${parag('2.', `Two.${CLOSE}`)}</ARTICLE>`;
    const { at } = await read(act(euArticle(1, `<P>Insert:</P>${wrap(quoted)}<P>;</P>`)));
    expect(at('Article 1')).toMatchObject({ definition: 'Insert:\n‘Article 9\n1. One.\n2. Two.’;', parts: [] });
  });

  test.each([
    ['10<HT TYPE="SUP">-6</HT> m<HT TYPE="SUP">2</HT>', '10^-6 m2'],
    [
      '<FORMULA><EXPR>a</EXPR><OP.CMP TYPE="LE"/><EXPR><FRACTION><DIVIDEND>b<OP.MATH TYPE="MINUS"/>1</DIVIDEND><DIVISOR>2<EXPONENT>n</EXPONENT></DIVISOR></FRACTION></EXPR></FORMULA>',
      'a ≤ (b − 1)/(2^(n))',
    ],
    ['See <INCL.ELEMENT TYPE="TIFF" FILEREF="a.tif"/>', 'See [afbeelding a.tif]'],
  ])('%s', async (inside, text) => expect(await textOf(inside)).toBe(text));

  test('an annex has sections, points, definitions and tables', async () => {
    const table = `<TBL><GR.NOTES><NOTE NOTE.ID="E0004"><P>Net.</P></NOTE></GR.NOTES><CORPUS>
      <ROW TYPE="HEADER"><CELL COL="1">Kind</CELL></ROW><ROW><CELL COL="2">5<NOTE NOTE.REF="E0004"/></CELL></ROW></CORPUS></TBL>`;
    const terms =
      '<DLIST SEPARATOR=":"><DLIST.ITEM><TERM>tail</TERM><DEFINITION>a ribbon</DEFINITION></DLIST.ITEM></DLIST>';
    const annexes = `<CONS.ANNEX>${title('ANNEX I', 'Sizes')}<CONTENTS>
      <GR.SEQ>${title('Part A — Lines')}${point('1.', 'Long:', `<P>${points('<P>very</P>')}</P>`)}</GR.SEQ>
      <GR.SEQ><TITLE><TI>${point('2.', 'Terms')}</TI></TITLE>${terms}</GR.SEQ><GR.SEQ>${table}</GR.SEQ></CONTENTS></CONS.ANNEX>`;
    const { at } = await read(consolidation('', { annexes }));
    expect(ids(at('Annex I'))).toEqual(['Part A', 'onderdeel 2.', 'table 1']);
    expect(at('Part A', 'onderdeel 1.', 'onderdeel 1').definition).toBe('very');
    expect(at('onderdeel 2.').parts[0].definition).toBe('tail: a ribbon');
    expect(at('table 1').definition).toBeUndefined();
    expect(ids(at('table 1'))).toEqual(['header 1', 'row 1', 'noot 4']);
    expect(at('row 1', 'column 2').definition).toBe('5 [noot 4]');
  });
});
