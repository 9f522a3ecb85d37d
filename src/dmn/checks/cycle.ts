import { findCycles } from '../../model/cycles.js';
import type { Decision } from '../model.js';
import { error, type Check } from './check.js';
import type { Graph } from './facts/graph.js';

const MOST_NAMED = 12;

/** Peels off what requires nothing that is left. The search for rings has a budget, which only the rest should use. */
function tangledOf(decisions: Decision[], graph: Graph): Map<Decision, Set<Decision>> {
  const edges = new Map(decisions.map((one) => [one, new Set(graph.required(one).filter((to) => to !== one))]));
  const users = new Map(decisions.map((one) => [one, [] as Decision[]]));
  for (const [from, targets] of edges) for (const to of targets) users.get(to)?.push(from);
  const clear = decisions.filter((one) => edges.get(one)?.size === 0);
  for (const one of clear) {
    edges.delete(one);
    for (const user of users.get(one) ?? [])
      if (edges.get(user)?.delete(one) && edges.get(user)?.size === 0) clear.push(user);
  }
  return edges;
}

/** In what is tangled, any path comes back to itself. */
function someRing(edges: Map<Decision, Set<Decision>>): Decision[] {
  const path = new Set<Decision>();
  let [at] = edges.keys();
  for (; at && !path.has(at); [at] = edges.get(at) ?? []) path.add(at);
  return at ? [...path].slice([...path].indexOf(at)) : [];
}

export const cycle: Check = {
  name: 'cycle',
  codes: ['INT-003', 'INT-009'],
  *run({ model, graph }) {
    for (const { id, requiredDecisions } of model.decisions)
      for (const link of requiredDecisions)
        if (link.id === id)
          yield error('INT-003', link.element, 'This decision requires itself. Remove the requirement.');
    const edges = tangledOf(model.decisions, graph);
    const { cycles } = findCycles(edges);
    for (const ring of cycles.length > 0 ? cycles : [someRing(edges)]) {
      const [first] = ring;
      if (!first) continue;
      const steps = [
        ...ring.slice(0, MOST_NAMED).map(({ id }) => id),
        ...(ring.length > MOST_NAMED ? ['…'] : []),
        first.id,
      ];
      yield error(
        'INT-009',
        first.element,
        `Decisions require each other in a cycle: ${steps.join(' → ')}. Remove one requirement.`,
      );
    }
  },
};
