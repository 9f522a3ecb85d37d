import { iri, type List, type Node, type Value } from '../model/description.js';
import { TERM } from '../model/terms.js';

export interface Names {
  /** The label of a blank node, without `_:`. */
  labelOf(node: Node): string;
  /** False once a shared node has been met: its statements are written only once. */
  isNew(node: Node): boolean;
}

export function createNames(): Names {
  // Most answers have no blank or shared node.
  let labels: WeakMap<Node, string> | undefined;
  let met: Set<Node | string> | undefined;
  let count = 0;
  return {
    labelOf(node) {
      let label = (labels ??= new WeakMap()).get(node);
      if (!label) labels.set(node, (label = `b${count++}`));
      return label;
    },
    isNew(node) {
      if (!node.shared) return true;
      // A summary must not stand in for the rule that it summarises.
      const key = node.aside ? node : (node.iri ?? node);
      return !(met ??= new Set()).has(key) && Boolean(met.add(key));
    },
  };
}

/** A list as the `rdf:first` and `rdf:rest` statements that it stands for. */
export function cellsOf({ items }: List, from = 0): Value {
  const first = items[from];
  if (!first) return iri(TERM.nil);
  let rest: Value | undefined;
  return {
    kind: 'node',
    get properties() {
      rest ??= cellsOf({ kind: 'list', items }, from + 1);
      return [
        { predicate: TERM.first, values: [first] },
        { predicate: TERM.rest, values: [rest] },
      ];
    },
  };
}
