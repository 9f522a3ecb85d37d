import { setAddress } from '../../model/address.js';
import { SourceError } from '../../model/errors.js';
import { buildRuleSet } from '../../model/rule-set.js';
import type { Rule } from '../../model/rule.js';
import type { ReadContext, Reader } from '../reader.js';
import { createInterner } from '../strings.js';
import type { Dialect, XmlHeader } from './dialect.js';
import type { XmlElement } from './element.js';
import { Locations } from './locations.js';
import { parseXml } from './parse.js';
import { reduce } from './reduce.js';

interface Tree extends XmlHeader {
  root: Rule;
  locations: Locations;
}

function rootOf(element: XmlElement): XmlElement {
  return element.parent ? rootOf(element.parent) : element;
}

async function readHeader(
  dialect: Dialect,
  bytes: Buffer,
  whole: boolean,
  { limits }: ReadContext,
): Promise<XmlHeader | undefined> {
  let complete = whole;
  const open = ({ name }: XmlElement): 'stop' | undefined => {
    if (!dialect.body.has(name)) return undefined;
    complete = true;
    return 'stop';
  };
  const root = await parseXml(bytes, { skipped: dialect.skipped, open }, { maxDepth: limits.depth, whole });
  return root && complete ? dialect.header(root) : undefined;
}

/** Reads a file in one pass. Each element becomes a rule as it closes, so the document is never whole in memory. */
async function readTree(dialect: Dialect, bytes: Buffer, context: ReadContext): Promise<Tree> {
  const locations = new Locations();
  const intern = createInterner();
  let found: XmlHeader | undefined;
  const identify = (element: XmlElement): XmlHeader => {
    const header = dialect.header(rootOf(element));
    for (let one: XmlElement | undefined = element; one; one = one.parent) one.language ??= header.language;
    return header;
  };
  const top = await parseXml(
    bytes,
    {
      skipped: dialect.skipped,
      inSkipped(name, attributes, owner) {
        owner.location ??= dialect.location?.(name, attributes);
      },
      open(element) {
        if (!found && dialect.body.has(element.name)) found = identify(element);
        if (dialect.quoting.has(element.name)) element.quoted = true;
        return undefined;
      },
      close(element) {
        // What stands before the body waits for the root, because `header` reads it first.
        if (!found || element.quoted || !element.parent) return;
        const shape = dialect.shape(element);
        if (!shape) return;
        element.part = reduce(element, shape, dialect, intern);
        if (element.location) locations.add(element.location, element.part.rule);
        element.children = [];
        element.attributes = NO_ATTRIBUTES;
      },
    },
    { maxDepth: context.limits.depth },
  );
  if (!top) throw new SourceError('The file holds no XML.');
  found ??= identify(top);
  reduceFrontMatter(top, dialect, intern, found.language);
  const { rule } = reduce(top, { kind: 'set', label: found.header.id, word: '' }, dialect, intern);
  return { ...found, root: rule, locations };
}

const NO_ATTRIBUTES = Object.freeze({});

function reduceFrontMatter(
  parent: XmlElement,
  dialect: Dialect,
  intern: (text: string) => string,
  language: string | undefined,
): boolean {
  for (const element of parent.children) {
    if (typeof element === 'string') continue;
    if (dialect.body.has(element.name) || reduceFrontMatter(element, dialect, intern, language)) return true;
    element.language ??= language;
    const shape = element.quoted || element.part ? undefined : dialect.shape(element);
    if (shape) element.part = reduce(element, shape, dialect, intern);
  }
  return false;
}

export function xmlReader(dialect: Dialect): Reader {
  const closing = new RegExp(`[/:](?:${dialect.roots.join('|')})\\s*>\\s*$`);
  return {
    mediaType: 'application/xml',
    endsWell: (tail) => closing.test(tail.toString('latin1').replaceAll('\0', '')),
    async survey({ bytes }, whole, context) {
      const found = await readHeader(dialect, bytes, whole, context);
      const header = found && dialect.complete ? dialect.complete(found.header, bytes, whole) : found?.header;
      return header && { headers: [header] };
    },
    async read([file], id, header, context) {
      const found = file && (await readTree(dialect, file.bytes, context));
      if (found?.header.id !== id) throw new SourceError(`The file does not hold ${id}.`);
      const { root, statements, locations } = found;
      root.id = header.id;
      root.title = found.header.title;
      root.origin = { statements: statements(setAddress(context.base, header.id)) };
      const set = await buildRuleSet(header, root);
      return locations.size > 0 ? { ...set, byJuriconnect: locations.index, bytes: set.bytes + locations.bytes } : set;
    },
  };
}
