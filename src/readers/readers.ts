import { SourceError } from '../model/errors.js';
import { bwb } from './bwb/bwb.js';
import { peek } from './decode.js';
import { rdfReader } from './rdf/rdf-reader.js';
import { parseTurtle } from './rdf/turtle.js';
import type { Reader, SourceFile } from './reader.js';
import type { Dialect } from './xml/dialect.js';
import { xmlReader } from './xml/xml-reader.js';

const DIALECTS: readonly Dialect[] = [bwb];

const BY_ROOT = new Map<string, Reader>(
  DIALECTS.flatMap((dialect) => {
    const reader = xmlReader(dialect);
    return dialect.roots.map((root) => [root, reader] as const);
  }),
);

export const turtleReader = rdfReader('text/turtle', parseTurtle);

const TURTLE_START =
  /^(?:@prefix\s|@base\s|prefix\s+[\w.-]*:\s*<|base\s+<|_:\w|\[\s*(?:\]|a\s|<)|<[^<>]*>\s*(?:a\s+<|<[^<>]*:[^<>]*>|\{))/i;
const XML_PROLOG = /\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>/iy;
const TURTLE_PROLOG = /\s+|#[^\r\n]*/y;

function after(prolog: RegExp, text: string): string {
  let at = 0;
  for (prolog.lastIndex = 0; prolog.test(text);) at = prolog.lastIndex;
  return text.slice(at);
}

/** The name of an XML file's root element, without its prefix. */
export function xmlRootOf(bytes: Buffer): string | undefined {
  return /^<(?:[\w.-]+:)?([\w.-]+)(?:[\s>]|\/>)/.exec(after(XML_PROLOG, peek(bytes, HEAD_BYTES)))?.[1];
}

const HEAD_BYTES = 64 * 1024;

/**
 * The reader for a file, chosen by its first bytes; nothing for a file that is no rule set.
 * The name counts only to tell a damaged file from one that has other business in the folder.
 */
export function readerFor({ name, bytes }: SourceFile): Reader | undefined {
  const root = xmlRootOf(bytes);
  const reader = root && BY_ROOT.get(root);
  if (reader) return reader;
  const text = peek(bytes, HEAD_BYTES);
  if (TURTLE_START.test(after(TURTLE_PROLOG, text))) return turtleReader;
  const extension = /\.(xml|ttl|n3|trig|nt|nq)$/i.exec(name)?.[1]?.toLowerCase();
  if (!extension || (root && extension === 'xml')) return undefined;
  if (text.trim() === '') throw new SourceError('The file is empty.');
  if (extension === 'xml') throw new SourceError('The file is not XML: it has no root element.', { line: 1 });
  return turtleReader;
}
