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

/** The units that are the only one with their mark. */
function byUniqueMark(units: Iterable<Unit>, markOf: (unit: Unit) => string): Map<string, Unit | undefined> {
  const found = new Map<string, Unit | undefined>();
  for (const unit of units) {
    const mark = markOf(unit);
    if (mark) found.set(mark, found.has(mark) ? undefined : unit);
  }
  return found;
}

// "Vervallen" in two places is no renumbering. An article that has only paragraphs is known by theirs.
const wordsOf = (unit: Unit): string => {
  const words = comparable(unit.text || fullText(unit.rule));
  return words && unit.rule.status !== 'repealed' ? `${unit.rule.kind}\0${words}\0${contentOf(unit)}` : '';
};
const inArticle = (unit: Unit): string => wordsOf(unit) && `${unit.key.split('§')[0]}\0${wordsOf(unit)}`;

/** What differs between two versions: first what is removed, then the rest in the new order. */
export function diffUnits(older: readonly Unit[], newer: readonly Unit[]): Change[] {
  const [old, fresh] = [older, newer].map((units) => new Map(units.map((unit) => [unit.key, unit]))) as [
    Map<string, Unit>,
    Map<string, Unit>,
  ];
  for (const [key, unit] of fresh) {
    const same = old.get(key);
    if (same && contentOf(same) === contentOf(unit) && old.delete(key)) fresh.delete(key);
  }

  const movedFrom = new Map<Unit, Unit>();
  for (const markOf of [inArticle, wordsOf]) {
    const origins = byUniqueMark(old.values(), markOf);
    for (const [mark, unit] of byUniqueMark(
      [...fresh.values()].filter((one) => !movedFrom.has(one)),
      markOf,
    )) {
      const origin = origins.get(mark);
      if (unit && origin && old.delete(origin.key)) movedFrom.set(unit, origin);
    }
  }

  const changes = Array.from(fresh.values(), (after): Change => {
    if (movedFrom.has(after)) return { change: 'moved', before: movedFrom.get(after), after };
    const before = old.get(after.key);
    old.delete(after.key);
    return { change: before ? 'changed' : 'added', before, after };
  });
  return [
    ...Array.from(old.values(), (before): Change => ({ change: 'removed', before, after: undefined })),
    ...changes,
  ];
}
