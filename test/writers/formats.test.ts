import fc from 'fast-check';
import { DataFactory } from 'n3';
import { canonize } from 'rdf-canonize';
import { describe, expect, test } from 'vitest';
import { iri, list, literal, mergeProperties, node, property } from '../../src/model/description.js';
import { PREFIXES, TERM, XSD } from '../../src/model/terms.js';
import { CPRMV_JSON, EXPANDED_JSON_LD, formatNamed, RDF_FORMATS } from '../../src/writers/formats.js';
import { fingerprint, readBack } from '../support/rdf.js';

const { namedNode, blankNode, quad } = DataFactory;
const EX = 'https://example.org/';
const about = (...roots) => ({ roots, prefixes: PREFIXES });

/** The statements that a description stands for, worked out apart from the writers. */
function statementsOf(root) {
  const quads = [];
  const terms = new Map();
  function termOf(value) {
    if (value.kind === 'iri') return namedNode(value.iri);
    if (value.kind === 'literal') {
      return DataFactory.literal(value.value, value.language ?? namedNode(value.datatype ?? `${XSD}string`));
    }
    if (value.kind === 'list') {
      return value.items.reduceRight((rest, item) => {
        const cell = blankNode();
        quads.push(quad(cell, namedNode(TERM.first), termOf(item)), quad(cell, namedNode(TERM.rest), rest));
        return cell;
      }, namedNode(TERM.nil));
    }
    if (terms.has(value)) return terms.get(value);
    const subject = value.iri ? namedNode(value.iri) : blankNode();
    terms.set(value, subject);
    for (const { predicate, values } of value.properties) {
      for (const one of values) quads.push(quad(subject, namedNode(predicate), termOf(one)));
    }
    return subject;
  }
  termOf(root);
  return quads;
}

const written = async (format, root) => readBack((await format.write(about(root))).toString(), format.contentType);

const AWKWARD = [
  '"',
  "'",
  '"""',
  '\\',
  '\\u0041',
  ']]>',
  '<',
  '&amp;',
  '\n',
  '\r\n',
  '\t',
  ' ',
  '😀',
  '\u0085',
  '\u2028',
  '\u007f',
  '#',
  'é',
  'wet',
];
const CONTROLS = ['\u0000', '\u0008', '\u000b', '\u001b', '\uffff'];

function trees(pieces) {
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(''));
  const leaf = fc.oneof(
    text.map((one) => literal(one)),
    text.map((one) => literal(one, 'nl')),
    text.map((one) => literal(one, undefined, `${EX}type`)),
    fc.constantFrom('Artikel 20', 'a>b', 'a.', 'é', '?a=1&b=2', "o'", '#').map((end) => iri(EX + end)),
    fc.constantFrom(TERM.Rule, 'schema:name', `${PREFIXES.dct}a.b`).map(iri),
  );
  const predicate = fc.constantFrom(TERM.type, TERM.definition, TERM.hasPart, TERM.title, `${EX}p-1`, `${EX}ns#é`);
  let count = 0;
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      tie('node'),
      fc.array(tie('value'), { minLength: 1, maxLength: 3 }).map(list),
    ),
    node: fc
      .tuple(fc.array(fc.tuple(predicate, tie('value')), { minLength: 1, maxLength: 4 }), fc.boolean())
      .map(([pairs, named]) =>
        node(mergeProperties(pairs.map((pair) => property(...pair))), named ? `${EX}node/${count++}` : undefined),
      ),
  })).node;
}

describe.each([...RDF_FORMATS, EXPANDED_JSON_LD].map((format) => [`${format.name} as ${format.contentType}`, format]))(
  '%s',
  (_, format) => {
    test('generated trees with awkward text read back as the same graph', async () => {
      const same = fc.asyncProperty(
        trees(format.name === 'xml' ? AWKWARD : [...AWKWARD, ...CONTROLS]),
        async (root) => {
          expect(fingerprint(await written(format, root))).toEqual(fingerprint(statementsOf(root)));
        },
      );
      await fc.assert(same, { seed: 20261221, numRuns: 60 });
    });

    test('lists of 5,000 rules and of 5,000 texts keep their order', async () => {
      const items = (make) => list(Array.from({ length: 5000 }, (_, at) => make(at)));
      const rules = items((at) => node([property(TERM.id, literal(`lid ${at}`))], `${EX}${at}`));
      const root = node(
        [
          property(TERM.hasPart, rules),
          property(
            TERM.comment,
            items((at) => literal(`${at}`)),
          ),
        ],
        EX,
      );
      expect(fingerprint(await written(format, root))).toEqual(fingerprint(statementsOf(root)));
    });

    test('a blank node that is shared, or in a cycle, stays one node', async () => {
      const shared = { ...node([property(TERM.id, literal('loket'))]), shared: true };
      shared.properties.push(property(`${EX}self`, shared));
      const root = node([property(`${EX}a`, shared), property(`${EX}b`, list([shared]), list([]))], EX);
      const canonical = (quads) => canonize(quads, { algorithm: 'RDFC-1.0' });
      // In its N3 mode, N3.js scopes a label to the list that it stands in; the language scopes it to the formula.
      const readAs = { ...format, contentType: format.contentType.replace('text/n3', 'text/turtle') };
      expect(await canonical(await written(readAs, root))).toBe(await canonical(statementsOf(root)));
    });

    test('a space or > in an IRI is encoded, and adds no statement', async () => {
      const root = node([property(TERM.references, iri(`${EX}Artikel 20`), iri(`${EX}a> <b> <c`))], EX);
      const objects = (await written(format, root)).map(({ object }) => object.value);
      expect(objects.sort()).toEqual([`${EX}Artikel%2020`, `${EX}a%3E%20%3Cb%3E%20%3Cc`]);
    });
  },
);

test.each(CONTROLS)('RDF/XML refuses %j and names it', async (character) => {
  const writing = async () =>
    formatNamed('xml').write(about(node([property(TERM.definition, literal(character))], EX)));
  await expect(writing()).rejects.toMatchObject({
    code: 'NOT_REPRESENTABLE',
    message: expect.stringMatching(/U\+\w{4}/),
  });
});

test('N-Quads are the same bytes whatever the order of the statements', async () => {
  const properties = ['a', 'b', 'c'].map((name) => property(EX + name, node([property(TERM.id, literal(name))])));
  const write = async (some) => (await formatNamed('nquads').write(about(node(some, EX)))).toString();
  expect(await write(properties.toReversed())).toBe(await write(properties));
  expect(await write(properties)).toContain('_:c14n2');
});

describe('cprmv-json', () => {
  const write = async (root) => (await CPRMV_JSON.write(about(root))).toString();

  test('keeps parts in order, also those with a number for an id', async () => {
    const parts = ['b', '10', '2'].map((key) => ({ ...node([property(TERM.id, literal(key))]), key }));
    const text = await write(node([property(TERM.hasPart, list(parts))]));
    expect([...text.matchAll(/"(\w+)": \{/g)].map(([, key]) => key)).toEqual(['b', '10', '2']);
  });

  test('gives every value of a repeated predicate', async () => {
    const root = node([property(TERM.comment, literal('een'), literal('twee'))]);
    expect(JSON.parse(await write(root))).toEqual({ [TERM.comment]: ['een', 'twee'] });
  });

  test('carries any text', async () => {
    const same = fc.asyncProperty(fc.string({ unit: 'binary' }), async (text) => {
      expect(JSON.parse(await write(node([property(TERM.definition, literal(text))])))).toEqual({
        [TERM.definition]: text,
      });
    });
    await fc.assert(same, { seed: 7 });
  });
});
