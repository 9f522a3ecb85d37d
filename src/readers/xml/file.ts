import { SourceError } from '../../model/errors.js';
import type { Limits } from '../../model/limits.js';
import type { Dialect, XmlHeader } from './dialect.js';
import type { XmlElement } from './element.js';
import type { Locations } from './locations.js';
import { parseXml } from './parse.js';
import { reduce, type Intern } from './reduce.js';

/** What the files of one rule set share while they are read. */
export interface Reading {
  dialect: Dialect;
  limits: Limits;
  intern: Intern;
  locations: Locations;
  /** The files that others include, by the name that those use. Each is taken out as it finds its place. */
  included: Map<string, XmlElement>;
}

export interface XmlFile extends XmlHeader {
  /** Its root element: not yet a rule, though all that is in it is. */
  top: XmlElement;
}

const NO_ATTRIBUTES = Object.freeze({});

/** Identifies a file from the elements before its body; nothing if the bytes end before that. */
export async function readHeader(
  dialect: Dialect,
  bytes: Buffer,
  whole: boolean,
  limits: Limits,
): Promise<XmlHeader | undefined> {
  let complete = whole;
  const open = ({ name }: XmlElement): 'stop' | undefined => {
    if (!dialect.body.has(name)) return undefined;
    complete = true;
    return 'stop';
  };
  const close = (element: XmlElement): void => dialect.spell?.(element);
  const root = await parseXml(bytes, { skipped: dialect.skipped, open, close }, { maxDepth: limits.depth, whole });
  return root && complete ? dialect.header(root) : undefined;
}

/** The elements of a file that another includes. They become rules there, as only that shows if they are quoted. */
export async function readIncluded(bytes: Buffer, { dialect, limits }: Reading): Promise<XmlElement> {
  const top = await parseXml(bytes, { skipped: dialect.skipped }, { maxDepth: limits.depth });
  if (!top) throw new SourceError('The file holds no XML.');
  dialect.header(top);
  return top;
}

/** Reads a file in one pass. Each element becomes a rule as it closes, so the document is never whole in memory. */
export async function readFile(bytes: Buffer, reading: Reading): Promise<XmlFile> {
  const { dialect, limits, included } = reading;
  let found: XmlHeader | undefined;

  function identify(element: XmlElement): XmlHeader {
    const header = dialect.header(rootOf(element));
    for (let one: XmlElement | undefined = element; one; one = one.parent) one.language ??= header.language;
    return header;
  }

  function open(element: XmlElement): undefined {
    if (!found && dialect.body.has(element.name)) found = identify(element);
    element.quoted ||= dialect.isQuote(element);
  }

  function close(element: XmlElement): void {
    const name = found && dialect.inclusion?.(element);
    const file = name && included.get(name);
    if (file) {
      included.delete(name);
      element.children.push(file);
      replay(file, element, depthOf(element) + 1);
    }
    dialect.spell?.(element);
    // What stands before the body waits for the root, because `header` reads it first.
    if (found && element.parent) settle(element, reading);
  }

  function replay(element: XmlElement, parent: XmlElement, depth: number): void {
    if (depth > limits.depth) throw new SourceError(`Elements nest more than ${limits.depth} deep.`);
    element.parent = parent;
    element.language ??= parent.language;
    element.quoted = parent.quoted;
    open(element);
    for (const one of element.children) if (typeof one !== 'string') replay(one, element, depth + 1);
    close(element);
  }

  function inSkipped(name: string, attributes: XmlElement['attributes'], owner: XmlElement): void {
    owner.location ??= dialect.location?.(name, attributes);
  }

  const top = await parseXml(bytes, { skipped: dialect.skipped, inSkipped, open, close }, { maxDepth: limits.depth });
  if (!top) throw new SourceError('The file holds no XML.');
  found ??= identify(top);
  settleFrontMatter(top, reading, found.language);
  return { ...found, top };
}

/** Turns a complete element into its rule, if it has one. */
export function settle(element: XmlElement, { dialect, intern, locations }: Reading): void {
  if (element.quoted && !dialect.keptInQuotes?.has(element.name)) return;
  const shape = dialect.shape(element);
  if (!shape) return;
  element.part = reduce(element, shape, dialect, intern);
  if (element.location) locations.add(element.location, element.part.rule);
  element.children = [];
  element.attributes = NO_ATTRIBUTES;
}

function settleFrontMatter(parent: XmlElement, reading: Reading, language: string | undefined): boolean {
  for (const element of parent.children) {
    if (typeof element === 'string') continue;
    if (reading.dialect.body.has(element.name) || settleFrontMatter(element, reading, language)) return true;
    element.language ??= language;
    if (!element.part) settle(element, reading);
  }
  return false;
}

function rootOf(element: XmlElement): XmlElement {
  return element.parent ? rootOf(element.parent) : element;
}

function depthOf(element: XmlElement): number {
  return element.parent ? depthOf(element.parent) + 1 : 1;
}
