import { diffUnits, type Change } from '../history/diff.js';
import { isWithin, unitsOf, type Unit } from '../history/units.js';
import { addressOf } from '../model/address.js';
import { parseDate } from '../model/dates.js';
import { CprmvError } from '../model/errors.js';
import { findRule } from '../model/find-rule.js';
import { forEachPaced } from '../model/pace.js';
import type { RuleSet } from '../model/rule-set.js';
import type { Rule } from '../model/rule.js';
import type { Store } from '../store/store.js';
import { historyOf, loadWhole, ruleIn, workOf } from './versions.js';

export interface Between {
  from?: string | undefined;
  to?: string | undefined;
}

/** The two versions that dates or ids name. `to` is that of the id if absent, and `from` the one before it. */
export async function versionsBetween(store: Store, id: string, { from, to }: Between): Promise<[RuleSet, RuleSet]> {
  const work = workOf(store, id);
  const idOf = (given: string): string => {
    const date = parseDate(given);
    return date
      ? `${work}_${date}_latest`
      : /^(?:\d+-\d+-\d+(?:_\w+)?|\d{1,4})$/.test(given)
        ? `${work}_${given}`
        : given;
  };
  const newer = await loadWhole(store, to ? idOf(to) : id);
  if (from) return [await loadWhole(store, idOf(from)), newer];
  const { items } = await historyOf(store, id);
  const earlier = items.findLast(
    ({ validFrom = '', superseded }) => !superseded && validFrom < (newer.header.validFrom ?? ''),
  );
  if (!earlier) throw new CprmvError('VERSION_NOT_FOUND', `No version before ${newer.header.id} is known.`);
  return [await loadWhole(store, earlier.id), newer];
}

export interface ChangeItem {
  change: Change['change'];
  key: string;
  display: string;
  iri: string;
  before: string | null;
  after: string | null;
  /** Where a moved rule was. */
  fromKey?: string | undefined;
  title?: { before: string | null; after: string | null };
  status?: { before: string | null; after: string | null };
}

export interface Diff {
  from: string;
  to: string;
  changes: ChangeItem[];
}

/** What differs at or under a path, which one of the versions may lack. */
export async function diffSets(base: string, older: RuleSet, newer: RuleSet, pieces: readonly string[]): Promise<Diff> {
  const oldTop = ruleIn(older, pieces);
  const newTop = oldTop ? ruleIn(newer, pieces) : findRule(newer, pieces).rule;
  const [before, after] = [await unitsOf(older), await unitsOf(newer)];
  // A cell of a table is compared as part of the unit around it.
  const scopeOf = (units: Unit[], top: Rule | undefined): Rule | undefined =>
    top && units.findLast(({ rule }) => rule.order <= top.order && isWithin(top, rule))?.rule;
  const [oldScope, newScope] = [scopeOf(before, oldTop), scopeOf(after, newTop)];
  const isIn = (unit: Unit | undefined, scope: Rule | undefined): boolean =>
    Boolean(unit && scope && isWithin(unit.rule, scope));

  function itemOf({ change, before: old, after: fresh }: Change): ChangeItem {
    const { key, display, rule } = (fresh ?? old) as Unit;
    const item = {
      change,
      key,
      display,
      iri: addressOf(base, fresh ? newer : older, rule),
      before: old?.text ?? null,
      after: fresh?.text ?? null,
    };
    const others = (['title', 'status'] as const).filter((name) => old && fresh && old.rule[name] !== fresh.rule[name]);
    const pairs = others.map(
      (name) => [name, { before: old?.rule[name] ?? null, after: fresh?.rule[name] ?? null }] as const,
    );
    return { ...item, fromKey: change === 'moved' ? old?.key : undefined, ...Object.fromEntries(pairs) };
  }
  const changes: ChangeItem[] = [];
  await forEachPaced(await diffUnits(before, after), (one) => {
    if (isIn(one.before, oldScope) || isIn(one.after, newScope)) changes.push(itemOf(one));
  });
  return { from: older.header.id, to: newer.header.id, changes };
}
