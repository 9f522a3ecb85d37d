import { anyOf, holds, meets, span, without, type Ranges } from './ranges.js';

/** A set of pieces for each axis. */
export type Box = readonly Ranges[];

export class OutOfSteps extends Error {}

/** Counts comparisons, not time, so that a model always gets the same answer. */
export class Budget {
  constructor(public left: number) {}

  spend(steps: number): void {
    if ((this.left -= steps) < 0) throw new OutOfSteps();
  }
}

export function touches(a: Box, b: Box, budget: Budget): boolean {
  for (let axis = 0; axis < a.length; axis++) {
    const [one, other] = [a[axis] as Ranges, b[axis] as Ranges];
    budget.spend(1 + ((one.length + other.length) >> 3));
    if (!meets(one, other)) return false;
  }
  return true;
}

interface Cover {
  box: Box;
  /** From this axis on, it holds all of the region. */
  fullFrom: number;
}

/** Cuts a set where any cover starts or ends. The least covered parts come first, as a hole is likeliest there. */
function stretches(open: Ranges, covers: Cover[], axis: number, budget: Budget): Ranges[] {
  const changes = new Map<number, number>(open.map((edge) => [edge, 0]));
  for (const { box } of covers) {
    const edges = box[axis] as Ranges;
    budget.spend(edges.length);
    edges.forEach((edge, at) => changes.set(edge, (changes.get(edge) ?? 0) + (at % 2 ? -1 : 1)));
  }
  const edges = Int32Array.from(changes.keys()).sort();
  const parts: { part: Ranges; depth: number }[] = [];
  budget.spend(4 * edges.length);
  for (let at = 0, depth = 0, passed = 0; at + 1 < edges.length; at++) {
    const edge = edges[at] as number;
    depth += changes.get(edge) ?? 0;
    if (open[passed] === edge) passed++;
    if (passed % 2) parts.push({ part: span(edge, edges[at + 1] as number), depth });
  }
  return parts.sort((a, b) => a.depth - b.depth).map(({ part }) => part);
}

/** A part of a region that none of the boxes touches, if there is one. */
export function findHole(region: Box, boxes: readonly Box[], budget: Budget): Box | undefined {
  if (region.some((set) => set.length === 0)) return undefined;
  const all: Cover[] = [];
  for (const box of boxes) {
    if (!touches(box, region, budget)) continue;
    let fullFrom = region.length;
    while (fullFrom > 0 && holds(box[fullFrom - 1] as Ranges, region[fullFrom - 1] as Ranges)) fullFrom--;
    if (fullFrom === 0) return undefined;
    all.push({ box, fullFrom });
  }

  function search(axis: number, covers: Cover[]): Box | undefined {
    if (covers.length === 0) return region.slice(axis);
    budget.spend(8 + covers.length);
    const finished = covers.filter(({ fullFrom }) => fullFrom <= axis + 1).map(({ box }) => box[axis] as Ranges);
    budget.spend(finished.reduce((sum, { length }) => sum + 2 * length, 0));
    const open = without(region[axis] as Ranges, anyOf(finished));
    if (open.length === 0) return undefined;
    const rest = covers.filter(({ fullFrom }) => fullFrom > axis + 1);
    let failed: Cover[] | undefined;
    for (const part of stretches(open, rest, axis, budget)) {
      const inner: Cover[] = [];
      for (const cover of rest) {
        const set = cover.box[axis] as Ranges;
        budget.spend(1 + (set.length >> 3));
        if (meets(set, part)) inner.push(cover);
      }
      if (failed && allAmong(failed, inner)) continue;
      const hole = search(axis + 1, inner);
      if (hole) return [part, ...hole];
      failed = inner;
    }
    return undefined;
  }
  return search(0, all);
}

/** What some covers leave no hole in, more covers do not either. Both lists are in the same order. */
function allAmong(few: Cover[], many: Cover[]): boolean {
  let found = 0;
  for (const cover of many) if (cover === few[found]) found++;
  return found === few.length;
}

/** Grows a hole along each axis in turn, so that one gap is reported once. It jumps no rule on an axis with an order. */
export function widen(hole: Box, region: Box, boxes: readonly Box[], ordered: boolean[], budget: Budget): Box {
  const wide = [...hole];
  const joined = (free: Ranges, axis: number): Ranges => {
    const end = free.findIndex((edge) => edge > (hole[axis]?.[0] as number));
    return ordered[axis] ? free.slice(end - 1, end + 1) : free;
  };
  for (let axis = wide.length - 1; axis >= 0; axis--) {
    const whole = region[axis] as Ranges;
    const line = wide.with(axis, whole);
    const blocking = boxes.filter((box) => touches(box, line, budget));
    wide[axis] = joined(without(whole, anyOf(blocking.map((box) => box[axis] as Ranges))), axis);
  }
  return wide;
}
