const MOST_CYCLES = 1000;
const MOST_STEPS = 1_000_000;

/** Each ring in a directed graph once, from its earliest node. A dense graph has too many to list. */
export function findCycles<T>(edges: ReadonlyMap<T, ReadonlySet<T>>): { cycles: T[][]; truncated: boolean } {
  const sources = new Map<T, T[]>();
  for (const [from, targets] of edges)
    for (const to of targets) if (!sources.get(to)?.push(from)) sources.set(to, [from]);
  const cycles: T[][] = [];
  const done = new Set<T>();
  let steps = 0;

  for (const start of edges.keys()) {
    // Only a node that leads back to the start can be on a ring through it.
    const leadsBack = new Set([start]);
    for (const node of leadsBack) for (const from of sources.get(node) ?? []) if (!done.has(from)) leadsBack.add(from);
    const path = new Set([start]);
    const stack = [{ node: start, rest: edges.get(start)?.values() }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      if (cycles.length >= MOST_CYCLES || ++steps > MOST_STEPS) return { cycles, truncated: true };
      const next = top.rest?.next();
      if (!next || next.done) {
        path.delete(top.node);
        stack.pop();
      } else if (next.value === start) {
        cycles.push([...path]);
      } else if (leadsBack.has(next.value) && !path.has(next.value)) {
        path.add(next.value);
        stack.push({ node: next.value, rest: edges.get(next.value)?.values() });
      }
    }
    done.add(start);
  }
  return { cycles, truncated: false };
}
