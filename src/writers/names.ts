import { iri, type List, type Node, type Value } from '../model/description.js';
import { TERM } from '../model/terms.js';

export interface Names {
  /** The label of a blank node, without `_:`. */
  labelOf(node: Node): string;
  /** False once a shared node has been met: its statements are written only once. */
  isNew(node: Node): boolean;
}

export function createNames(): Names {
  const labels = new WeakMap<Node, string>();
  const met = new Set<Node | string>();
  let count = 0;
  return {
    labelOf(node) {
      let label = labels.get(node);
      if (!label) labels.set(node, (label = `b${count++}`));
      return label;
    },
    isNew(node) {
      if (!node.shared) return true;
      // A summary must not stand in for the rule that it summarises.
      const key = node.aside ? node : (node.iri ?? node);
      return !met.has(key) && Boolean(met.add(key));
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

export interface Prefixer {
  /** `cprmv:id` for an IRI in a known namespace. */
  compact(iri: string): string | undefined;
  /** The prefixes that `compact` has given out, with their namespaces. */
  used(): [prefix: string, namespace: string][];
}

const reversed = new WeakMap<object, Map<string, string>>();

export function createPrefixer(prefixes: Readonly<Record<string, string>>): Prefixer {
  const byNamespace = reversed.get(prefixes) ?? new Map(Object.entries(prefixes).map(([name, space]) => [space, name]));
  reversed.set(prefixes, byNamespace);
  const compacted = new Map<string, string>();
  const used = new Set<string>();
  return {
    compact(full) {
      const known = compacted.get(full);
      if (known) return known;
      const cut = Math.max(full.lastIndexOf('#'), full.lastIndexOf('/')) + 1;
      const prefix = byNamespace.get(full.slice(0, cut));
      if (!prefix || !/^[A-Za-z_][\w-]*$/.test(full.slice(cut))) return undefined;
      used.add(prefix);
      compacted.set(full, `${prefix}:${full.slice(cut)}`);
      return compacted.get(full);
    },
    used: () => Object.entries(prefixes).filter(([prefix]) => used.has(prefix)),
  };
}
