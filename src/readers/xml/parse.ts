import { SaxesParser } from 'saxes';
import { SourceError } from '../../model/errors.js';
import { createPacer } from '../../model/pace.js';
import { decodeChunks } from '../decode.js';
import type { XmlElement } from './element.js';

export interface XmlHandlers {
  /** Elements to pass over, with all that is in them. */
  skipped?: ReadonlySet<string>;
  /** Sees each tag inside a skipped element, with the element around that. */
  inSkipped?: ((name: string, attributes: XmlElement['attributes'], owner: XmlElement) => void) | undefined;
  /** Returning `'stop'` ends the parse before this element joins its parent. */
  open?(element: XmlElement): 'stop' | undefined;
  close?(element: XmlElement): void;
}

export interface XmlOptions {
  maxDepth: number;
  /** False if the bytes are just the start of the file. */
  whole?: boolean;
}

class Stopped extends Error {}
const STOPPED = new Stopped();

/** Streams a file into elements. DTDs and their entities are neither fetched nor expanded. */
export async function parseXml(
  bytes: Buffer,
  handlers: XmlHandlers,
  { maxDepth, whole = true }: XmlOptions,
): Promise<XmlElement | undefined> {
  const parser = new SaxesParser();
  let root: XmlElement | undefined;
  let current: XmlElement | undefined;
  let depth = 0;
  let skippedAt = 0;
  let blankLines = 0;
  const fault = (message: string): SourceError =>
    new SourceError(message, { line: parser.line + blankLines, column: parser.column });

  parser.on('opentag', ({ name: qualified, attributes }) => {
    if (++depth > maxDepth) throw fault(`Elements nest more than ${maxDepth} deep.`);
    if (skippedAt) return handlers.inSkipped?.(qualified, attributes, current as XmlElement);
    const name = qualified.slice(qualified.indexOf(':') + 1);
    if (current && handlers.skipped?.has(name)) {
      skippedAt = depth;
      return;
    }
    const element: XmlElement = {
      name,
      attributes,
      children: [],
      parent: current,
      language: attributes['xml:lang'] ? languageTag(attributes['xml:lang']) : current?.language,
      quoted: current?.quoted ?? false,
      location: undefined,
      part: undefined,
    };
    root ??= element;
    if (handlers.open?.(element) === 'stop') throw STOPPED;
    current?.children.push(element);
    current = element;
  });
  parser.on('closetag', () => {
    if (skippedAt === depth--) skippedAt = 0;
    else if (!skippedAt && current) {
      handlers.close?.(current);
      current = current.parent;
    }
  });
  const addText = (text: string): void => {
    if (!skippedAt) current?.children.push(text);
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', (error) => {
    throw fault(explain(error.message.replace(/^\d+:\d+: /, '')));
  });

  const pacer = createPacer();
  try {
    let started = false;
    for (let chunk of decodeChunks(bytes, whole)) {
      if (!started) {
        // XML forbids white space before the declaration, but pasted files often have it.
        const text = chunk.trimStart();
        blankLines += chunk.slice(0, chunk.length - text.length).split('\n').length - 1;
        started = (chunk = text) !== '';
      }
      parser.write(chunk);
      if (pacer.due()) await pacer.rest();
    }
    if (whole) parser.close();
  } catch (error) {
    if (error !== STOPPED) throw error;
  }
  return root;
}

export function languageTag(text: string): string | undefined {
  const tag = text.trim().toLowerCase();
  return /^[a-z]{2,8}(?:-[a-z0-9]{1,8})*$/.test(tag) ? tag : undefined;
}

export function explain(message: string): string {
  if (message.startsWith('unclosed tag')) return `The file ends too early (${message.replace(/\.$/, '')}).`;
  const hint = message.startsWith('undefined entity') ? ' Entities of a DTD are not expanded.' : '';
  return `The XML is not well-formed: ${message}${hint}`;
}
