import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fieldStatements } from '../../src/model/field-statements.js';
import { innerTerm, VOCABULARIES, VOCABULARY_VERSIONS } from '../../src/model/vocabulary.js';
import { graphOf, RDF_FORMAT_NAMES } from '../support/rdf.js';
import { BASE, CPRMV, startServer } from '../support/server.js';

const STANDARD = 'https://standaarden.open-regels.nl/standards/cprmv';
const TYPE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type';
const V041 = `${STANDARD}/0.4.1#`;
const FIELD = 'http://cprmv.open-regels.nl/';
const SET = 'BWBR9999901_2026-01-01_0';
const ITEM = `/rules/${SET}/Artikel_3/lid_1/onderdeel_a`;
const HEAD = `@prefix c: <${CPRMV}> . @prefix : <https://example.org/> .\n`;
const { get } = await startServer();
const lines = async (server, url) => (await graphOf(await server(url))).join('\n');

test.each([
  ['0.3.0', 'https://cprmv.open-regels.nl/0.3.0/', ['contains', 'method', 'output-of'], '0.3.0/methods/lawanalysis'],
  ['0.3.1', 'https://cprmv.open-regels.nl/0.3.0/', ['contains', 'method', 'output-of'], '0.3.0/methods/lawanalysis'],
  ['0.4.0', CPRMV, ['hasPart', 'hasMethod', 'isOutputOf'], '0.4.0/methods/lawanalysis'],
  ['0.4.1', V041, ['hasPart', 'hasMethod', 'isOutputOf'], '0.4.1/methods/lawanalysis'],
  ['0.4.2', `${STANDARD}/0.4.2#`, ['hasPart', 'hasMethod', 'isOutputOf'], '0.4.2/methods/jas'],
  ['0.4.4', `${STANDARD}/0.4.4#`, ['hasPart', 'hasMethod', 'isOutputOf'], '0.4.4/methods/jas'],
])('%s has its own namespace and names', async (version, namespace, [parts, method, service], methodName) => {
  expect((await get(`/rules/voorbeeldregeling?cprmv_version=${version}`)).json).toMatchObject({
    [TYPE]: `${namespace}RuleSet`,
    [namespace + parts]: { 'Artikel 1': { [`${namespace}id`]: 'Artikel 1' } },
    [namespace + method]: `https://cprmv.open-regels.nl/${methodName}`,
    [namespace + service]: 'https://example.org/voorbeeldregeling/fietsloket',
  });
});

test('an unknown version is refused, and the default is a setting', async () => {
  expect((await get(`${ITEM}?cprmv_version=0.5.0`)).status).toBe(400);
  const server = await startServer({ vocabulary: '0.4.3' });
  for (const url of [ITEM, '/methods']) {
    expect((await server.get(url)).text).toBe((await get(`${url}?cprmv_version=0.4.3`)).text);
  }
  expect((await server.get(`${ITEM}?cprmv_version=0.4.0`)).text).toBe((await get(ITEM)).text);
  expect((await server.get(`/resource?uri=${encodeURIComponent(BASE + ITEM)}`)).json[TYPE]).toBe(
    `${STANDARD}/0.4.3#Rule`,
  );
});

describe('from 0.4.1', () => {
  test('the rule set holds just the rule, and the method has its types and id', async () => {
    const { json, headers } = await get(`${ITEM}?cprmv_version=0.4.1`);
    expect([json[`${V041}id`], Object.keys(json[`${V041}hasPart`])]).toEqual([SET, ['onderdeel a.']]);
    expect(headers['content-location']).toBe(BASE + ITEM);
    const graph = await lines(get, `${ITEM}?cprmv_version=0.4.1&format=turtle`);
    for (const type of ['RuleMethod', 'AnalysisMethod']) expect(graph).toContain(`/bwb> <${TYPE}> <${V041}${type}>`);
    expect(graph).toContain(`/bwb> <${V041}id> "bwb"@nl`);
  });

  test('a link has the types that the source gives, and does not hide the rule that it points to', async () => {
    const text = `${HEAD}:s a c:RuleSet ; c:id "s" ; c:hasMethod :m ; c:hasPart ( :a :b :b ) . :m a :Eigen ; c:id "m" .
      :a c:id "a" ; c:isBasedOn :b . :b a c:Rule ; c:id "b" ; c:definition "tekst" .`;
    const server = await startServer({ files: { 'a.ttl': text } });
    const one = await lines(server.get, '/rules/s/a?cprmv_version=0.4.1&format=turtle');
    expect(one).toContain(`/m> <${TYPE}> <${V041}RuleMethod>`);
    expect([one.includes(`/b> <${TYPE}> <${V041}Rule>`), one.includes('tekst')]).toEqual([true, false]);
    for (const format of RDF_FORMAT_NAMES) {
      expect(await lines(server.get, `/rules/s?cprmv_version=0.4.1&format=${format}`)).toContain('tekst');
    }
  });
});

describe('unformat', () => {
  const asking = (pattern, version = '0.4.1') =>
    `${ITEM}?cprmv_version=${version}&unformat=${encodeURIComponent(pattern)}`;

  test('forces cprmv-json before 0.4.1', async () => {
    const { json } = await get(`${asking('€ {n:bedrag}', '0.3.0')}&format=turtle`);
    expect(json).toMatchObject({ n: 125.75, rulesetid: SET, ruleidpath: expect.stringContaining('onderdeel_a') });
  });

  test('gives the same statements in every format, whatever the names', async () => {
    const url = asking('{a[1 <é>]:w} {мера:w}{b.c-d}€ {id:bedrag}');
    const expected = await lines(get, `${url}&format=nquads`);
    expect(expected).toContain(`<${FIELD}id> "125.75"^^http://www.w3.org/2001/XMLSchema#decimal`);
    expect(expected).toContain(`<${FIELD}_x0031__x0020__x003C_é_x003E_>`);
    for (const format of RDF_FORMAT_NAMES) expect(await lines(get, `${url}&format=${format}`)).toBe(expected);
    expect((await get(url)).json[`${V041}hasPart`]['onderdeel a.']).toMatchObject({
      [`${V041}id`]: 'onderdeel a.',
      [`${FIELD}id`]: '125.75',
      [`${FIELD}rulesetid`]: SET,
    });
  });

  test('replaces no statement, and for a bare id reads the first rule', async () => {
    const text = `${HEAD}:s a c:RuleSet ; c:id "s" ; c:hasPart ( [ c:id "a" ; c:definition "nieuw" ; <${FIELD}n> "oud" ] ) .`;
    const server = await startServer({ files: { 'a.ttl': text } });
    const { json } = await server.get('/rules/s?cprmv_version=0.4.1&unformat={n:w}');
    expect(json[`${V041}hasPart`].a[`${FIELD}n`]).toEqual(['oud', 'nieuw']);
    expect((await get(asking('{rulesetid}'))).json.code).toBe('INVALID_PATTERN');
  });

  test('different names give different predicates, each an XML name', () => {
    const name = fc.string({ unit: fc.constantFrom(...'_x0 /é€.', '_x0020_', '😀'), minLength: 1, maxLength: 7 });
    const property = fc.property(fc.uniqueArray(name, { minLength: 20, maxLength: 40 }), (names) => {
      const predicates = fieldStatements(Object.fromEntries(names.map((one) => [one, ''])), '').map(
        (one) => one.predicate,
      );
      expect(new Set(predicates).size).toBe(names.length);
      expect(predicates.filter((one) => !/^[a-zé_][\wé.]*$/.test(one))).toEqual([]);
    });
    fc.assert(property, { seed: 2, numRuns: 200 });
  });
});

describe('/methods', () => {
  test.each(VOCABULARY_VERSIONS)('in %s holds no term of another version', async (version) => {
    const { release, namespace, term } = VOCABULARIES[version];
    const graph = await lines(get, `/methods?cprmv_version=${version}`);
    const terms = Array.from(graph.matchAll(/<([^>]*open-regels\.nl\/[^>]*)>/g), ([, iri]) => iri);
    expect(terms.filter((iri) => !iri.includes(`/${release}`) || term(innerTerm(iri)) !== iri)).toEqual([]);
    expect(graph).toContain(`<${namespace}> <http://www.w3.org/2002/07/owl#versionInfo> "${release}"`);
    expect(graph.includes('methods/eucellar-fmx4>')).toBe(version >= '0.4.2');
  });

  test('publishes the URLs of the settings', async () => {
    const urls = {
      repositoryUrl: 'http://127.0.0.1:1/r',
      cellarUrl: 'http://127.0.0.1:1/c',
      sruUrl: 'http://127.0.0.1:1/s',
    };
    const graph = await lines((await startServer(urls)).get, '/methods?cprmv_version=0.4.4');
    expect(graph).toMatch(/nl-bwb> <[^>]+location-format> "http:\/\/127.0.0.1:1\/r\/bwb\/BWB\{rulesetid\}/);
    expect(graph).toMatch(/eucellar-fmx4> <[^>]+location-format> "http:\/\/127.0.0.1:1\/c\/resource\/cellar/);
    expect(graph).toMatch(/nl-cvdr> <[^>]+sru-url> "http:\/\/127.0.0.1:1\/s"/);
    expect(graph).toContain(`"${BASE}/ref?reference={reference}"`);
    expect(graph).toContain('#first> "sub-paragraaf"');
  });
});

const NORMS = `${HEAD}:n1 a c:Rule ; c:definition "een"@nl ; c:ruleIdPath "BWBR9999800_2025-01-01_0, Artikel 1, lid 2" .
  :n2 a c:Rule ; c:definition "twee"@nl ; c:ruleIdPath "BWBR9999800_2025-01-01_0, Artikel 2" .
  [] a c:Rule ; c:definition "drie"@nl ; c:ruleIdPath "BWBR9999800_2025-01-01_0, Artikel 2" .
  :n0 a c:Rule ; c:id "Artikel 1" ; c:ruleIdPath "BWBR9999800_2025-01-01_0, Artikel 1" .
  :m a c:Rule ; c:id "lid 2" ; c:definition "vier"@nl ; c:ruleIdPath "BWBR9999800_2025-01-01_0, Artikel 1, lid 2" .`;
const norms = await startServer({ files: { 'normen.ttl': NORMS } });

// 0.3.1 is written as 0.3.0 is.
describe.each(VOCABULARY_VERSIONS.slice(1))('our own output in %s', (version) => {
  test.each(['json-ld', 'expanded', 'turtle', 'turtle2', 'xml', 'nquads'])('loads again from %s', async (format) => {
    const sources = [
      [get, SET, '/Artikel_3/lid_1'],
      [get, 'voorbeeldregeling', '/Artikel_2'],
      [norms.get, 'BWBR9999800_2025-01-01_0', '/Artikel_1/lid_2/norm_2'],
    ];
    const accept = 'application/ld+json; profile="http://www.w3.org/ns/json-ld#expanded"';
    const query = `?cprmv_version=${version}${format === 'expanded' ? '' : `&format=${format}`}`;
    const files = {};
    for (const [source, id] of sources) files[id] = (await source(`/rules/${id}${query}`, { accept })).body;
    const again = await startServer({ files });
    expect(again.logged.filter(({ level }) => level >= 40)).toEqual([]);
    for (const [source, id, rule] of sources) {
      for (const url of [`/rules/${id}?format=turtle`, `/rules/${id}${rule}?format=turtle&cprmv_version=${version}`]) {
        expect(await lines(again.get, url)).toBe(await lines(source, url));
      }
    }
    expect((await again.get('/rules')).json.items.map(({ partial }) => partial)).toEqual([true, undefined, undefined]);
    await again.close();
  });
});
