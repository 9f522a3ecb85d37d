import { hash } from 'node:crypto';
import { contentOf } from '../history/diff.js';
import { comparable, isWithin, unitsOf } from '../history/units.js';
import { consolidatedWork } from '../model/celex.js';
import { CprmvError } from '../model/errors.js';
import { findRule, RuleNotFound } from '../model/find-rule.js';
import type { RulePath } from '../model/path.js';
import { fullText } from '../model/provisions.js';
import type { RuleSet } from '../model/rule-set.js';
import type { Rule } from '../model/rule.js';
import { isCelex, isOfficial, parseVersionQuery, versionOfId } from '../model/set-id.js';
import { inOrderOfTime, type Periods } from '../model/versions.js';
import { notHeld } from '../store/local-version.js';
import type { Store } from '../store/store.js';
import type { Page } from './rule-sets.js';

export interface VersionItem extends Pick<Periods, 'id' | 'validFrom' | 'validUntil'> {
  /** A later index has taken its place. */
  superseded: boolean;
}

export interface History {
  /** Whether the repository's list is behind it, or only the local files. */
  confirmed: boolean;
  items: VersionItem[];
}

/** The law that an id belongs to, whichever version it names. */
export function workOf(store: Store, id: string): string {
  const own = versionOfId(store.catalogue.byId.get(id)?.sourceId ?? id);
  return own.index !== undefined || store.catalogue.byWork.has(own.work) ? own.work : parseVersionQuery(id).work;
}

/** The versions of a law that have a full text, oldest first. */
export async function historyOf(store: Store, id: string): Promise<History> {
  const work = workOf(store, id);
  const series = isCelex(work) ? consolidatedWork(work) : work;
  const { list, isStale, outage } = isOfficial(work) || isCelex(work) ? await store.versions(series) : {};
  const local = [...new Set([work, series])]
    .flatMap((one) => store.catalogue.byWork.get(one) ?? [])
    .filter(({ header }) => !header.partial);
  const known = [...local.map(({ header }) => header), ...(list?.versions.filter(({ deleted }) => !deleted) ?? [])];
  const versions = inOrderOfTime([...new Map<string, Periods>(known.map((one) => [one.id, one])).values()]);
  if (versions.length === 0) throw outage ?? notHeld(store.catalogue, id, work);
  const items = versions.map(({ id: own, validFrom, validUntil, seenUntil }, at) => ({
    id: own,
    validFrom,
    validUntil: validUntil ?? (validFrom && versions.find((one) => (one.validFrom ?? '') > validFrom)?.validFrom),
    superseded: seenUntil !== undefined || (validFrom !== undefined && versions[at + 1]?.validFrom === validFrom),
  }));
  return { confirmed: list !== undefined && !isStale, items };
}

/** Nothing if the version lacks the rule. */
export function ruleIn(set: RuleSet, pieces: readonly string[]): Rule | undefined {
  try {
    return findRule(set, pieces).rule;
  } catch (error) {
    if (error instanceof RuleNotFound) return undefined;
    throw error;
  }
}

/** A version that can be compared. */
export async function loadWhole(store: Store, id: string): Promise<RuleSet> {
  const { entry, outage } = await store.choose(id);
  if (!entry.header.partial) return store.load(entry);
  throw (
    outage ??
    new CprmvError('VERSION_NOT_FOUND', `Only norm records of ${entry.header.id} are held, so it cannot be compared.`)
  );
}

/** Empty if the version lacks the rule. */
async function fingerprint(store: Store, id: string, pieces: readonly string[]): Promise<string> {
  const set = await loadWhole(store, id);
  const rule = ruleIn(set, pieces);
  if (!rule) return '';
  const units = (await unitsOf(set)).filter((unit) => isWithin(unit.rule, rule));
  return hash(
    'sha1',
    units.length > 0 ? units.map((unit) => unit.key + contentOf(unit)).join() : comparable(fullText(rule)),
  );
}

export interface ComparedVersion extends VersionItem {
  /** Null if this version or the one before it could not be read. */
  changed: boolean | null;
  present?: boolean;
  error?: string;
}

const BUDGET_MS = 20_000;

/** One page of the versions, each compared with the one before it. The newest are read first, while time lasts. */
export async function listVersions(
  store: Store,
  path: RulePath,
  { limit = 100, offset = 0 }: Page,
): Promise<Omit<History, 'items'> & { total: number; items: ComparedVersion[] }> {
  const { confirmed, items } = await historyOf(store, path.set);
  const until = performance.now() + BUDGET_MS;
  const marks = new Map<string | undefined, string | CprmvError>([[undefined, '']]);
  for (const { id } of items.slice(Math.max(0, offset - 1), offset + limit).reverse()) {
    const late = new CprmvError(
      'TOO_MUCH_WORK',
      'There was no time to read this version. Ask again, or for a smaller page.',
    );
    const asValue = (error: unknown): CprmvError => {
      if (error instanceof CprmvError) return error;
      throw error;
    };
    marks.set(id, performance.now() > until ? late : await fingerprint(store, id, path.pieces).catch(asValue));
  }
  if (marks.size > items.length && [...marks.values()].every((mark) => mark === '')) {
    throw new CprmvError('RULE_NOT_FOUND', `No version of ${workOf(store, path.set)} has "${path.pieces.join(', ')}".`);
  }
  const page = items.slice(offset, offset + limit).map((item, at): ComparedVersion => {
    const [own, earlier] = [marks.get(item.id), marks.get(items[offset + at - 1]?.id)];
    if (typeof own !== 'string') return { ...item, changed: null, error: own?.message };
    return { ...item, changed: typeof earlier === 'string' ? own !== earlier : null, present: own !== '' };
  });
  return { total: items.length, confirmed, items: page };
}
