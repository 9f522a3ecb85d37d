import type { Axis } from './axis.js';
import { findHole, touches, widen, type Box, type Budget } from './cover.js';
import { shareRoot } from './origin.js';
import { both, holds, NONE, span, type Ranges } from './ranges.js';
import { pick, witnessOf, type Witness } from './witness.js';

/** Rows count from 0. */
export interface Pair {
  earlier: number;
  later: number;
  witness: Witness;
}

const isEmpty = (box: Box): boolean => box.some((set) => set.length === 0);

/** Most rules are the first to match their highest or lowest input, which is cheaper to see than to search. */
function hasOpenCorner(region: Box, before: Box[], budget: Budget): boolean {
  const highest = region.map((set) => span((set.at(-1) as number) - 1, set.at(-1) as number));
  const lowest = region.map((set) => span(set[0] as number, (set[0] as number) + 1));
  return [highest, lowest].some((corner) => !before.some((box) => touches(box, corner, budget)));
}

/** The searches in one table. Each may throw `OutOfSteps`. */
export class Search {
  /** For each axis, those that it depends on. */
  readonly ties: Axis[][];

  constructor(
    readonly axes: Axis[],
    private readonly rows: number,
  ) {
    this.ties = axes.map((axis) => axes.filter((other) => other !== axis && shareRoot(axis.roots, other.roots)));
  }

  private boxes(of: (axis: Axis, row: number) => Ranges, axes = this.axes): Box[] {
    return Array.from({ length: this.rows }, (_, row) => axes.map((axis) => of(axis, row)));
  }

  private isOpen({ cells, scale }: Axis, row: number): boolean {
    return holds(cells[row]?.sure ?? NONE, span(0, scale.pieces.length));
  }

  /** The rows that no input matches, each with the axis that is the cause. */
  *dead(): Generator<{ row: number; axis: Axis }> {
    for (let row = 0; row < this.rows; row++) {
      const axis = this.axes.find(({ cells, possible }) => both(cells[row]?.maybe ?? NONE, possible).length === 0);
      if (axis) yield { row, axis };
    }
  }

  /** The pairs of rows that one input matches, of those pairs that `counts`. */
  *overlaps(counts: (earlier: number, later: number) => boolean, budget: Budget): Generator<Pair> {
    const { axes, ties } = this;
    // Where no value can be shown, two open cells must still meet.
    const boxes = this.boxes((axis, row) =>
      axis.shown.length === 0 && this.isOpen(axis, row)
        ? axis.possible
        : both(axis.cells[row]?.sure ?? NONE, axis.shown),
    );
    for (let later = 1; later < boxes.length; later++) {
      const box = boxes[later] as Box;
      for (let earlier = 0; earlier < later; earlier++) {
        const other = boxes[earlier] as Box;
        if (!touches(box, other, budget)) continue;
        budget.spend(2);
        if (!counts(earlier, later)) continue;
        budget.spend(4 * axes.length);
        const tested = new Set(axes.filter((axis) => !this.isOpen(axis, earlier) || !this.isOpen(axis, later)));
        if (axes.some((axis, at) => tested.has(axis) && ties[at]?.some((tie) => tested.has(tie)))) continue;
        const shared = axes.map((axis, at) =>
          tested.has(axis) || (axis.given && axis.shown.length > 0 && ties[at]?.length === 0)
            ? both(box[at] as Ranges, other[at] as Ranges)
            : NONE,
        );
        yield { earlier, later, witness: witnessOf(axes, shared) };
      }
    }
  }

  /** The rows whose every input an earlier row matches. Taking tied axes as free only adds inputs, so it is safe. */
  *shadowed(budget: Budget): Generator<Pair> {
    const before: Box[] = [];
    const sure = this.boxes(({ cells }, row) => cells[row]?.sure ?? NONE);
    const regions = this.boxes(({ cells, possible }, row) => both(cells[row]?.maybe ?? NONE, possible));
    for (const [later, region] of regions.entries()) {
      if (!isEmpty(region) && !hasOpenCorner(region, before, budget) && !findHole(region, before, budget)) {
        const point = this.axes.map((axis, at) => {
          const matched = both(region[at] as Ranges, sure[later]?.[at] ?? NONE);
          const piece = pick(axis, matched.length > 0 ? matched : (region[at] as Ranges));
          return span(piece, piece + 1);
        });
        const earlier = before.findIndex((box) => touches(box, point, budget));
        yield { earlier, later, witness: witnessOf(this.axes, point) };
      }
      before.push(sure[later] as Box);
    }
  }

  /** Sets of axes without ties among them; each axis is in at least one. */
  private *freeSets(): Generator<Axis[]> {
    // An axis that no row tests cannot cause a gap.
    const usable = this.axes.filter(
      (axis) => axis.expected.length > 0 && (axis.given || axis.cells.some((_, row) => !this.isOpen(axis, row))),
    );
    const done = new Set<Axis>();
    if (usable.length === 0) yield [];
    for (const first of usable) {
      if (done.has(first)) continue;
      const set = new Set([first]);
      for (const axis of usable) if (!this.ties[this.axes.indexOf(axis)]?.some((tie) => set.has(tie))) set.add(axis);
      for (const axis of set) done.add(axis);
      yield usable.filter((axis) => set.has(axis));
    }
  }

  /** Inputs that no row matches, whatever the axes that are left out hold. */
  *gaps(budget: Budget): Generator<Witness> {
    for (const axes of this.freeSets()) {
      budget.spend(this.rows * axes.length);
      const region = axes.map(({ expected }) => expected);
      const ordered = axes.map(({ scale }) => scale.kind !== 'string' && scale.kind !== 'boolean');
      const rules = this.boxes(({ cells }, row) => cells[row]?.maybe ?? NONE, axes);
      const found: Box[] = [];
      for (let hole; (hole = findHole(region, [...rules, ...found], budget));) {
        yield witnessOf(axes, hole);
        found.push(widen(hole, region, rules, ordered, budget));
      }
      if (found.length > 0) return;
    }
  }
}
