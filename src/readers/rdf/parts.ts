import { SourceError } from '../../model/errors.js';
import { TERM } from '../../model/terms.js';
import { isBlank, type Graph, type GraphObject, type NodeKey } from './graph.js';

/** How an error names a node, since blank labels mean nothing to the author. */
export function nameOfNode(graph: Graph, key: NodeKey): string {
  if (!isBlank(key)) return `<${key}>`;
  const [id] = graph.literals(key, TERM.id);
  return id ? `"${id.value}"` : 'a blank node';
}

/** The parts of a rule: the members of its `hasPart` list, or the values of a repeated `hasPart`. */
export function partsOf(graph: Graph, owner: NodeKey, predicate: string = TERM.hasPart): NodeKey[] {
  const broken = (cause: string): SourceError =>
    new SourceError(`The hasPart list of ${nameOfNode(graph, owner)} is broken: ${cause}.`);
  const isCell = (key: NodeKey): boolean =>
    graph.subjects.get(key)?.some(([one]) => one === TERM.first || one === TERM.rest) ?? false;
  const asNode = (object: GraphObject): NodeKey => {
    if (typeof object !== 'string') throw broken(`it holds the text "${object.value.slice(0, 40)}" instead of a rule`);
    return object;
  };

  const parts = new Array<NodeKey>();
  for (const head of graph.objects(owner, predicate).map(asNode)) {
    if (head !== TERM.nil && !isCell(head)) {
      parts.push(head);
      continue;
    }
    const seen = new Set<NodeKey>();
    for (let cell = head; cell !== TERM.nil;) {
      if (seen.has(cell)) throw broken('it runs in a circle');
      seen.add(cell);
      const [first, rest] = (['first', 'rest'] as const).map((name) => {
        const [only, ...more] = graph.objects(cell, TERM[name]);
        if (only === undefined || more.length > 0) {
          throw broken(`cell ${seen.size} has ${only === undefined ? 'no' : 'more than one'} rdf:${name}`);
        }
        return asNode(only);
      }) as [NodeKey, NodeKey];
      if (first === TERM.nil || isCell(first)) throw broken(`member ${seen.size} is a list instead of a rule`);
      parts.push(first);
      cell = rest;
    }
  }
  return parts;
}

// A few lines that reuse parts can stand for more rules than fit in memory.
const SPARE_RULES = 100_000;

/** Refuses a graph whose parts form no finite tree, and gives the parts of each node that has any. */
export function checkedParts(graph: Graph, maxDepth: number, predicate?: string): Map<NodeKey, NodeKey[]> {
  const parts = new Map<NodeKey, NodeKey[]>();
  const measured = new Map<NodeKey, { size: number; height: number }>();
  const path = new Set<NodeKey>();

  function measure(key: NodeKey): { size: number; height: number } {
    if (path.has(key)) throw new SourceError(`hasPart has a cycle: ${nameOfNode(graph, key)} is a part of itself.`);
    let known = measured.get(key);
    if (!known && path.size <= maxDepth) {
      const own = partsOf(graph, key, predicate);
      known = { size: 1, height: 0 };
      if (own.length === 0) return known;
      parts.set(key, own);
      path.add(key);
      for (const part of own) {
        const { size, height } = measure(part);
        known.size += size;
        known.height = Math.max(known.height, height + 1);
      }
      path.delete(key);
      measured.set(key, known);
    }
    if (!known || known.height > maxDepth) throw new SourceError(`Rules nest more than ${maxDepth} deep.`);
    if (known.size > graph.size + SPARE_RULES) {
      throw new SourceError(`${nameOfNode(graph, key)} repeats its parts so often that it has ${known.size} rules.`);
    }
    return known;
  }

  for (const key of graph.subjects.keys()) measure(key);
  return parts;
}
