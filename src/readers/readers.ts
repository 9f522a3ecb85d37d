import { SourceError } from '../model/errors.js';
import { peek } from './decode.js';
import { DIALECTS } from './dialects.js';
import type { Graph } from './rdf/graph.js';
import { rdfReader } from './rdf/rdf-reader.js';
import { parseTurtle } from './rdf/turtle.js';
import type { ReadContext, Reader, SourceFile } from './reader.js';
import { xmlReader } from './xml/xml-reader.js';

const BY_ROOT = new Map<string, Reader>(
  DIALECTS.flatMap((dialect) => {
    const reader = xmlReader(dialect);
    return dialect.roots.map((root) => [root, reader] as const);
  }),
);

const PEEKED_BYTES = 128 * 1024;

const turtleReader = rdfReader('text/turtle', parseTurtle);

const TURTLE_START =
  /^(?:@prefix\s|@base\s|prefix\s+[\w.-]*:\s*<|base\s+<|_:\w|\[\s*(?:\]|a\s|<)|<[^<>]*>\s*(?:a\s+<|<[^<>]*:[^<>]*>|\{))/i;
const XML_PROLOG = /\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>/iy;
const TURTLE_PROLOG = /\s+|#[^\r\n]*/y;

function after(prolog: RegExp, text: string): string {
  let at = 0;
  for (prolog.lastIndex = 0; prolog.test(text);) at = prolog.lastIndex;
  return text.slice(at);
}

/** The name of an XML text's root element, without its prefix. */
function xmlRootOf(text: string): string | undefined {
  return /^<(?:[\w.-]+:)?([\w.-]+)(?:[\s>]|\/>)/.exec(after(XML_PROLOG, text))?.[1];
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
  if (TURTLE_START.test(after(TURTLE_PROLOG, text))) return turtleReader;
  if (!root && more) return readerFor({ name, bytes: more() });
  const extension = /\.(xml|ttl|n3|trig|nt|nq)$/i.exec(name)?.[1]?.toLowerCase();
  if (!extension || (root && extension === 'xml')) return undefined;
  if (text.trim() === '') throw new SourceError('The file is empty.');
  if (extension === 'xml') throw new SourceError('The file is not XML: it has no root element.', { line: 1 });
  return turtleReader;
}

/** The statements of an RDF file, with their terms as published. */
export function readGraph(file: SourceFile, context: ReadContext): Promise<Graph> {
  return turtleReader.graph(file, context);
}
