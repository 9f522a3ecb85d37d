import { expect, test } from 'vitest';
import { corpus } from '../support/corpus.js';
import { graphOf } from '../support/rdf.js';
import { startServer } from '../support/server.js';

const data = [
  corpus('ttl'),
  corpus('cvdr'),
  corpus('bwb', 'BWBR0043324_2020-04-17_0.xml'),
  corpus('formex', 'L_2011334EN.01002501.xml'),
];
const { get } = await startServer({ data });
const { items } = (await get('/rules?limit=1000')).json;

test.each([
  ['json-ld', '0.4.4'],
  ['xml', '0.3.0'],
  ['nquads', '0.4.1'],
  ['turtle2', '0.4.0'],
])('every kind of source loads again from %s in %s', async (format, version) => {
  const files = {};
  for (const { id, iri } of items) files[id] = (await get(`${iri}?format=${format}&cprmv_version=${version}`)).body;
  const again = await startServer({ files });
  expect(items.length).toBeGreaterThan(10);
  for (const { id, iri } of items) {
    const url = `${iri}?format=turtle`;
    expect(await graphOf(await again.get(url)), id).toEqual(await graphOf(await get(url)));
  }
});

test('JSON and XML that is no RDF is no source and no error', async () => {
  const folders = ['adr', 'bpmn', 'cases', 'dmn', 'manifest', 'sru', 'sttr', 'wti', 'xsd'].map((name) => corpus(name));
  const { services } = await startServer({ data: folders });
  const { files, problems } = services.store.catalogue;
  expect([...problems.values()]).toEqual([]);
  expect(files.filter(({ subjects }) => subjects).map(({ name }) => name)).toEqual([]);
});
