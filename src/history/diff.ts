import { forEachPaced } from '../model/pace.js';
import { fullText } from '../model/provisions.js';
import { comparable, type Unit } from './units.js';

export interface Change {
  change: 'added' | 'removed' | 'changed' | 'moved';
  before: Unit | undefined;
  after: Unit | undefined;
}

/** With the heading and the status, which can change while the text stays. */
export const contentOf = ({ text, rule }: Unit): string =>
  `${comparable(text)}\0${comparable(rule.title)}\0${rule.status ?? ''}`;

const isSame = (a: Unit, b: Unit): boolean =>
  (a.text === b.text && a.rule.title === b.rule.title && a.rule.status === b.rule.status) ||
  contentOf(a) === contentOf(b);

/** The units that are the only one with their mark. */
async function byUniqueMark(
  units: Iterable<Unit>,
  markOf: (unit: Unit) => string,
): Promise<Map<string, Unit | undefined>> {
  const found = new Map<string, Unit | undefined>();
  await forEachPaced(units, (unit) => {
    const mark = markOf(unit);
    if (mark) found.set(mark, found.has(mark) ? undefined : unit);
  });
  return found;
}

// "Vervallen" in two places is no renumbering. An article that has only paragraphs is known by theirs.
const wordsOf = (unit: Unit): string => {
  const words = comparable(unit.text || fullText(unit.rule));
  return words && unit.rule.status !== 'repealed' ? `${unit.rule.kind}\0${words}\0${contentOf(unit)}` : '';
};
const inArticle = (unit: Unit): string => wordsOf(unit) && `${unit.key.split('§')[0]}\0${wordsOf(unit)}`;

/** What differs between two versions: first what is removed, then the rest in the new order. */
export async function diffUnits(older: readonly Unit[], newer: readonly Unit[]): Promise<Change[]> {
  const old = new Map<string, Unit>();
  await forEachPaced(older, (unit) => old.set(unit.key, unit));
  const fresh = new Map<string, Unit>();
  await forEachPaced(newer, (unit) => {
    const same = old.get(unit.key);
    if (same && isSame(same, unit)) old.delete(unit.key);
    else fresh.set(unit.key, unit);
  });

  const movedFrom = new Map<Unit, Unit>();
  for (const markOf of [inArticle, wordsOf]) {
    const origins = await byUniqueMark(old.values(), markOf);
    const unplaced = await byUniqueMark(fresh.values(), (unit) => (movedFrom.has(unit) ? '' : markOf(unit)));
    await forEachPaced(unplaced, ([mark, unit]) => {
      const origin = origins.get(mark);
      if (unit && origin && old.delete(origin.key)) movedFrom.set(unit, origin);
    });
  }

  const changes: Change[] = [];
  await forEachPaced(fresh.values(), (after) => {
    if (movedFrom.has(after)) return changes.push({ change: 'moved', before: movedFrom.get(after), after });
    const before = old.get(after.key);
    old.delete(after.key);
    return changes.push({ change: before ? 'changed' : 'added', before, after });
  });
  return Array.from(old.values(), (before): Change => ({ change: 'removed', before, after: undefined })).concat(
    changes,
  );
}
