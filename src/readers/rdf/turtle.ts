import { EventEmitter } from 'node:events';
import type { Quad } from '@rdfjs/types';
import { Parser } from 'n3';
import { safeIri } from '../../model/description.js';
import { SourceError } from '../../model/errors.js';
import { createPacer } from '../../model/pace.js';
import { decodeChunks } from '../decode.js';
import type { Warning } from '../reader.js';

export interface RdfSink {
  baseIri: string;
  add(quad: Quad): void;
  warn(warning: Warning): void;
}

/** Reads Turtle, and with it TriG, N-Triples, N-Quads and the part of N3 that is RDF. */
export async function parseTurtle(bytes: Buffer, sink: RdfSink): Promise<void> {
  const input = new EventEmitter();
  let failure: Error | undefined;
  new Parser({ baseIRI: sink.baseIri }).parse(input, (error: Error | null, quad: Quad | null) => {
    if (error) failure ??= syntaxError(error);
    else if (quad && !failure) sink.add(quad);
  });

  const pacer = createPacer();
  for (const lines of withEncodedIris(wholeLines(decodeChunks(bytes)), sink)) {
    input.emit('data', lines);
    if (failure) throw failure;
    if (pacer.due()) await pacer.rest();
  }
  input.emit('end');
  if (failure) throw failure;
}

function syntaxError(error: Error & { context?: { line?: number } }): SourceError {
  const cause = error.message.replace(/ on line \d+\.$/, '').slice(0, 200);
  const line = error.context?.line;
  return new SourceError(`The Turtle is not valid: ${cause}.`, line === undefined ? {} : { line });
}

function* wholeLines(chunks: Iterable<string>): Generator<string> {
  let rest = '';
  for (const chunk of chunks) {
    const end = chunk.lastIndexOf('\n') + 1;
    if (end > 0) yield rest + chunk.slice(0, end);
    rest = end > 0 ? chunk.slice(end) : rest + chunk;
  }
  yield `${rest}\n`;
}

/** Published files have spaces in IRIs, which the parser refuses. Strings and comments are left as they are. */
function* withEncodedIris(pieces: Iterable<string>, sink: RdfSink): Generator<string> {
  const outside = /\\.|#[^\r\n]*|<<|<[^<>"\r\n]*>|"""|'''|["']/g;
  const inside = /\\[^]|"""|'''|["']/g;
  let quote: string | undefined;
  let line = 1;
  for (const piece of pieces) {
    let repaired = '';
    let copied = 0;
    let counted = 0;
    const lineAt = (index: number): number => {
      for (let at = piece.indexOf('\n', counted); at >= 0 && at < index; at = piece.indexOf('\n', at + 1)) line++;
      counted = index;
      return line;
    };
    for (let at = 0; ;) {
      const pattern = quote ? inside : outside;
      pattern.lastIndex = at;
      const match = pattern.exec(piece);
      if (!match) break;
      const [token] = match;
      at = pattern.lastIndex;
      if (quote) {
        if (token.startsWith(quote)) [at, quote] = [match.index + quote.length, undefined];
      } else if (token.startsWith('"') || token.startsWith("'")) {
        quote = token;
      } else if (token.startsWith('<') && /[ \t{}|^`]/.test(token)) {
        const encoded = `<${token.slice(1, -1).replace(/[ \t{}|^`]/g, safeIri)}>`;
        sink.warn({ line: lineAt(match.index), message: `${token} is not a valid IRI; it is read as ${encoded}.` });
        repaired += piece.slice(copied, match.index) + encoded;
        copied = at;
      }
    }
    lineAt(piece.length);
    yield repaired + piece.slice(copied);
  }
}
