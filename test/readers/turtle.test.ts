import { describe, expect, test } from 'vitest';
import { DEFINITION, PARTS, startServer } from '../support/server.js';
import { BASE, ids, read } from './read.js';

const STANDARD = 'https://standaarden.open-regels.nl/standards/cprmv';
const prefixed = (text, namespace = `${STANDARD}/0.4.0/#`) => `@prefix c: <${namespace}> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix : <https://example.org/> .
${text}`;
const turtle = (text, namespace = undefined) => read(prefixed(text, namespace), { name: 'map/regels.ttl' });
const SET = ':s a c:RuleSet ; c:id "proef" ;';
const norm = (name, path, amount) =>
  `${name} a c:Rule ; c:definition "€ ${amount}"@nl ; :norm "${amount}" ; c:ruleIdPath "${path}" .\n`;
const LAW = 'BWBR9999800_2025-01-01_0';

describe.each([
  'https://cprmv.open-regels.nl/0.3.0/',
  'https://cprmv.open-regels.nl/0.3.2/',
  'https://cprmv.open-regels.nl/0.4.1/',
  `${STANDARD}/0.4.0/#`,
  `${STANDARD}/0.4.1/`,
  ...[0, 1, 2, 3, 4].map((patch) => `${STANDARD}/0.4.${patch}#`),
])('in %s', (namespace) => {
  test('nested lists of blank and named rules', async () => {
    const { set, root, at } = await turtle(
      `${SET} c:validFrom "2025-01-01" ; c:hasPart ( [ c:id "Artikel 2"@nl ; c:hasPart ( [ c:id "lid 1" ; c:definition "x"@nl ] ) ] :een ) .
       :een a c:Rule ; c:id "Artikel 1" ; c:postDefinition "na" .`,
      namespace,
    );
    expect(set.header).toMatchObject({ id: 'proef', validFrom: '2025-01-01' });
    expect(ids(root)).toEqual(['Artikel 2', 'Artikel 1']);
    expect(at('Artikel 2', 'lid 1')).toMatchObject({ kind: 'paragraph', definition: 'x', language: 'nl' });
    expect(at('Artikel 1')).toMatchObject({ postDefinition: 'na', origin: { iri: 'https://example.org/een' } });
  });

  test('flat norms', async () => {
    const { set, at } = await turtle(norm(':n', `${LAW}, Artikel 7a., onderdeel a.`, 5), namespace);
    expect(set.header).toEqual({ id: LAW, validFrom: '2025-01-01', partial: true });
    expect(at('Artikel 7a', 'onderdeel a').definition).toBe('€ 5');
  });
});

describe('rule sets', () => {
  test.each(['c:hasPart', 'c:contains'])('a repeated %s gives parts in the order of the file', async (predicate) => {
    expect(ids((await turtle(`${SET} ${predicate} [ c:id "b" ], [ c:id "a" ], [] .`)).root)).toEqual([
      'b',
      'a',
      'regel 3',
    ]);
  });

  test('two sets with one id both stay', async () => {
    const { headers, warnings } = await turtle(`${SET} c:hasPart () . :t a c:RuleSet ; c:id "proef" .`);
    expect(headers.map(({ id }) => id)).toEqual(['proef', 'proef~2']);
    expect(warnings).toHaveLength(1);
  });

  test('other statements stay with their rule, blank nodes included', async () => {
    const files = {
      'a.ttl': prefixed(`${SET} c:hasPart ( [ c:id "r" ; c:definition "one"@en, "een"@nl ; :bron [ :naam "B" ] ] ) .`),
    };
    expect((await (await startServer({ files })).get('/rules/proef/r')).json).toMatchObject({
      [DEFINITION]: ['one', 'een'],
      'https://example.org/bron': { 'https://example.org/naam': 'B' },
    });
  });

  test('a relative IRI resolves against the file', async () => {
    const { at } = await turtle(`${SET} c:hasPart ( <#r> ) . <#r> c:id "r" .`);
    expect(at('r').origin.iri).toBe(`${BASE}/data/map/regels.ttl#r`);
  });

  test('a space in an IRI is encoded with a warning; strings and comments are left alone', async () => {
    const { at, warnings } = await turtle(`${SET} c:hasPart ( :a%20b ) . # it's <not this>
      <https://example.org/a b> c:id "r" ; c:definition """als <a b>
      "of" <c d>""" .`);
    expect(at('r').definition).toBe('als <a b>\n      "of" <c d>');
    expect(warnings).toEqual([{ line: 4, message: expect.stringContaining('a%20b') }]);
  });

  test('a rule outside every set gets a warning', async () => {
    expect((await turtle(':r a c:Rule .')).warnings[0].message).toMatch(/in no rule set/);
  });
});

describe('flat norms', () => {
  test('a path with slashes gives the ids of the law', async () => {
    const { at } = await turtle(norm(':n', `${LAW}/Artikel_31/Lid_2/Onderdeel_aa`, 5));
    expect([at('lid 2').id, at('onderdeel aa.').definition]).toEqual(['lid 2', '€ 5']);
  });

  test('norms at one path become its parts, also across files', async () => {
    const path = `${LAW}, Artikel 2`;
    const files = {
      'a.ttl': prefixed(norm(':a', path, 1) + norm('[]', path, 2)),
      'b.ttl': prefixed(norm(':b', path, 3)),
    };
    const { json } = await (await startServer({ files })).get(`/rules/${path}`);
    expect(json[DEFINITION]).toBeUndefined();
    expect(Object.entries(json[PARTS]).map(([id, part]) => [id, part['https://example.org/norm']])).toEqual([
      ['norm 1', '1'],
      ['norm 2', '2'],
      ['norm 3', '3'],
    ]);
  });

  test('two norms under one IRI keep their own amounts', async () => {
    const { at, warnings } = await turtle(norm(':n', `${LAW}, Artikel 1`, 1) + norm(':n', `${LAW}, Artikel 2`, 2));
    expect([at('Artikel 1').definition, at('Artikel 2').definition]).toEqual(['€ 1', '€ 2']);
    expect(warnings).toHaveLength(1);
  });

  test('a miss says that the law is partial', async () => {
    const { at } = await turtle(norm(':n', `${LAW}, Artikel 1`, 1));
    expect(() => at('Artikel 2')).toThrow(/Only the norm records/);
  });

  test('a bad path is a warning and spares the other norms', async () => {
    const { root, warnings } = await turtle(norm(':a', `${LAW}, , lid 1`, 1) + norm(':b', `${LAW}, Artikel 2`, 2));
    expect(ids(root)).toEqual(['Artikel 2']);
    expect(warnings[0].message).toMatch(/is no path/);
  });
});

describe('refusals', () => {
  const chain = (length, parts) =>
    `${SET} c:hasPart ( :r0 ) . ${Array.from({ length }, (_, at) => `:r${at} c:hasPart ( ${parts(`:r${at + 1}`)} ) .`).join('\n')}`;

  test.each([
    ['a cycle', `${SET} c:hasPart ( :a ) . :a c:hasPart ( :b ) . :b c:hasPart ( :a ) .`, /cycle/],
    ['a circular list', `${SET} c:hasPart _:l . _:l rdf:first :a ; rdf:rest _:l .`, /runs in a circle/],
    ['a list without an end', `${SET} c:hasPart [ rdf:first :a ] .`, /no rdf:rest/],
    ['a forked list', `${SET} c:hasPart [ rdf:first :a, :b ; rdf:rest () ] .`, /more than one rdf:first/],
    ['text as a part', `${SET} c:hasPart ( "x" ) .`, /instead of a rule/],
    ['rules past the depth limit', chain(5000, (next) => next), /more than 200 deep/],
    ['parts that double at each level', chain(40, (next) => `${next} ${next}`), /repeats its parts/],
    ['deep blank nodes', `:a :p ${'[ :p '.repeat(300)} 1 ${']'.repeat(300)} .`, /more than 200 deep/],
    ['a bad date', `${SET} c:validFrom "1 mei" .`, /YYYY-MM-DD/],
    ['a cut file', `${SET} c:hasPart ( :a`, /not valid/],
  ])('%s', (_, text, message) =>
    expect(turtle(text)).rejects.toMatchObject({ code: 'BAD_SOURCE', message: expect.stringMatching(message) }),
  );

  test('a syntax error has its line', () =>
    expect(turtle('\n:a onbekend:b :c .')).rejects.toMatchObject({ position: { line: 4 } }));
});
