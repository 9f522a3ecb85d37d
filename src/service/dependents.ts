import { tablesOf } from '../dmn/model.js';
import type { DmnModel } from '../governance/models.js';
import { addressOf, setAddress } from '../model/address.js';
import { CprmvError } from '../model/errors.js';
import { RuleNotFound } from '../model/find-rule.js';
import type { RuleSet } from '../model/rule-set.js';
import { walk, type Rule } from '../model/rule.js';
import { CPRMV, CPSV, TERM } from '../model/terms.js';
import { findSteps } from '../references/find-steps.js';
import type { Reference } from '../references/reference.js';
import { modelEntries, readModel } from '../store/models.js';
import { citationsOfRow } from './explain.js';
import type { Governance } from './governance.js';
import type { Law } from './law.js';
import { readReference } from './references.js';
import { workOf } from './versions.js';

/** A norm or a row of a decision table, with one of its citations. */
export interface Dependent {
  kind: 'norm' | 'decisionRule';
  iri: string;
  citation: string;
  /** The models that it belongs to. */
  models: DmnModel[];
}

export interface Citing extends Dependent {
  reference: Reference;
}

/** The law that a reference is to; nothing if it cannot be read, or names none that is known. */
export async function readCitation(
  { store, lawNames }: Law,
  citation: string,
): Promise<[work: string, Reference] | undefined> {
  try {
    const reference = readReference(store, citation);
    const [work, ...others] = reference.set ? [workOf(store, reference.set)] : await lawNames(reference.title ?? '');
    return work && others.length === 0 ? [work, reference] : undefined;
  } catch (error) {
    if (error instanceof CprmvError) return undefined;
    throw error;
  }
}

/** The rule that a reference names in a version, whichever version it was written for. */
export function citedIn(set: RuleSet, reference: Reference): Rule | undefined {
  try {
    return findSteps(set, reference).rule;
  } catch (error) {
    if (error instanceof RuleNotFound) return undefined;
    throw error;
  }
}

async function rowsOfFiles({ store }: Law, { models }: Governance): Promise<Dependent[]> {
  const { base } = store.context;
  const found: Dependent[] = [];
  for (const entry of modelEntries(store)) {
    const { definitions } = await readModel(store, entry);
    const rows = [...definitions.decisions, ...definitions.knowledgeModels]
      .flatMap(tablesOf)
      .flatMap((table) => table.rows);
    if (rows.every((row) => citationsOfRow(row).length === 0)) continue;
    const set = await store.load(entry);
    const rules = [...walk(set.root)].filter(({ kind }) => kind === 'row');
    const inOrder = rows.toSorted((a, b) => a.element.line - b.element.line || a.element.column - b.element.column);
    const own = models.filter(
      ({ id, identifier }) =>
        id === setAddress(base, entry.header.id) ||
        (!id.startsWith(`${base}/rules/`) && entry.header.decisionKeys?.includes(identifier)),
    );
    for (const [at, row] of inOrder.entries()) {
      const iri = addressOf(base, set, rules[at] ?? set.root);
      for (const citation of citationsOfRow(row)) found.push({ kind: 'decisionRule', iri, citation, models: own });
    }
  }
  return found;
}

/** All that rests on the law, by the law that it cites. */
export async function readDependents(
  law: Law,
  governance: Governance,
): Promise<{ byWork: Map<string, Citing[]>; unreadable: Dependent[] }> {
  const { facts, norms, models } = governance;
  const published = facts.ofType(`${CPRMV}DecisionRule`).flatMap((iri) => {
    const own = models.filter(
      ({ service }) =>
        service && (facts.links(iri, `${CPSV}implements`).includes(service) || iri.startsWith(`${service}/`)),
    );
    return facts.values(iri, TERM.isBasedOn).map((one): Dependent => ({
      kind: 'decisionRule',
      iri,
      citation: typeof one === 'string' ? one : one.value,
      models: own,
    }));
  });
  const all = [
    ...norms.map(({ iri, path }): Dependent => ({ kind: 'norm', iri, citation: path, models: [] })),
    ...published,
    ...(await rowsOfFiles(law, governance)),
  ];
  const [byWork, unreadable] = [new Map<string, Citing[]>(), [] as Dependent[]];
  for (const one of new Map(all.map((dependent) => [`${dependent.iri} ${dependent.citation}`, dependent])).values()) {
    const [work, reference] = (await readCitation(law, one.citation)) ?? [];
    if (!work || !reference) unreadable.push(one);
    else if (!byWork.get(work)?.push({ ...one, reference })) byWork.set(work, [{ ...one, reference }]);
  }
  return { byWork, unreadable };
}

export type Dependents = Awaited<ReturnType<typeof readDependents>>;
