import { dmnReader, isDmnRoot } from '../dmn/reader.js';
import { SourceError } from '../model/errors.js';
import { innerTerm } from '../model/vocabulary.js';
import { peek } from './decode.js';
import { DIALECTS } from './dialects.js';
import { fromXmlRoot, RDF_MEDIA_TYPES, rdfSyntaxOf, syntaxByName } from './rdf/detect.js';
import type { Graph } from './rdf/graph.js';
import { PEEKED_BYTES } from './rdf/parsers.js';
import { parseGraph, rdfReader } from './rdf/rdf-reader.js';
import type { ReadContext, Reader, SourceFile } from './reader.js';
import { xmlReader } from './xml/xml-reader.js';

const BY_ROOT = new Map<string, Reader>(
  DIALECTS.flatMap((dialect) => {
    const reader = xmlReader(dialect);
    return dialect.roots.map((root) => [root, reader] as const);
  }),
);

const RDF_READERS = new Map(Object.entries(RDF_MEDIA_TYPES).map(([syntax, type]) => [syntax, rdfReader(type)]));

/** The name of an XML text's root element, without its prefix. */
function xmlRootOf(text: string): string | undefined {
  return /^<(?:[\w.-]+:)?([\w.-]+)(?:[\s>]|\/>)/.exec(fromXmlRoot(text))?.[1];
}

/**
 * The reader for a file, chosen by its first bytes; nothing for a file that is no rule set. `more` gives more of them.
 * The name counts only to tell a damaged file from one that has other business in the folder.
 */
export function readerFor({ name, bytes }: SourceFile, more?: () => Buffer): Reader | undefined {
  const text = peek(bytes, PEEKED_BYTES);
  const root = xmlRootOf(text);
  const reader = root && BY_ROOT.get(root);
  if (reader) return reader;
  if (root === 'definitions' && isDmnRoot(fromXmlRoot(text))) return dmnReader;
  const syntax = rdfSyntaxOf(name, text);
  if (syntax) return RDF_READERS.get(syntax);
  if (!root && more) return readerFor({ name, bytes: more() });
  const promised = syntaxByName(name, text);
  const isXmlName = promised === 'rdfXml' || /\.(?:xml|dmn)$/i.test(name);
  if (isXmlName ? root : !promised) return undefined;
  if (text.trim() === '') throw new SourceError('The file is empty.');
  if (isXmlName) throw new SourceError('The file is not XML: it has no root element.', { line: 1 });
  return promised && RDF_READERS.get(promised);
}

export function isRdfReader(reader: Reader | undefined): boolean {
  return [...RDF_READERS.values()].some((one) => one === reader);
}

/** The statements of an RDF file, with their terms as published. */
export async function readGraph(file: SourceFile, context: ReadContext): Promise<Graph> {
  return (await parseGraph(file, context)).graph;
}

/** The same, with the terms of any CPRMV version as the server spells them. */
export async function readInnerGraph(file: SourceFile, context: ReadContext): Promise<Graph> {
  return (await parseGraph(file, context, innerTerm)).graph;
}
