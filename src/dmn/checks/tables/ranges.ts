/** A set of whole numbers as its edges in rising order: `[2, 5, 7, 8]` holds 2, 3, 4 and 7. */
export type Ranges = readonly number[];

export const NONE: Ranges = [];

export const span = (from: number, to: number): Ranges => (from < to ? [from, to] : NONE);

function combine(a: Ranges, b: Ranges, keeps: (inA: boolean, inB: boolean) => boolean): Ranges {
  const edges: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const edge = Math.min(a[i] ?? Infinity, b[j] ?? Infinity);
    if (a[i] === edge) i++;
    if (b[j] === edge) j++;
    if (keeps(i % 2 === 1, j % 2 === 1) !== (edges.length % 2 === 1)) edges.push(edge);
  }
  return edges;
}

const [OR, AND, BUT] = [
  (a: boolean, b: boolean) => a || b,
  (a: boolean, b: boolean) => a && b,
  (a: boolean, b: boolean) => a && !b,
];

export const either = (a: Ranges, b: Ranges): Ranges => combine(a, b, OR);
export const both = (a: Ranges, b: Ranges): Ranges => combine(a, b, AND);
export const without = (a: Ranges, b: Ranges): Ranges => combine(a, b, BUT);

/** By halves, so that many small sets do not each copy a large one. */
export function anyOf(sets: readonly Ranges[], from = 0, to = sets.length): Ranges {
  if (to - from <= 1) return sets[from] ?? NONE;
  const middle = (from + to) >> 1;
  return either(anyOf(sets, from, middle), anyOf(sets, middle, to));
}

export function meets(a: Ranges, b: Ranges): boolean {
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if ((a[i + 1] as number) <= (b[j] as number)) i += 2;
    else if ((b[j + 1] as number) <= (a[i] as number)) j += 2;
    else return true;
  }
  return false;
}

export function holds(outer: Ranges, inner: Ranges): boolean {
  for (let i = 0, j = 0; j < inner.length; j += 2) {
    while (i < outer.length && (outer[i + 1] as number) < (inner[j + 1] as number)) i += 2;
    if (i >= outer.length || (outer[i] as number) > (inner[j] as number)) return false;
  }
  return true;
}

export function* membersOf(set: Ranges): Generator<number> {
  for (let at = 0; at < set.length; at += 2)
    for (let member = set[at] as number; member < (set[at + 1] as number); member++) yield member;
}
