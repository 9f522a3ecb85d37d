import { expect, test } from 'vitest';
import { corpus } from '../support/corpus.js';
import { graphOf } from '../support/rdf.js';
import { startServer } from '../support/server.js';

const { get } = await startServer({ data: [corpus('bwb'), corpus('ttl')], responseCacheMb: '0' });
const { items } = (await get('/rules?limit=1000')).json;

test('the corpus has rule sets to write', () => expect(items.length).toBeGreaterThan(57));

// ttl and n3 are the bytes of turtle; test/http/rules.test.ts reads those back with their own media types.
test.each(items.map(({ id, iri }) => [id, iri]))('%s is the same graph in every RDF format', async (_, iri) => {
  const expected = await graphOf(await get(`${iri}?format=nquads`));
  expect(expected.length).toBeGreaterThan(3);
  for (const format of ['turtle', 'turtle2', 'json-ld', 'xml']) {
    const found = await graphOf(await get(`${iri}?format=${format}`));
    expect(found.length, format).toBe(expected.length);
    expect(
      found.find((line, at) => line !== expected[at]),
      format,
    ).toBeUndefined();
  }
});
