import type { Quad } from '@rdfjs/types';
import { RdfXmlParser } from 'rdfxml-streaming-parser';
import { SaxesParser, type SaxesTagNS } from 'saxes';
import { messageOf, SourceError } from '../../model/errors.js';
import { createPacer } from '../../model/pace.js';
import { RDF } from '../../model/terms.js';
import { decodeChunks } from '../decode.js';
import type { SourceFile } from '../reader.js';
import type { RdfSink } from './syntax.js';

/**
 * The library's grammar without its XML parser, which expands a DTD's entities, accepts a file that is cut off, and
 * keeps only the last piece of a text that a comment or a CDATA section divides.
 */
class Grammar extends RdfXmlParser {
  constructor(private readonly sink: RdfSink) {
    super({ baseIRI: sink.baseIri, validateUri: false });
  }

  readonly openTag = this.onTag.bind(this);
  readonly addText = this.onText.bind(this);
  readonly closeTag = this.onCloseTag.bind(this);

  override push(quad: Quad): boolean {
    this.sink.add(quad);
    return true;
  }
}

const WRAPPER: SaxesTagNS = {
  name: 'rdf:RDF',
  prefix: 'rdf',
  local: 'RDF',
  uri: RDF,
  attributes: {},
  ns: {},
  isSelfClosing: false,
};

const isXmlLiteral = ({ attributes }: SaxesTagNS): boolean =>
  Object.values(attributes).some(
    ({ uri, local, value }) => uri === RDF && local === 'parseType' && value === 'Literal',
  );

export async function parseRdfXml({ bytes }: SourceFile, sink: RdfSink): Promise<void> {
  const grammar = new Grammar(sink);
  const parser = new SaxesParser({ xmlns: true });
  let text = '';
  let depth = 0;
  let literalAt = Infinity;
  let isLeaf = false;

  function flush(mayHoldText: boolean): void {
    if (depth >= literalAt) grammar.addText(text.replaceAll('&', '&amp;').replaceAll('<', '&lt;'));
    else if (mayHoldText) grammar.addText(text);
    else if (text.trim()) throw new Error(`the text "${text.trim().slice(0, 40)}" stands beside an element`);
    text = '';
  }

  parser.on('opentag', (tag) => {
    flush(false);
    if (++depth > sink.maxNesting) throw new SourceError(`Elements nest more than ${sink.maxNesting} deep.`);
    if (!tag.uri && depth <= literalAt) throw new Error(`the element ${tag.name} has no namespace`);
    // The library passes over the attributes of a root that is a resource.
    if (depth === 1 && tag.uri + tag.local !== `${RDF}RDF`) grammar.openTag(WRAPPER);
    if (depth < literalAt && isXmlLiteral(tag)) literalAt = depth;
    grammar.openTag(tag);
    isLeaf = true;
  });
  parser.on('closetag', () => {
    flush(isLeaf);
    grammar.closeTag();
    if (depth-- === literalAt) literalAt = Infinity;
    isLeaf = false;
  });
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));

  const pacer = createPacer();
  let blankLines = 0;
  let started = false;
  try {
    for (let chunk of decodeChunks(bytes)) {
      if (!started) {
        // XML forbids white space before the declaration, but pasted files often have it.
        const rest = chunk.trimStart();
        blankLines += chunk.slice(0, chunk.length - rest.length).split('\n').length - 1;
        started = (chunk = rest) !== '';
      }
      parser.write(chunk);
      if (pacer.due()) await pacer.rest();
    }
    parser.close();
  } catch (error) {
    if (error instanceof SourceError && error.position.line) throw error;
    const message = error instanceof SourceError ? error.message : explain(messageOf(error));
    throw new SourceError(message, { line: parser.line + blankLines, column: parser.column });
  }
}

function explain(message: string): string {
  const cause = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 200);
  const hint = cause.startsWith('undefined entity') ? ' Entities of a DTD are not expanded.' : '';
  return `The RDF/XML is not valid: ${cause}.${hint}`;
}
