import { expect, test } from 'vitest';
import { article, law, paragraph } from '../support/laws.js';
import { graphOf, RDF_FORMAT_NAMES } from '../support/rdf.js';
import { BASE, CPRMV, DEFINITION, startServer } from '../support/server.js';

const { get } = await startServer();
const resource = (uri) => `/resource?uri=${encodeURIComponent(uri)}`;

test('/methods is one graph in every RDF format, with the methods and the vocabulary', async () => {
  const expected = await graphOf(await get('/methods'));
  for (const name of RDF_FORMAT_NAMES) expect(await graphOf(await get(`/methods?format=${name}`))).toEqual(expected);
  const text = expected.join('\n');
  expect(text).toMatch(/methods\/bwb> <[^>]+publication-id-format> "BWB\{rulesetid\}_\{date\}_\{index\}"/);
  expect(text).toContain(`<${CPRMV}RuleSet> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type>`);
});

test('/methods gives JSON-LD to a client that asks for JSON, and has no cprmv-json', async () => {
  expect((await get('/methods', { accept: 'application/json' })).headers['content-type']).toBe('application/ld+json');
  expect((await get('/methods?format=cprmv-json')).json.code).toBe('UNKNOWN_FORMAT');
});

test('/resource describes a rule by its own IRI or by the one that its source gave', async () => {
  const own = await get(resource(`${BASE}/rules/BWBR9999901_2026-01-01_0/Artikel_3/lid_1/onderdeel_a`));
  expect(own.json[DEFINITION]).toContain('125,75');
  const given = await get(resource('https://example.org/voorbeeldregeling/Artikel_2'));
  expect(given.text).toBe((await get('/rules/voorbeeldregeling/Artikel_2')).text);
});

test('/resource gives the content of the blank nodes that a resource points to', async () => {
  const server = await startServer({
    files: { 'a.ttl': '@prefix : <https://example.org/> . :a :p [ :label "binnen" ] ; :q :b . :b :label "buiten" .' },
  });
  for (const name of RDF_FORMAT_NAMES) {
    const graph = (await graphOf(await server.get(`${resource('https://example.org/a')}&format=${name}`))).join('\n');
    expect([graph.includes('binnen'), graph.includes('buiten')]).toEqual([true, false]);
  }
});

test('/resource refuses what it does not know', async () => {
  expect((await get(resource('https://example.org/niets'))).json.code).toBe('RESOURCE_NOT_FOUND');
  expect((await get('/resource')).json.detail).toBe('The parameter "uri" is missing.');
});

test('/resource tells paragraphs with one label apart', async () => {
  const server = await startServer({
    files: { 'wet.xml': law(article(1, paragraph(1, 'een') + paragraph(1, 'twee'))) },
  });
  const textOf = async (end) =>
    (await server.get(resource(`${BASE}/rules/BWBR9999800_2025-01-01_0/Artikel_1/${end}`))).json[DEFINITION];
  expect([await textOf('lid_1'), await textOf('lid_1~2')]).toEqual(['een', 'twee']);
});
