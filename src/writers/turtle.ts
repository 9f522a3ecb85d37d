import type { Description, Node, Value } from '../model/description.js';
import { TERM } from '../model/terms.js';
import { createNames, createPrefixer } from './names.js';
import { writePieces, type Piece } from './pieces.js';
import { quoteLiteral } from './quoting.js';

const STEP = '    ';

/**
 * Turtle, which is N3 too. Nested, a blank node stands where it is used, and a named node is indented under
 * the one that uses it. Flat, every subject has a block at the margin.
 */
export function writeTurtle({ roots, prefixes }: Description, layout: 'nested' | 'flat'): Promise<Buffer> {
  const names = createNames();
  const prefixer = createPrefixer(prefixes);
  const nameOf = (iri: string): string => prefixer.compact(iri) ?? `<${iri}>`;
  const subjectOf = (node: Node): string => (node.iri === undefined ? `_:${names.labelOf(node)}` : nameOf(node.iri));

  /** A node that needs a block of its own is added to `later`. */
  function value(one: Value, indent: string, later: Node[]): Piece {
    if (one.kind === 'literal') return quoteLiteral(one, nameOf);
    if (one.kind === 'iri') return nameOf(one.iri);
    if (one.kind === 'list') {
      if (one.items.length === 0) return '()';
      const line = `\n${indent}${STEP}`;
      return () => ['(', ...one.items.flatMap((item) => [line, value(item, indent + STEP, later)]), `\n${indent})`];
    }
    if (one.iri !== undefined || one.shared || layout === 'flat') {
      later.push(one);
      return subjectOf(one);
    }
    return () => {
      const pieces = statements(one, indent + STEP, later);
      return pieces.length === 0 ? ['[]'] : ['[', ...pieces, `\n${indent}]`];
    };
  }

  function statements(node: Node, indent: string, later: Node[]): Piece[] {
    const pieces: Piece[] = [];
    for (const { predicate, values } of node.properties) {
      let before = `${pieces.length > 0 ? ' ;' : ''}\n${indent}${predicate === TERM.type ? 'a' : nameOf(predicate)} `;
      for (const one of values) {
        pieces.push(before, value(one, indent, later));
        before = `,\n${indent}${STEP}`;
      }
    }
    return pieces;
  }

  function block(node: Node, indent: string): Piece {
    return () => {
      const later: Node[] = [];
      const pieces = names.isNew(node) ? statements(node, indent + STEP, later) : [];
      if (pieces.length === 0) return [];
      // A long chain of nodes would drift off the page, and take room by the square of its length.
      const deeper = layout === 'flat' || indent.length >= 20 * STEP.length ? indent : indent + STEP;
      return [`\n${indent}${subjectOf(node)}`, ...pieces, ' .\n', () => later.map((one) => block(one, deeper))];
    };
  }

  const head = (): string =>
    prefixer
      .used()
      .map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .\n`)
      .join('');
  return writePieces(
    roots.map((root) => block(root, '')),
    head,
  );
}
