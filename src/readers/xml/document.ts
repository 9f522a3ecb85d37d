import { SaxesParser, type SaxesAttributeNS } from 'saxes';
import { SourceError } from '../../model/errors.js';
import { createPacer } from '../../model/pace.js';
import { decodeChunks } from '../decode.js';
import { explain } from './parse.js';

/** An element of a document that is kept whole, with the place of its `<`. */
export interface Element {
  /** Without its prefix. */
  name: string;
  namespace: string;
  /** One in a namespace goes by the prefix that `prefixOf` gives, whatever the file calls it: `camunda:inputVariable`. */
  attributes: Record<string, string | undefined>;
  children: Element[];
  parent: Element | undefined;
  /** Its own text, without that of its children. */
  text: string;
  /** The namespaces that it declares, by prefix. */
  declared: Record<string, string>;
  line: number;
  column: number;
  /** On the root: what stands before it that is let pass here, and that a strict parser refuses. */
  prolog?: { doctype: boolean; lateDeclaration: boolean };
}

export interface DocumentOptions {
  maxDepth: number;
  prefixOf(namespace: string): string | undefined;
}

const CHUNK_LENGTH = 64 * 1024;

function* chunksOf(source: Buffer | string): Generator<string> {
  if (typeof source !== 'string') yield* decodeChunks(source);
  else
    for (let at = Number(source.startsWith('\ufeff')); at < source.length; at += CHUNK_LENGTH)
      yield source.slice(at, at + CHUNK_LENGTH);
}

/** Parses a model, which unlike a law is small and is read many times over. No DTD is fetched or expanded. */
export async function parseDocument(source: Buffer | string, options: DocumentOptions): Promise<Element> {
  const parser = new SaxesParser({ xmlns: true });
  let root = undefined as Element | undefined;
  let current: Element | undefined;
  let depth = 0;
  /** The white space before the first `<`, which the parser is not shown. */
  let blank = '';
  let [blankLines, indent] = [0, 0];
  /** The end of the chunk before, and this chunk, which ends at `read`. */
  let [recent, read] = ['', 0];
  let start = { line: 1, column: 1 };
  const prolog = { doctype: false, lateDeclaration: false };
  const place = (line: number, column: number): typeof start => ({
    line: line + blankLines,
    column: column + (line === 1 ? indent : 0),
  });
  const fault = (message: string): SourceError =>
    new SourceError(message, place(parser.line, Math.max(1, parser.column)));
  const keyOf = ({ uri, local }: SaxesAttributeNS): string =>
    uri ? `${options.prefixOf(uri) ?? `{${uri}}`}:${local}` : local;

  parser.on('opentagstart', ({ name }) => {
    // The parser is one character past the name. If that was a line end, only the text still knows the column.
    if (parser.column > 0) return void (start = place(parser.line, parser.column - name.length - 1));
    const at = recent.lastIndexOf('<', parser.position - (read - recent.length) - 1);
    let lineStart = at;
    while (lineStart > 0 && !'\r\n'.includes(recent.charAt(lineStart - 1))) lineStart--;
    start = place(parser.line - 1, [...recent.slice(lineStart, at)].length + 1);
  });
  parser.on('opentag', ({ local, uri, attributes, ns }) => {
    if (++depth > options.maxDepth) throw fault(`Elements nest more than ${options.maxDepth} deep.`);
    const own = Object.values(attributes).filter(({ name, prefix }) => name !== 'xmlns' && prefix !== 'xmlns');
    const element: Element = {
      name: local,
      namespace: uri,
      attributes: Object.fromEntries(own.map((one) => [keyOf(one), one.value])),
      children: [],
      parent: current,
      text: '',
      declared: ns,
      line: start.line,
      column: start.column,
    };
    current?.children.push(element);
    root ??= element;
    current = element;
  });
  parser.on('closetag', () => {
    depth--;
    current = current?.parent;
  });
  const addText = (text: string): void => {
    if (current) current.text += text;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', (error) => {
    throw fault(explain(error.message.replace(/^\d+:\d+: /, '')));
  });

  const pacer = createPacer();
  let started = false;
  for (let chunk of chunksOf(source)) {
    if (!started) {
      const text = chunk.trimStart();
      blank += chunk.slice(0, chunk.length - text.length);
      started = (chunk = text) !== '';
      if (!started) continue;
      [blankLines, indent] = [blank.split('\n').length - 1, blank.length - blank.lastIndexOf('\n') - 1];
      prolog.lateDeclaration = blank !== '' && /^<\?xml\s/.test(chunk);
      if (!chunk.startsWith('<')) throw fault('The text is not XML: it does not start with "<".');
    }
    [recent, read] = [recent.slice(-CHUNK_LENGTH) + chunk, read + chunk.length];
    parser.write(chunk);
    if (pacer.due()) await pacer.rest();
  }
  if (!started) throw new SourceError('The file is empty.', { line: 1, column: 1 });
  // Not by a handler: a seventh turns the parser into a slow object in V8, and slows all other parsers with it.
  prolog.doctype = Reflect.get(parser, 'doctype') === true;
  parser.close();
  return Object.assign(root as Element, { prolog });
}

/** An element and all under it, in document order. */
export function* elementsOf(top: Element): Generator<Element> {
  const stack = [top];
  for (let element = stack.pop(); element; element = stack.pop()) {
    yield element;
    for (let at = element.children.length - 1; at >= 0; at--) stack.push(element.children[at] as Element);
  }
}

/** The children with this name in the element's own namespace. */
export function childrenNamed(element: Element | undefined, name: string): Element[] {
  return element?.children.filter((one) => one.name === name && one.namespace === element.namespace) ?? [];
}

export function childNamed(element: Element | undefined, name: string): Element | undefined {
  return element?.children.find((one) => one.name === name && one.namespace === element.namespace);
}
