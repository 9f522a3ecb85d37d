import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { DataFactory, Parser, Writer } from 'n3';
import { describe, expect, test } from 'vitest';
import { corpus, filesIn } from '../support/corpus.js';
import { BASE, CPRMV, startServer } from '../support/server.js';

const TYPE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type';
// As published, it uses a prefix that it does not declare. It holds no norms.
const INVALID = 'basisbekostiging-vo-temporal-rules.ttl';
const localName = (iri) => iri.replace(/^.*[/#]/, '');

/** The norms of a file, read by N3 alone. Each block counts, because the editor can give two norms one IRI. */
function normsIn(file) {
  const text = readFileSync(file, 'utf8').replace(/<[^<>"\n]*>/g, (iri) => iri.replaceAll(' ', '%20'));
  const blocks = [];
  const current = new Map();
  for (const quad of new Parser({ baseIRI: `${BASE}/data/${basename(file)}` }).parse(text)) {
    const { id } = quad.subject;
    if (!current.has(id) || quad.predicate.value === TYPE) blocks.push(current.set(id, []).get(id));
    current.get(id).push(quad);
  }
  return blocks.flatMap((quads) =>
    quads
      .filter(({ predicate }) => localName(predicate.value) === 'ruleIdPath')
      .map(({ object }) => [object.value, quads]),
  );
}

describe('the published Turtle files alone', async () => {
  const { get, services } = await startServer({ data: [corpus('ttl')] });

  test('only the invalid one is refused', () =>
    expect([...services.store.catalogue.problems.values()]).toMatchObject([{ file: INVALID, line: 28 }]));

  test('every norm answers at its own path with all its values', async () => {
    const norms = filesIn('ttl')
      .filter((file) => basename(file) !== INVALID)
      .flatMap(normsIn);
    const statement = ({ predicate, object }) => `${localName(predicate.value)} ${object.id}`;
    expect(norms.length).toBeGreaterThan(80);
    for (const [path, quads] of norms) {
      const { status, text } = await get(`/rules/${path}?format=turtle&strict=true`);
      expect(status, path).toBe(200);
      const served = new Parser().parse(text);
      const wanted = quads.filter(({ predicate }) => predicate.value !== TYPE).map(statement);
      // The values of one norm must stay together, on one resource.
      const lacking = served.map(({ subject }) => {
        const own = served.filter((quad) => quad.subject.equals(subject)).map(statement);
        return wanted.filter((one) => !own.includes(one));
      });
      expect.soft(lacking.sort((a, b) => a.length - b.length)[0], path).toEqual([]);

      const json = (await get(`/rules/${path}`)).text;
      const values = quads.filter(({ object }) => object.termType === 'Literal').map(({ object }) => object.value);
      expect
        .soft(
          values.filter((value) => !json.includes(JSON.stringify(value))),
          path,
        )
        .toEqual([]);
    }
  });
});

function withBlankRules(turtle) {
  const quads = new Parser().parse(turtle);
  const rules = quads.filter(({ object }) => object.value === `${CPRMV}Rule`);
  const blanks = new Map(rules.map(({ subject }, at) => [subject.id, DataFactory.blankNode(`r${at}`)]));
  const blank = (term) => blanks.get(term.id) ?? term;
  return new Writer().quadsToString(
    quads.map(({ subject, predicate, object }) => DataFactory.quad(blank(subject), predicate, blank(object))),
  );
}

describe('a law converted to Turtle', async () => {
  const xml = await startServer({ data: [corpus('bwb')] });

  test.each(filesIn('bwb').map((file) => basename(file, '.xml')))('%s answers as its XML does', async (id) => {
    const { items } = (await xml.get(`/articles/${id}`)).json;
    const sample = items.filter((_, at) => at % 100 === 0).map(({ iri }) => iri);
    const named = (await xml.get(`/rules/${id}?format=turtle`)).text;
    for (const turtle of [named, withBlankRules(named)]) {
      const rdf = await startServer({ files: { 'wet.ttl': turtle } });
      for (const path of [`/rules/${id}`, `/articles/${id}`, ...sample]) {
        const [expected, actual] = await Promise.all([xml.get(path), rdf.get(path)]);
        expect(actual.status, path).toBe(200);
        expect(actual.json, path).toEqual(expected.json);
      }
      await rdf.close();
    }
  });
});
