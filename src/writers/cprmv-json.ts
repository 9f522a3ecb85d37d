import type { Description, Node, Property, Value } from '../model/description.js';
import { oneLine } from '../model/labels.js';
import { TERM } from '../model/terms.js';
import { innerTerm } from '../model/vocabulary.js';
import { createNames } from './names.js';
import { jsonBlock, writePieces, type Piece } from './pieces.js';

const STEP = '    ';
const quote = JSON.stringify;

const isTerm = (predicate: string, term: string): boolean => predicate === term || innerTerm(predicate) === term;

/** Values are plain strings here, so those that differ only in language or datatype are one. */
function distinct(values: readonly Value[]): readonly Value[] {
  if (values.length < 2) return values;
  const textOf = (value: Value): unknown =>
    value.kind === 'literal' ? value.value : value.kind === 'iri' ? value.iri : value;
  return [...new Map(values.map((value) => [textOf(value), value])).values()];
}

/** A rule with ids in several languages has the one that it answers to. */
function ownId(values: readonly Value[], key: string): Value | undefined {
  const ids = [key, key.replace(/~\d+$/, '')];
  return values.find((value) => value.kind === 'literal' && ids.includes(oneLine(value.value)));
}

/** Written as text, because an object would put a part with a number for an id before the others. */
export function writeCprmvJson({ roots }: Description): Promise<Buffer> {
  const names = createNames();

  function value(one: Value, indent: string): Piece {
    if (one.kind === 'literal') return quote(one.value);
    if (one.kind === 'iri' || (one.kind === 'node' && one.aside)) return quote(one.iri);
    return () => (one.kind === 'list' ? array(one.items, indent) : object(one, indent));
  }

  function array(items: readonly Value[], indent: string): Piece[] {
    const members = items.map((item) => [value(item, indent + STEP)]);
    return jsonBlock('[]', members, indent, STEP);
  }

  function member({ predicate, values: all }: Property, { key }: Node, indent: string): Piece[] {
    const name = `${quote(predicate)}: `;
    const values = distinct(all);
    const id = values.length > 1 && key !== undefined && isTerm(predicate, TERM.id) ? ownId(values, key) : undefined;
    const only = id ?? (values.length === 1 && predicate !== TERM.references ? values[0] : undefined);
    if (!only) return [name, () => array(values, indent)];
    if (only.kind === 'list' && isTerm(predicate, TERM.hasPart)) {
      const parts = only.items.filter((item): item is Node => item.kind === 'node' && item.key !== undefined);
      if (parts.length === only.items.length) {
        const members = parts.map((part) => [`${quote(part.key)}: `, value(part, indent + STEP)]);
        return [name, () => jsonBlock('{}', members, indent, STEP)];
      }
    }
    return [name, value(only, indent)];
  }

  function object(node: Node, indent: string): Piece[] {
    const members: Piece[][] = [];
    if (node.shared && node.iri === undefined) {
      const label = quote(`_:${names.labelOf(node)}`);
      if (!names.isNew(node)) return [label];
      members.push([`"@id": ${label}`]);
    }
    for (const property of node.properties) {
      const pieces = member(property, node, indent + STEP);
      if (property.predicate === TERM.type) members.unshift(pieces);
      else members.push(pieces);
    }
    for (const [name, field] of Object.entries(node.fields ?? {})) {
      members.push([`${quote(name)}: ${quote(field, undefined, STEP).replaceAll('\n', `\n${indent}${STEP}`)}`]);
    }
    return jsonBlock('{}', members, indent, STEP);
  }

  return writePieces([...(roots.length === 1 ? [value(roots[0] as Node, '')] : array(roots, '')), '\n']);
}
