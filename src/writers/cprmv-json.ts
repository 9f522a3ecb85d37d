import type { Description, Node, Property, Value } from '../model/description.js';
import { oneLine } from '../model/labels.js';
import { TERM } from '../model/terms.js';
import { innerTerm } from '../model/vocabulary.js';
import { JsonBlock, quote } from './json.js';
import { createNames } from './names.js';
import { Output } from './output.js';

const STEP = '    ';
/** What every rule has is quoted once. */
const QUOTED = new Map<string, string>(Object.values(TERM).map((term) => [term, quote(term)]));

const quoteIri = (iri: string): string => QUOTED.get(iri) ?? quote(iri);
const isTerm = (predicate: string, term: string): boolean => predicate === term || innerTerm(predicate) === term;

const isPart = (item: Value): boolean => item.kind === 'node' && item.key !== undefined;

/** Values are plain strings here, so those that differ only in language or datatype are one. */
function distinct(values: readonly Value[]): readonly Value[] {
  if (values.length < 2) return values;
  const byText = new Map<unknown, Value>();
  for (const one of values) byText.set(one.kind === 'literal' ? one.value : one.kind === 'iri' ? one.iri : one, one);
  return byText.size === values.length ? values : [...byText.values()];
}

/** A rule with ids in several languages has the one that it answers to. */
function ownId(values: readonly Value[], key: string): Value | undefined {
  const ids = [key, key.replace(/~\d+$/, '')];
  return values.find((value) => value.kind === 'literal' && ids.includes(oneLine(value.value)));
}

/** Written as text, because an object would put a part with a number for an id before the others. */
export function writeCprmvJson({ roots }: Description): Promise<Buffer> {
  const names = createNames();
  const out = new Output();

  function value(one: Value, indent: string): void {
    if (one.kind === 'literal') out.add(quote(one.value));
    else if (one.kind === 'iri' || (one.kind === 'node' && one.aside)) out.add(quoteIri(one.iri as string));
    else out.nest(() => (one.kind === 'list' ? array(one.items, indent) : object(one, indent)));
  }

  function array(items: readonly Value[], indent: string, isKeyed = false): void {
    const block = new JsonBlock(out, isKeyed ? '{}' : '[]', indent, STEP);
    for (const item of items) {
      block.member(isKeyed ? `${quote((item as Node).key as string)}: ` : '');
      value(item, block.inner);
    }
    block.close();
  }

  function member(block: JsonBlock, { predicate, values: all }: Property, key: string | undefined): void {
    block.member(`${quoteIri(predicate)}: `);
    const values = distinct(all);
    const id = values.length > 1 && key !== undefined && isTerm(predicate, TERM.id) ? ownId(values, key) : undefined;
    const only = id ?? (values.length === 1 && predicate !== TERM.references ? values[0] : undefined);
    if (!only) array(values, block.inner);
    else if (only.kind === 'list' && isTerm(predicate, TERM.hasPart) && only.items.every(isPart))
      array(only.items, block.inner, true);
    else value(only, block.inner);
  }

  function object(node: Node, indent: string): void {
    const label = node.shared && node.iri === undefined ? `"_:${names.labelOf(node)}"` : undefined;
    if (label && !names.isNew(node)) return out.add(label);
    const { properties, fields, key } = node;
    const block = new JsonBlock(out, '{}', indent, STEP);
    for (const one of properties) if (one.predicate === TERM.type) member(block, one, key);
    if (label) block.member(`"@id": ${label}`);
    for (const one of properties) if (one.predicate !== TERM.type) member(block, one, key);
    for (const [name, field] of fields ? Object.entries(fields) : []) {
      block.member(`${quote(name)}: ${JSON.stringify(field, undefined, STEP).replaceAll('\n', `\n${block.inner}`)}`);
    }
    block.close();
  }

  if (roots.length === 1) value(roots[0] as Node, '');
  else array(roots, '');
  out.add('\n');
  return out.bytes();
}
