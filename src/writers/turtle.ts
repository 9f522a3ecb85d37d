import type { Description, Node, Value } from '../model/description.js';
import { TERM } from '../model/terms.js';
import { createNames } from './names.js';
import { Output } from './output.js';
import { createPrefixer } from './prefixes.js';
import { quoteLiteral } from './quoting.js';

const STEP = '    ';

/**
 * Turtle, which is N3 too. Nested, a blank node stands where it is used, and a named node is indented under
 * the one that uses it. Flat, every subject has a block at the margin.
 */
export function writeTurtle({ roots, prefixes }: Description, layout: 'nested' | 'flat'): Promise<Buffer> {
  const names = createNames();
  const prefixer = createPrefixer(prefixes);
  const out = new Output();
  const nameOf = (iri: string): string => prefixer.compact(iri) ?? `<${iri}>`;
  const subjectOf = (node: Node): string => (node.iri === undefined ? `_:${names.labelOf(node)}` : nameOf(node.iri));

  /** A node that needs a block of its own is added to `later`. */
  function value(one: Value, indent: string, later: Node[]): void {
    if (one.kind === 'literal') return out.add(quoteLiteral(one, nameOf));
    if (one.kind === 'iri') return out.add(nameOf(one.iri));
    if (one.kind === 'list') return out.nest(() => collection(one.items, indent, later));
    if (one.iri !== undefined || one.shared || layout === 'flat') {
      later.push(one);
      return out.add(subjectOf(one));
    }
    out.nest(() => out.add(statements('[', one, indent + STEP, later) ? `\n${indent}]` : '[]'));
  }

  function collection(items: readonly Value[], indent: string, later: Node[]): void {
    const inner = indent + STEP;
    out.add('(');
    for (const item of items) {
      out.add(`\n${inner}`);
      value(item, inner, later);
    }
    out.add(items.length > 0 ? `\n${indent})` : ')');
  }

  /** False if the node has none; `start` is not written then. */
  function statements(start: string, node: Node, indent: string, later: Node[]): boolean {
    let hasAny = false;
    for (const { predicate, values } of node.properties) {
      let before = `${hasAny ? ' ;' : start}\n${indent}${predicate === TERM.type ? 'a' : nameOf(predicate)} `;
      for (const one of values) {
        out.add(before);
        value(one, indent, later);
        before = `,\n${indent}${STEP}`;
        hasAny = true;
      }
    }
    return hasAny;
  }

  function blocks(nodes: readonly Node[], indent: string): void {
    // A long chain of nodes would drift off the page, and take room by the square of its length.
    const deeper = layout === 'flat' || indent.length >= 20 * STEP.length ? indent : indent + STEP;
    out.each(nodes, (node) => {
      const later: Node[] = [];
      if (!names.isNew(node) || !statements(`\n${indent}${subjectOf(node)}`, node, indent + STEP, later)) return;
      out.add(' .\n');
      blocks(later, deeper);
    });
  }

  blocks(roots, '');
  return out.bytes(() =>
    prefixer
      .used()
      .map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .\n`)
      .join(''),
  );
}
