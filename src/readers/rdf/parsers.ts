import { peek } from '../decode.js';
import type { SourceFile } from '../reader.js';
import { rdfSyntaxOf, syntaxByName } from './detect.js';
import { parseJsonLd } from './json-ld.js';
import type { RdfSink } from './syntax.js';
import { parseTurtle } from './turtle.js';

export const PEEKED_BYTES = 128 * 1024;

/** Chosen for each file, as the norm records of one law may come in several syntaxes. */
export async function parseRdf(file: SourceFile, sink: RdfSink): Promise<void> {
  const text = peek(file.bytes, PEEKED_BYTES);
  const syntax = rdfSyntaxOf(file.name, text) ?? syntaxByName(file.name, text);
  if (syntax === 'jsonLd') return parseJsonLd(file, sink);
  if (syntax !== 'rdfXml') return parseTurtle(file, sink);
  const { parseRdfXml } = await import('./rdf-xml.js');
  return parseRdfXml(file, sink);
}
