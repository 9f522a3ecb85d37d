import { hash } from 'node:crypto';
import jsonld from 'jsonld';
import { Parser } from 'n3';
import { RdfXmlParser } from 'rdfxml-streaming-parser';

/** Reads our output with parsers that share no code with the writers. */
export async function readBack(text, contentType) {
  const [type] = contentType.split(';');
  if (type === 'application/ld+json') return jsonld.toRDF(JSON.parse(text));
  if (type === 'application/rdf+xml') return new RdfXmlParser().end(text).toArray();
  return new Parser({ format: type }).parse(text);
}

/** Sorted lines that are equal for equal graphs. A blank node is named after its content, so none may be in a cycle. */
export function fingerprint(quads) {
  const outgoing = new Map();
  for (const quad of quads) {
    if (quad.subject.termType !== 'BlankNode') continue;
    if (!outgoing.get(quad.subject.value)?.push(quad)) outgoing.set(quad.subject.value, [quad]);
  }
  const names = new Map();
  const nameOf = (term) => {
    if (term.termType === 'BlankNode') return names.get(term.value) ?? '_:empty';
    if (term.termType === 'NamedNode') return `<${term.value}>`;
    return `${JSON.stringify(term.value)}${term.language ? `@${term.language}` : `^^${term.datatype.value}`}`;
  };
  const waiting = [...outgoing.keys()];
  while (waiting.length > 0) {
    const label = waiting.at(-1);
    const own = outgoing.get(label);
    const open = own.find(
      ({ object }) => object.termType === 'BlankNode' && outgoing.has(object.value) && !names.has(object.value),
    );
    if (open) {
      waiting.push(open.object.value);
    } else {
      const content = own.map(({ predicate, object }) => `${predicate.value} ${nameOf(object)}`);
      names.set(waiting.pop(), `_:${hash('sha1', content.sort().join('\n'))}`);
    }
  }
  return quads.map(({ subject, predicate, object }) => [subject, predicate, object].map(nameOf).join(' ')).sort();
}

export const graphOf = async ({ text, headers }) => fingerprint(await readBack(text, headers['content-type']));

export const RDF_FORMAT_NAMES = ['json-ld', 'turtle', 'ttl', 'turtle2', 'n3', 'xml', 'nquads'];
