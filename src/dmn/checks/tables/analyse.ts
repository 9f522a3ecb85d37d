import { MOST_LISTED } from '../check.js';
import type { OwnedTable, Subject } from '../subject.js';
import type { Axis } from './axis.js';
import { Budget, OutOfSteps } from './cover.js';
import { createGrids } from './grid.js';
import { differ, outputsOf } from './outputs.js';
import { Search, type Pair } from './search.js';
import type { Witness } from './witness.js';

/** For each search in each table. */
export const MOST_STEPS = 40_000_000;
/** For all searches in a model. Past it, each still gets enough for a small table. */
const MODEL_STEPS = 5 * MOST_STEPS;
const LEAST_STEPS = 50_000;
const MOST_COLUMNS = 200;
export const MOST_GAPS = 5;

export interface Analysis {
  /** Under ANY, only the pairs whose outputs differ. */
  overlaps: Pair[];
  shadowed: Pair[];
  gaps: Witness[];
  dead: { row: number; axis: Axis }[];
  /** What was not searched for to the end. */
  stopped: string[];
  /** The columns with a cell that could not be decided, and those that depend on another. */
  undecided: string[];
  tied: string[];
}

export const SINGLE_HIT = ['UNIQUE', 'FIRST', 'ANY', 'PRIORITY'];

export function createAnalyser(subject: Subject): (table: OwnedTable) => Analysis {
  const gridOf = createGrids(subject);
  const done = new Map<OwnedTable, Analysis>();
  let left = MODEL_STEPS;

  function analyse(owned: OwnedTable): Analysis {
    const { hitPolicy, rows, inputs, outputs } = owned.table;
    const stopped: string[] = [];
    if (inputs.length > MOST_COLUMNS) {
      stopped.push(`faults, as the table has more than ${MOST_COLUMNS} columns`);
      return { overlaps: [], shadowed: [], gaps: [], dead: [], stopped, undecided: [], tied: [] };
    }
    /** One more than is listed shows that there are more. */
    const collect = <T>(what: string, most: number, find: (budget: Budget) => Iterable<T>): T[] => {
      const steps = Math.max(LEAST_STEPS, Math.min(MOST_STEPS, left));
      const budget = new Budget(steps);
      const found: T[] = [];
      try {
        for (const one of find(budget)) if (found.push(one) > most) break;
      } catch (cause) {
        if (!(cause instanceof OutOfSteps)) throw cause;
        stopped.push(`${what} after ${steps.toLocaleString('en')} steps`);
      }
      left -= steps - budget.left;
      return found;
    };
    const search = new Search(gridOf(owned), rows.length);
    const results = hitPolicy === 'ANY' ? rows.map((row) => outputsOf(row, subject.siteOf)) : undefined;
    const counts = (a: number, b: number): boolean => !results || differ(results[a] ?? [], results[b] ?? []);
    const single = SINGLE_HIT.includes(hitPolicy);
    const answersAll = outputs.some(({ fallback }) => fallback?.text);
    const labels = (keep: (axis: Axis, at: number) => boolean): string[] =>
      single ? search.axes.filter(keep).map(({ label }) => label) : [];
    return {
      overlaps:
        hitPolicy === 'UNIQUE' || hitPolicy === 'ANY'
          ? collect('overlaps', MOST_LISTED, (budget) => search.overlaps(counts, budget))
          : [],
      shadowed: hitPolicy === 'FIRST' ? collect('unreachable rules', MOST_LISTED, (all) => search.shadowed(all)) : [],
      gaps: single && !answersAll ? collect('gaps', MOST_GAPS, (budget) => search.gaps(budget)) : [],
      dead: [...search.dead()],
      stopped,
      undecided: labels(({ undecided }) => undecided),
      tied: labels((_, at) => rows.length > 1 && search.ties[at]?.length !== 0),
    };
  }

  return (owned) => {
    const analysis = done.get(owned) ?? analyse(owned);
    done.set(owned, analysis);
    return analysis;
  };
}
