import { findCycles } from '../model/cycles.js';
import type { Link } from './links.js';
import type { DmnModel } from './models.js';

const NUMBERS = 'zero one two three four five six seven eight nine ten'.split(' ');

/** Models that feed each other in a ring, by name or by concept. */
export function modelCycles(links: readonly Link[]): { cycles: object[]; truncated: boolean } {
  const edges = new Map<DmnModel, Set<DmnModel>>();
  for (const { output, input } of links)
    edges.set(output.model, (edges.get(output.model) ?? new Set<DmnModel>()).add(input.model));
  const { cycles, truncated } = findCycles(edges);
  const rows = cycles.map((ring) => ({
    path: ring.map(({ id, title }) => ({ uri: id, title })),
    type: `${NUMBERS[ring.length] ?? ring.length}-hop`,
  }));
  return { cycles: rows, truncated };
}
