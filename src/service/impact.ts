import { comparable } from '../history/units.js';
import { addressOf, pathOf } from '../model/address.js';
import { createPacer } from '../model/pace.js';
import { fullText } from '../model/provisions.js';
import type { Store } from '../store/store.js';
import { citedIn, type Dependent, type Dependents } from './dependents.js';
import { versionsBetween, type Between } from './diff.js';
import { workOf } from './versions.js';

type Named = Pick<Dependent, 'kind' | 'iri' | 'citation'>;

export interface Impact {
  from: string;
  to: string;
  affected: (Named & { rule: string; path: string; before: string | null; after: string | null; models: string[] })[];
  /** Citations of this law that neither version can answer, and those that name it but cannot be read. */
  dangling: Named[];
  models: { id: string; identifier: string; validationStatus: string }[];
}

/** The norms and decision rules that cite a provision whose text differs between two versions of a law. */
export async function impactOf(
  store: Store,
  { byWork, unreadable }: Dependents,
  id: string,
  between: Between,
): Promise<Impact> {
  const [older, newer] = await versionsBetween(store, id, between);
  const work = workOf(store, id);
  const named = ({ kind, iri, citation }: Dependent): Named => ({ kind, iri, citation });
  const dangling = unreadable.filter(({ citation }) => citation.toUpperCase().includes(work.toUpperCase())).map(named);
  const impact: Impact = { from: older.header.id, to: newer.header.id, affected: [], dangling, models: [] };
  const [touched, pacer] = [new Set<Dependent['models'][number]>(), createPacer()];
  // What cites the law as a whole names no provision.
  for (const one of (byWork.get(work) ?? []).filter(({ reference }) => reference.steps.length > 0)) {
    if (pacer.due()) await pacer.rest();
    const [old, fresh] = [citedIn(older, one.reference), citedIn(newer, one.reference)];
    const [set, rule] = fresh ? [newer, fresh] : [older, old];
    const [before, after] = [old ? fullText(old) : null, fresh ? fullText(fresh) : null];
    if (!rule) dangling.push(named(one));
    if (!rule || (old && fresh && old.status === fresh.status && comparable(before ?? '') === comparable(after ?? '')))
      continue;
    const models = one.models.map((model) => touched.add(model) && model.id);
    impact.affected.push({
      ...named(one),
      rule: addressOf(store.context.base, set, rule),
      path: pathOf(set, rule),
      before,
      after,
      models,
    });
  }
  impact.models = Array.from(touched, ({ id: own, identifier, validationStatus = 'not-validated' }) => ({
    id: own,
    identifier,
    validationStatus,
  }));
  return impact;
}
