import type { Description, Iri, Literal, Node, Value } from '../model/description.js';
import { TERM } from '../model/terms.js';
import { JsonBlock, quote } from './json.js';
import { createNames } from './names.js';
import { Output } from './output.js';
import { createPrefixer } from './prefixes.js';

const STEP = '  ';
const NO_PREFIXES = {};

/** Nested, with a context of prefixes; or expanded: a flat array of nodes with full IRIs. */
export async function writeJsonLd({ roots, prefixes }: Description, form: 'nested' | 'expanded'): Promise<Buffer> {
  const expanded = form === 'expanded';
  const names = createNames();
  const prefixer = createPrefixer(expanded ? NO_PREFIXES : prefixes);
  const out = new Output();
  const waiting: Node[] = [];
  let clash = false;

  function nameOf(iri: string): string {
    const compact = prefixer.compact(iri);
    if (compact) return `"${compact}"`;
    // A context would take an IRI such as <schema:name> for a prefixed name.
    clash ||= !expanded && prefixer.has(iri.slice(0, iri.indexOf(':')));
    return quote(iri);
  }

  const idOf = (node: Node): string => (node.iri === undefined ? `"_:${names.labelOf(node)}"` : nameOf(node.iri));

  function text({ value, language, datatype }: Literal): string {
    if (language) return `{ "@value": ${quote(value)}, "@language": ${quote(language)} }`;
    if (datatype) return `{ "@value": ${quote(value)}, "@type": ${nameOf(datatype)} }`;
    return expanded ? `{ "@value": ${quote(value)} }` : quote(value);
  }

  function value(one: Value, indent: string): void {
    if (one.kind === 'literal') return out.add(text(one));
    if (one.kind === 'iri') return out.add(`{ "@id": ${nameOf(one.iri)} }`);
    out.nest(() => {
      if (one.kind === 'list') return array(one.items, indent, '{ "@list": ', ' }');
      const isNew = names.isNew(one);
      if (isNew && !expanded) return object(one, new JsonBlock(out, '{}', indent, STEP));
      if (isNew) waiting.push(one);
      out.add(`{ "@id": ${idOf(one)} }`);
    });
  }

  function array(items: readonly Value[], indent: string, before = '', after = ''): void {
    const block = new JsonBlock(out, '[]', indent, STEP);
    out.add(before);
    for (const item of items) {
      block.member();
      value(item, block.inner);
    }
    block.close();
    out.add(after);
  }

  function object(node: Node, block: JsonBlock): void {
    if (node.iri !== undefined || node.shared || expanded) block.member(`"@id": ${idOf(node)}`);
    for (const { predicate, values } of node.properties) {
      const only = values.length === 1 && !expanded ? values[0] : undefined;
      if (predicate === TERM.type && values.every((one): one is Iri => one.kind === 'iri')) {
        const types = values.map(({ iri }) => nameOf(iri));
        block.member(`"@type": ${only ? types[0] : `[${types.join(', ')}]`}`);
      } else {
        block.member(`${nameOf(predicate)}: `);
        if (only) value(only, block.inner);
        else array(values, block.inner);
      }
    }
    block.close();
  }

  if (expanded) {
    for (const root of roots) if (names.isNew(root)) waiting.push(root);
    out.add('[');
    out.each(waiting, (node) => {
      out.add(`${node === waiting[0] ? '' : ','}\n${STEP}`);
      object(node, new JsonBlock(out, '{}', STEP, STEP));
    });
    out.add('\n]\n');
    return out.bytes();
  }

  // The context is the first member, but only the others show what it must hold.
  const top = new JsonBlock(out, '{}', '', STEP, false);
  const [root] = roots;
  if (root && roots.length === 1 && root.iri !== undefined && names.isNew(root)) {
    object(root, top);
  } else {
    top.member('"@graph": ');
    array(roots, STEP);
    top.close();
  }
  out.add('\n');
  const bytes = await out.bytes(() => {
    const lines = prefixer.used().map(([prefix, namespace]) => `\n${STEP}${STEP}"${prefix}": ${quote(namespace)}`);
    return `{\n${STEP}"@context": {${lines.join()}${lines.length > 0 ? `\n${STEP}` : ''}}`;
  });
  return clash ? writeJsonLd({ roots, prefixes: NO_PREFIXES }, form) : bytes;
}
