import { once } from 'node:events';
import { createServer } from 'node:http';
import fc from 'fast-check';
import jsonld from 'jsonld';
import { describe, expect, test } from 'vitest';
import { SourceError } from '../../src/model/errors.js';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { checkJson } from '../../src/readers/rdf/json-check.js';
import { parseJsonLd } from '../../src/readers/rdf/json-ld.js';
import { readerFor } from '../../src/readers/readers.js';
import { fingerprint } from '../support/rdf.js';
import { CPRMV, DEFINITION, PARTS, startServer } from '../support/server.js';
import { ids, read } from './read.js';

const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const EX = 'https://example.org/';
const HEAD = `@prefix c: <${CPRMV}> . @prefix : <${EX}> .\n`;
const BODY = `:s a c:RuleSet ; c:id "proef" ; c:hasPart ( _:b :a ) .
_:b c:id "Artikel 2" ; c:definition "één € 5"@nl .
:a c:id "Artikel 1" .`;
const TRIPLES = [
  `<${EX}s> <${RDF}type> <${CPRMV}RuleSet>`,
  `<${EX}s> <${CPRMV}id> "proef"`,
  `<${EX}s> <${CPRMV}hasPart> _:l1`,
  `_:l1 <${RDF}first> _:b`,
  `_:l1 <${RDF}rest> _:l2`,
  `_:l2 <${RDF}first> <${EX}a>`,
  `_:l2 <${RDF}rest> <${RDF}nil>`,
  `_:b <${CPRMV}id> "Artikel 2"`,
  `_:b <${CPRMV}definition> "één € 5"@nl`,
  `<${EX}a> <${CPRMV}id> "Artikel 1"`,
];
const NAMESPACES = `xmlns:rdf="${RDF}" xmlns:c="${CPRMV}"`;
const rdfXml = (inside, prolog = '') =>
  `<?xml version="1.0"?>${prolog}\n<rdf:RDF ${NAMESPACES}>\n${inside}\n</rdf:RDF>`;
const xmlSet = (definition = 'één € 5', more = '') => `<c:RuleSet rdf:about="${EX}s" c:id="proef" ${more}>
<c:hasPart rdf:parseType="Collection">
<c:Rule c:id="Artikel 2"><c:definition xml:lang="nl">${definition}</c:definition></c:Rule>
<c:Rule rdf:about="${EX}a"><c:id>Artikel 1</c:id></c:Rule>
</c:hasPart></c:RuleSet>`;
const CONTEXT = { '@vocab': CPRMV, hasPart: { '@container': '@list' }, definition: { '@language': 'nl' } };
const jsonSet = (hasPart) => ({ '@id': `${EX}s`, '@type': 'RuleSet', id: 'proef', hasPart, '@context': CONTEXT });
const JSON_SET = jsonSet([
  { id: 'Artikel 2', definition: 'één € 5' },
  { '@id': `${EX}a`, id: 'Artikel 1' },
]);
const json = (value) => JSON.stringify(value, undefined, 1);

const SAMPLES = [
  ['text/turtle', HEAD + BODY],
  ['text/n3', `${HEAD}${BODY}\n{ ?x c:id "Artikel 1" . :s c:hasPart :weg } => { ?x c:definition "niet" } .`],
  ['application/trig', `${HEAD}:g { ${BODY} }`],
  ['application/trig', `GRAPH <${EX}g> {\n${TRIPLES.join(' .\n')} }`],
  ['application/trig', `{\n${TRIPLES.join(' .\n')} }`],
  ['application/n-triples', TRIPLES.map((one) => `${one} .\n`).join('')],
  ['application/n-quads', TRIPLES.map((one) => `${one} <${EX}g> .\n`).join('')],
  ['application/rdf+xml', rdfXml(xmlSet())],
  ['application/rdf+xml', xmlSet(undefined, NAMESPACES)],
  ['application/rdf+xml', `\n\n${rdfXml(xmlSet('één<!-- x --> <![CDATA[€]]> &#53;'))}`],
  ['application/ld+json', json(JSON_SET)],
  ['application/ld+json', json(await jsonld.flatten(JSON_SET))],
  ['application/ld+json', json({ '@id': `${EX}g`, '@graph': [JSON_SET] })],
];

describe.each(SAMPLES.map((sample, at) => [at, ...sample]))('sample %i, in %s', (_, mediaType, text) => {
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-16 with CRLF', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['Windows-1252', Buffer.from(text.replace('€', '\x80'), 'latin1')],
  ])('is known by its content in %s', async (_, bytes) => {
    const { root, at } = await read(bytes, { name: 'regels.txt' });
    expect(readerFor({ name: 'regels.txt', bytes }).mediaType).toBe(mediaType);
    expect(ids(root)).toEqual(['Artikel 2', 'Artikel 1']);
    expect([at('Artikel 2').definition, at('Artikel 1').definition]).toEqual(['één € 5', undefined]);
    expect(at('Artikel 1').origin.iri).toBe(`${EX}a`);
  });

  test('gives rules or a source error when it is damaged', async () => {
    const splinter = fc.constantFrom('', '<', '>', '"', '{', '}', '[', ',', '@', ':', '=', '\\', 'null');
    const damage = fc.asyncProperty(fc.nat(text.length), fc.nat(9), splinter, async (at, length, piece) => {
      const result = await read(text.slice(0, at) + piece + text.slice(at + length)).catch((error) => error);
      expect(result instanceof Error && !(result instanceof SourceError) ? result : undefined).toBeUndefined();
    });
    await fc.assert(damage, { seed: 3, numRuns: 80 });
  });
});

test.each([
  ['package.json', '{ "name": "x", "dependencies": { "@types/node": "1" }, "scripts": { "test:all": "x" } }'],
  ['cases.json', '[{ "@id": 1, "@type": "Case", "input": { "a": "https://example.org/" } }]'],
  ['none.json', '[]\n'],
  ['broken.json', '{ "a": '],
  ['answer.json', `{ "${RDF}type": "${CPRMV}Rule", "${EX}p": { "@id": "_:b0" } }`],
  [
    'a.bpmn',
    `<?xml version="1.0"?>\n<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" ${NAMESPACES}><a/></definitions>`,
  ],
  ['b.xml', "<x:list xmlns:x='urn:x'>\n<x:item/></x:list>"],
  ['manifest.xml', '<?xml version="1.0"?>\n<work xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"/>'],
  ['page.html', '<p>a <b>{ b }</b></p>'],
])('%s is no source and no error', (name, text) => {
  expect(readerFor({ name, bytes: Buffer.from(text) })).toBeUndefined();
});

test('norm records join across syntaxes, and /raw gives the media type', async () => {
  const path = 'BWBR9999800_2025-01-01_0, Artikel';
  const files = {
    a: json({ '@context': CONTEXT, definition: '1', ruleIdPath: `${path} 1` }),
    b: rdfXml(`<c:Rule c:definition="2" c:ruleIdPath="${path} 2"/>`),
    c: `${HEAD}[] c:definition "3" ; c:ruleIdPath "${path} 3" .`,
  };
  const { get } = await startServer({ files });
  const parts = (await get('/rules/BWBR9999800')).json[PARTS];
  expect(Object.values(parts).map((part) => part[DEFINITION])).toEqual(['1', '2', '3']);
  expect((await get('/raw/BWBR9999800')).headers['content-type']).toBe('application/ld+json');
});

const levels = (count, open, close) => open.repeat(count) + close.repeat(count);

test.each([
  ['one ^ for two, which is a path in N3', `${HEAD}:s c:validFrom "2025-01-01"^:date .`, /Turtle is not valid/, 2],
  ['bad N3', `${HEAD}{ :a :b :c } => { :a :b :d } .\n:a nee:b :c .`, /N3 is not valid/, 3],
  ['RDF/XML that is cut off', rdfXml(xmlSet()).replace('</rdf:RDF>', ''), /unclosed tag/, 8],
  ['an entity', rdfXml(xmlSet('&e;'), '<!DOCTYPE rdf:RDF [<!ENTITY e "x">]>'), /not expanded/, 5],
  ['an entity in a file', rdfXml(xmlSet('&e;'), '<!DOCTYPE rdf:RDF [<!ENTITY e SYSTEM "e.txt">]>'), /not expanded/, 5],
  ['markup in a text', rdfXml(xmlSet('een <c:b>vet</c:b> woord')), /"een" stands beside an element/, 5],
  ['an element without a namespace', rdfXml('<c:Rule><id>1</id></c:Rule>'), /id has no namespace/, 3],
  ['a bad language', rdfXml('<c:Rule xml:lang="nl NL" c:id="1"/>'), /not a language tag/, 3],
  ['deep elements', rdfXml(levels(5000, '<c:Rule><c:p>', '</c:p></c:Rule>')), /nest more than/, 3],
  ['deep objects', `{"@context": {}, "a": ${levels(50_000, '[', ']')}}`, /nest more than/, 1],
  ['a comma too many', '{\n"@context": {},\n}', /expected a name/, 3],
  ['JSON that is cut off', '{\n"@context": {},\n"a": "b', /ends too early/, 3],
  ['a name used twice', '{"@context": {},\n"a": 1,\n"a": 2}', /name "a" twice/, 3],
  ['a bad term', '{"@context": {\n"goed": "urn:a",\n"fout": 5}}', /JSON-LD is not valid/, undefined],
])('%s is refused', async (_, text, message, line) => {
  const error = await read(text).catch((one) => one);
  expect(error).toMatchObject({ code: 'BAD_SOURCE', message: expect.stringMatching(message) });
  expect(error.position.line).toBe(line);
});

describe('JSON-LD', () => {
  test('a context is never fetched', async () => {
    let calls = 0;
    const server = createServer((_, response) => response.end(String(calls++))).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const url = `http://127.0.0.1:${server.address().port}/context`;
    for (const context of [url, [CONTEXT, url], { '@import': url }]) {
      for (const padding of ['', ' '.repeat(200_000)]) {
        await expect(read(json({ '@context': context, id: 'a' }) + padding)).rejects.toMatchObject({
          message: expect.stringContaining(`${url} is not in the file, and is never fetched`),
          position: { line: expect.any(Number) },
        });
      }
    }
    server.close();
    expect(calls).toBe(0);
  });

  test('a name that the context lacks gets a warning', async () => {
    const { warnings } = await read(json({ '@context': { c: CPRMV }, 'c:id': 'a', definition: 'weg' }));
    expect(warnings).toEqual([{ line: 6, message: expect.stringContaining('"definition"') }]);
  });

  test('20,000 values of one property keep their order', async () => {
    const labels = Array.from({ length: 20_000 }, (_, at) => `r${20_000 - at}`);
    const set = { ...jsonSet(labels.map((id) => ({ '@id': EX + id, id }))), '@context': { '@vocab': CPRMV } };
    expect(ids((await read(json(set))).root)).toEqual(labels);
  });

  test('rules may nest as deep as the limit, and no deeper', async () => {
    const nested = (depth) =>
      depth === 0 ? undefined : { '@list': [{ id: `r${depth}`, hasPart: nested(depth - 1) }] };
    const file = (depth) => JSON.stringify({ ...jsonSet(nested(depth)), '@context': { '@vocab': CPRMV } });
    expect((await read(file(DEFAULT_LIMITS.depth))).at('r1').id).toBe('r1');
    await expect(read(file(DEFAULT_LIMITS.depth + 1))).rejects.toThrow('more than 200 deep');
  });

  test('gives the statements that the library gives', async () => {
    const scalar = fc.oneof(
      fc.string(),
      fc.boolean(),
      fc.integer(),
      fc.constantFrom(1.5, 2e21, { '@value': 'x', '@language': 'NL' }, { '@value': 5, '@type': `${EX}T` }),
      fc.constantFrom({ '@id': '#hier' }, { '@value': [1], '@type': '@json' }),
    );
    const { node } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        scalar,
        tie('node'),
        fc.record({ '@list': fc.array(tie('value'), { maxLength: 3 }) }),
      ),
      node: fc.record({ '@type': fc.constant('T'), p: tie('value'), q: tie('value') }, { requiredKeys: ['p'] }),
    }));
    const same = fc.asyncProperty(node, async (body) => {
      const text = json({ '@context': { '@vocab': EX }, '@id': 's', '@reverse': { r: { '@id': 't' } }, ...body });
      const quads = [];
      await parseJsonLd({ bytes: Buffer.from(text) }, { baseIri: EX, maxNesting: 99, add: (one) => quads.push(one) });
      expect(fingerprint(quads)).toEqual(fingerprint(await jsonld.toRDF(JSON.parse(text), { base: EX })));
    });
    await fc.assert(same, { seed: 5, numRuns: 150 });
  });

  test('the syntax check agrees with JSON.parse', async () => {
    const splinter = fc.constantFrom('', ',', ':', '"', '[', ']', '{', '}', '\\', '0', '-', ' ', '\n');
    const agrees = fc.asyncProperty(
      fc.json({ maxDepth: 3 }),
      fc.nat(),
      fc.nat(1),
      splinter,
      async (whole, place, cut, piece) => {
        const at = place % whole.length;
        const text = whole.slice(0, at) + piece + whole.slice(at + cut);
        const accepts = (work) =>
          work().then(
            () => true,
            ({ message }) => message.includes('twice') && undefined,
          );
        const ours = await accepts(() => checkJson(text, 99));
        fc.pre(ours !== undefined);
        expect(ours).toBe(await accepts(async () => JSON.parse(text)));
      },
    );
    await fc.assert(agrees, { seed: 7, numRuns: 2000 });
  });
});
