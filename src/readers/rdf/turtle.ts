import { EventEmitter } from 'node:events';
import type { Quad } from '@rdfjs/types';
import { Parser } from 'n3';
import { safeIri } from '../../model/description.js';
import { SourceError } from '../../model/errors.js';
import { createPacer } from '../../model/pace.js';
import { decodeChunks, peek } from '../decode.js';
import type { SourceFile } from '../reader.js';
import { grammarOf, N3_ONLY } from './detect.js';
import type { RdfSink } from './syntax.js';

/** Reads Turtle, and with it TriG, N-Triples, N-Quads and the part of N3 that is RDF. */
export async function parseTurtle({ bytes }: SourceFile, sink: RdfSink): Promise<void> {
  try {
    await parse(bytes, sink, 'Turtle');
  } catch (error) {
    // N3 gives a meaning to slips in Turtle, such as one ^ for two, so the file must show that it is N3.
    if (!(error instanceof SourceError) || !showsN3(bytes)) throw error;
    sink.restart();
    await parseN3(bytes, sink);
  }
}

function showsN3(bytes: Buffer): boolean {
  return N3_ONLY.test(grammarOf(peek(bytes, bytes.length)));
}

/** A formula quotes its statements and does not assert them. */
async function parseN3(bytes: Buffer, sink: RdfSink): Promise<void> {
  let logic = 0;
  const add = (quad: Quad): void => {
    const { subject, predicate, object, graph } = quad;
    const isRdf =
      /Node$/.test(subject.termType) && predicate.termType === 'NamedNode' && object.termType !== 'Variable';
    if (isRdf && graph.termType === 'DefaultGraph') sink.add(quad);
    else logic++;
  };
  await parse(bytes, { ...sink, add }, 'N3');
  if (logic > 0) sink.warn({ message: `${logic} statement(s) are N3 logic and not RDF, so they are left out.` });
}

async function parse(bytes: Buffer, sink: RdfSink, syntax: 'Turtle' | 'N3'): Promise<void> {
  const input = new EventEmitter();
  let failure: Error | undefined;
  // In lists and brackets the N3 mode puts a dot before a blank node's label. With a dot everywhere, it is one node.
  const mode = syntax === 'N3' ? { format: 'text/n3', blankNodePrefix: '.' } : {};
  new Parser({ baseIRI: sink.baseIri, ...mode }).parse(input, (error: Error | null, quad: Quad | null) => {
    if (error) failure ??= syntaxError(error, syntax);
    else if (quad && !failure) sink.add(quad);
  });

  function feed(event: string, text?: string): void {
    try {
      input.emit(event, text);
    } catch (error) {
      // After some faults the library reports them, reads on and trips.
      failure ??= error instanceof SourceError ? error : syntaxError(error as Error, syntax);
    }
    if (failure) throw failure;
  }

  const pacer = createPacer();
  for (const lines of withEncodedIris(wholeLines(decodeChunks(bytes)), sink)) {
    feed('data', lines);
    if (pacer.due()) await pacer.rest();
  }
  feed('end');
}

function syntaxError(error: Error & { context?: { line?: number } }, syntax: string): SourceError {
  const cause = error.message.replace(/ on line \d+\.$/, '').slice(0, 200);
  const line = error.context?.line;
  return new SourceError(`The ${syntax} is not valid: ${cause}.`, line === undefined ? {} : { line });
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
