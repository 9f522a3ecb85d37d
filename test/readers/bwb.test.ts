import { describe, expect, test } from 'vitest';
import { article, chapter, law, paragraph } from '../support/laws.js';
import { annex, ids, item, list, read, toestand, withAnnexes } from './read.js';

const heading = (label, number, title = '') =>
  `<kop><label>${label}</label><nr>${number}</nr><titel>${title}</titel></kop>`;
const firstArticle = async (inside) => (await read(law(article(1, inside)))).at('Artikel 1');

describe('the header', () => {
  test('gives the id, title and date', async () => {
    expect((await read(law(article(1, 'x')))).headers).toEqual([
      { id: 'BWBR9999800_2025-01-01_0', title: 'Proefwet', validFrom: '2025-01-01', method: 'bwb' },
    ]);
  });

  test('takes the index from the file', async () => {
    const file = law('').replace('<toestand', '<toestand bwb-ng-vast-deel="http://x.example/BWBR9999800/2025-01-01/3"');
    expect((await read(file)).set.header.id).toBe('BWBR9999800_2025-01-01_3');
  });

  test('invents no date for a file that starts at wetgeving', async () => {
    const { set, at } = await read(
      `<wetgeving bwb-id="BWBR9999800"><intitule>Oud</intitule><regeling>${article(1, 'x')}</regeling></wetgeving>`,
    );
    expect(set.header).toEqual({ id: 'BWBR9999800', title: 'Oud', method: 'bwb' });
    expect(at('Artikel 1')).toMatchObject({ definition: 'x', language: 'nl' });
  });

  test.each([
    [{ id: '' }, /no bwb-id/],
    [{ from: '2025-02-30' }, /not a date/],
  ])('refuses %j', (options, message) => expect(read(law('', options))).rejects.toThrow(message));
});

describe('documents', () => {
  test.each([
    ['wet-besluit', 'aanhef', 'wettekst', 'wetsluiting'],
    ['regeling', 'aanhef', 'regeling-tekst', 'regeling-sluiting'],
    ['circulaire', 'circulaire.aanhef', 'circulaire-tekst', 'circulaire-sluiting'],
  ])('a %s keeps its title, preamble, closing and annexes', async (kind, opening, body, closing) => {
    const { root, at } = await read(
      toestand(`<intitule>Lange titel</intitule><citeertitel>Kort</citeertitel><${kind}>
        <${opening}><wij>Wij,</wij><considerans><considerans.al>Gelet op iets;</considerans.al></considerans></${opening}>
        <${body}>${article(1, 'x')}</${body}>
        <${closing}><ondertekening><functie>De Minister,</functie><naam><voornaam>A.</voornaam><achternaam>Proef</achternaam></naam></ondertekening></${closing}>
        ${annex('A', '<al>Kaart</al>')}</${kind}>`),
    );
    expect(root.title).toBe('Kort');
    expect(root.parts.map(({ id, definition }) => [id, definition])).toEqual([
      ['Intitule', 'Lange titel'],
      ['Aanhef', 'Wij,\nGelet op iets;'],
      ['Artikel 1', 'x'],
      ['Sluiting', 'De Minister, A. Proef'],
      ['Bijlage A', 'Kaart'],
    ]);
    expect(at('Bijlage A').kind).toBe('annex');
  });

  test('a circular has numbered divisions with running text', async () => {
    const { at } = await read(
      toestand(`<circulaire><circulaire-tekst><circulaire.divisie label="2"><kop><nr>2</nr><titel>Beleid</titel></kop>
        <circulaire.divisie><kop><nr>2.1</nr></kop><tekst><tussenkop>Kop</tussenkop><al>Als:</al>${list(item('•', 'dit'))}</tekst>
        </circulaire.divisie></circulaire.divisie></circulaire-tekst></circulaire>`),
    );
    expect(at('2')).toMatchObject({ title: 'Beleid', definition: 'Beleid' });
    expect(at('2', '2.1').definition).toBe('Kop\nAls:');
    expect(at('2.1', 'onderdeel 1').definition).toBe('dit');
  });

  test('a treaty keeps its languages and protocols apart', async () => {
    const text = (title, words) =>
      `<verdragtekst><kop><titel>${title}</titel></kop><wettekst>${article(1, words)}</wettekst></verdragtekst>`;
    const { root, set, at } = await read(
      toestand(`<verdrag xml:lang="de">${text('Abkommen', 'eins')}</verdrag>
        <verdrag xml:lang="nl">${text('Verdrag', 'een')}${text('Protocol', 'ander')}</verdrag>`),
    );
    expect(ids(root)).toEqual(['Verdrag de', 'Verdrag nl']);
    expect([...set.languages].sort()).toEqual(['de', 'nl']);
    expect(at('Verdrag de', 'Artikel 1')).toMatchObject({ definition: 'eins', language: 'de' });
    expect(at('Verdrag nl', 'Verdragtekst 2').title).toBe('Protocol');
    expect(at('Verdrag nl', 'Verdragtekst 2', 'Artikel 1').definition).toBe('ander');
  });
});

describe('structure', () => {
  test('every kind of division is a rule, in any nesting', async () => {
    const levels = ['boek', 'deel', 'hoofdstuk', 'titeldeel', 'afdeling', 'paragraaf', 'sub-paragraaf', 'divisie'];
    const nested = levels.reduceRight(
      (inside, name) => `<${name}>${heading(name, 1, 'Kop')}${inside}</${name}>`,
      article(1, 'diep'),
    );
    const { at } = await read(law(nested));
    expect(at(...levels.map((name) => `${name} 1`), 'Artikel 1').definition).toBe('diep');
  });

  test('the label attribute is the id, and a heading that says more is kept', async () => {
    const { at } = await read(
      law(`<boek label="Eerste Boek">${heading('Boek', 'Eerste', 'Algemeen')}
        <artikel label="Artikel 3">${heading('Artikel', '3 t/m 5')}<al>x</al></artikel></boek>`),
    );
    expect(at('Eerste Boek').title).toBe('Algemeen');
    expect(at('Artikel 3').title).toBe('Artikel 3 t/m 5');
  });

  test('what has no number does not take the number of another rule', async () => {
    const { root, at } = await read(
      law(`<artikel><al>x</al></artikel><enig-artikel><al>y</al></enig-artikel>
        ${article(1, list(item('–', 'streep'), item('1.', 'een'), item('–', 'nog een')))}`),
    );
    expect(ids(root)).toEqual(['ongenummerd artikel 1', 'Enig artikel', 'Artikel 1']);
    expect(ids(at('Artikel 1'))).toEqual(['onderdeel 2', 'onderdeel 1.', 'onderdeel 4']);
  });

  test('a raised digit does not make another number', async () => {
    expect(ids((await read(law(article('5<sup>1</sup>', 'x')))).root)).toEqual(['Artikel 5^1']);
  });

  test('text before, between and after the parts keeps its place', async () => {
    const rule = await firstArticle(
      `<al>Een</al><al>Twee</al>${list(item('a.', 'A', list(item('1°.', 'diep'))))}<al>Tussen</al>${list(item('b.', 'B'))}<al>Na</al>`,
    );
    expect(rule).toMatchObject({ definition: 'Een\nTwee', postDefinition: 'Na' });
    expect(ids(rule)).toEqual(['onderdeel a.', 'tekst 1', 'onderdeel b.']);
    expect(rule.parts[1].definition).toBe('Tussen');
    expect(ids(rule.parts[0])).toEqual(['onderdeel 1°.']);
  });

  test('an annex holds divisions and articles', async () => {
    const { at } = await read(
      withAnnexes(article(1, 'wet'), annex(2, `<divisie>${heading('Hoofdstuk', 1)}${article(1, 'bijlage')}</divisie>`)),
    );
    expect(at('Bijlage 2', 'Hoofdstuk 1', 'Artikel 1').definition).toBe('bijlage');
  });

  test('a table has a title, header, body and footer, and keeps empty cells', async () => {
    const row = (...cells) => `<row>${cells.map((cell) => `<entry>${cell}</entry>`).join('')}</row>`;
    const rule = await firstArticle(`${paragraph(1, 'x')}<table><title>Tarief</title><tgroup><colspec colname="a"/>
      <thead>${row('Wie', 'Wat')}</thead><tbody>${row('', '<al>€ 1</al><al>per dag</al>')}</tbody>
      <tfoot>${row('Som')}</tfoot></tgroup></table>`);
    const table = rule.parts[1];
    expect(table).toMatchObject({ id: 'table 2', title: 'Tarief' });
    expect(ids(table)).toEqual(['header 1', 'row 1', 'footer 1']);
    expect(table.parts[1].parts).toMatchObject([
      { id: 'column 1', definition: undefined },
      { id: 'column 2', definition: '€ 1\nper dag' },
    ]);
  });

  test('definition and specification lists give items', async () => {
    const rule = await firstArticle(`<definitielijst>
      <definitie-item><li.nr>a.</li.nr><term>fiets:</term><definitie><al>rijwiel;</al></definitie></definitie-item>
      <definitie-item><term>pad:</term> <definitie> <al>weg.</al></definitie></definitie-item></definitielijst>
      <specificatielijst><specificatie-item><li.nr>c </li.nr><specificatie><al>lijst:</al></specificatie><waarde>3</waarde></specificatie-item></specificatielijst>`);
    expect(rule.parts.map(({ id, definition }) => [id, definition])).toEqual([
      ['onderdeel a.', 'fiets: rijwiel;'],
      ['onderdeel 2', 'pad: weg.'],
      ['onderdeel c', 'lijst:\n3'],
    ]);
  });

  test('notes and explanations are parts, not text of the law', async () => {
    const rule =
      await firstArticle(`<al>Een kind<noot><noot.nr>7</noot.nr><noot.al>Tot 18 jaar.</noot.al></noot> fietst.</al>
      <artikel.toelichting><al>Uitleg.</al></artikel.toelichting>`);
    expect(rule.definition).toBe('Een kind [noot 7] fietst.');
    expect(rule.parts).toMatchObject([
      { id: 'Toelichting', definition: 'Uitleg.' },
      { id: 'noot 7', definition: 'Tot 18 jaar.' },
    ]);
  });

  test.each(['wijziging', 'wetcitaat', 'citaat-artikel'])('an article quoted in %s is text', async (name) => {
    const { at } = await read(
      law(article('I', `<al>Luidt:</al><${name}>${article(9, paragraph(1, 'Nieuw.'))}</${name}>`)),
    );
    expect(at('Artikel I').definition).toBe('Luidt:\nArtikel 9\n1 Nieuw.');
    expect(() => at('Artikel 9')).toThrow(/has no "Artikel 9"/);
  });

  test.each([
    ['vervallen', 'repealed'],
    ['nogniet', 'not-yet-in-force'],
    ['goed', undefined],
  ])('the status %s holds for the parts too', async (given, status) => {
    const file = law(chapter(1, article(1, paragraph(1, 'x')))).replace('<artikel', `<artikel status="${given}"`);
    const { at } = await read(file);
    expect([at('Hoofdstuk 1').status, at('Artikel 1').status, at('lid 1').status]).toEqual([undefined, status, status]);
  });
});

describe('running text', () => {
  test.each([
    ['  veel\n   wit ', 'veel wit'],
    ['€&#160;5 &amp; "meer" <![CDATA[<a>]]>', '€\u00a05 & "meer" <a>'],
    ['on<nadruk>af</nadruk>gebroken', 'onafgebroken'],
    ['a <onbekend>b</onbekend> c', 'a b c'],
    ['a<meta-data><jci>weg</jci></meta-data>b', 'ab'],
    ['een<br/>twee', 'een\ntwee'],
    ['CO<inf>2</inf> per m<sup>2</sup>, 1<sup>e</sup>', 'CO2 per m2, 1e'],
    ['10<sup>-6</sup> en 10<sup><nadruk>3</nadruk></sup> en (1+r)<sup>2</sup>', '10^-6 en 10^3 en (1+r)^2'],
    ['33<sup>1</sup>/<inf>3</inf>', '33 1/3'],
    ['is <math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>.', 'is 1 2.'],
    ['<plaatje><illustratie naam="1.png"/></plaatje>', '[afbeelding 1.png]'],
    ['<redactie type="vervanging">Vervallen</redactie>', 'Vervallen'],
  ])('%j reads as %j', async (source, text) => {
    expect((await firstArticle(`<al>${source}</al>`)).definition).toBe(text);
  });

  test("an editor's addition stays in the text and is listed as such", async () => {
    const rule = await firstArticle('<al>€ 6<redactie type="extra">Nu: € 7</redactie>, per dag</al>');
    expect(rule.definition).toBe('€ 6 Nu: € 7, per dag');
    expect(rule.origin.statements).toMatchObject([
      { predicate: 'http://www.w3.org/2004/02/skos/core#editorialNote', values: [{ value: 'Nu: € 7' }] },
    ]);
  });

  test('an unknown block gives its text to the rule around it', async () => {
    expect((await firstArticle('<al>a</al><vreemd><x>b</x><x>c</x></vreemd>')).definition).toBe('a\nb\nc');
  });

  test('references become IRIs, once each', async () => {
    const own = '<intref doc="jci1.3:c:BWBR9999800&amp;artikel=2">2</intref>';
    const rule = await firstArticle(`<al>${own} ${own} <extref doc="onbekend" bwb-id="BWBR9999801">wet</extref>
      <extref doc="32099R0001" reeks="Celex">EU</extref> <intref>nergens</intref></al>`);
    expect(rule.references).toEqual([
      'https://wetten.overheid.nl/jci1.3:c:BWBR9999800&artikel=2',
      'https://wetten.overheid.nl/jci1.3:c:BWBR9999801',
      'http://publications.europa.eu/resource/celex/32099R0001',
    ]);
  });
});
