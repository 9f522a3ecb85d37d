import { isWithin } from '../history/units.js';
import { addressOf, pathOf } from '../model/address.js';
import { dateInAmsterdam } from '../model/dates.js';
import { CprmvError, SourceError } from '../model/errors.js';
import { createPacer } from '../model/pace.js';
import { walk, type Rule } from '../model/rule.js';
import { readWtiCitations, type WtiCitation } from '../readers/wti.js';
import type { Reference } from '../references/reference.js';
import { readWhole } from '../sources/folders.js';
import { findingOf, refusalOf } from '../store/entry.js';
import { citedIn, readCitation } from './dependents.js';
import type { Law } from './law.js';
import { resolveReference } from './references.js';
import type { LocatedRule } from './rules.js';
import type { Services } from './services.js';
import { ruleIn, workOf } from './versions.js';

export interface LinkItem {
  kind: 'provision' | 'norm' | 'decisionRule' | 'other';
  iri: string;
  display: string;
  /** False if `iri` is a way to look the rule up, and not its address. */
  resolved: boolean;
}

export interface Links {
  outgoing: LinkItem[];
  incoming: LinkItem[];
  /** False while the index is being built, and if it is full. */
  complete: boolean;
}

/** Only into local laws: one request must not fetch every law that a text names. */
async function linkTo(law: Law, citation: string, display = citation): Promise<LinkItem> {
  const { store, lawNames } = law;
  const [work, reference] = (await readCitation(law, citation)) ?? [];
  if (!work || !reference) return { kind: 'other', iri: citation, display, resolved: false };
  const unresolved = {
    kind: 'provision',
    iri: `${store.context.base}/ref?reference=${encodeURIComponent(citation)}`,
    display,
    resolved: false,
  } as const;
  if (!store.catalogue.byWork.has(work)) return unresolved;
  try {
    const { set, rule, address } = await resolveReference(store, lawNames, reference);
    return { kind: 'provision', iri: address, display: pathOf(set, rule), resolved: true };
  } catch (error) {
    if (error instanceof CprmvError) return unresolved;
    throw error;
  }
}

async function wtiCitationsOf({ store, wtiFiles }: Law, work: string): Promise<WtiCitation[]> {
  const file = (await wtiFiles()).get(work)?.file;
  if (!file) return [];
  const read = async (): Promise<WtiCitation[]> =>
    readWtiCitations(await readWhole(file, store.context.limits.sourceBytes));
  return store.memory
    .get(file, read, (all) => 1000 * all.length)
    .catch((error: unknown) => {
      throw error instanceof SourceError ? refusalOf(findingOf(file.name, error)) : error;
    });
}

const distinct = (items: LinkItem[]): LinkItem[] => [...new Map(items.map((one) => [one.iri, one])).values()];

/** What a rule and its parts refer to, and what refers to them or rests on them. */
export async function linksOf(services: Services, { set, rule }: LocatedRule): Promise<Links> {
  const { store, currentLaw, dependents, now } = services;
  const [work, today, pacer] = [workOf(store, set.header.id), dateInAmsterdam(now()), createPacer()];
  const own = addressOf(store.context.base, set, rule);
  const outgoing: LinkItem[] = [];
  for (const citation of new Set([...walk(rule)].flatMap(({ references = [] }) => references))) {
    outgoing.push(await linkTo(services, citation));
    if (pacer.due()) await pacer.rest();
  }

  // A reference in a law goes no deeper than an article, so it also counts for the paragraphs of that.
  const isHit = (target: Rule | undefined, upwards: boolean): boolean =>
    target !== undefined &&
    (isWithin(target, rule) ||
      (upwards && target.kind !== 'set' && target.kind !== 'division' && isWithin(rule, target)));
  const targets = new Map<string, Rule | undefined>();
  function targetOf(reference: Reference): Rule | undefined {
    const key = JSON.stringify(reference.steps);
    if (!targets.has(key)) targets.set(key, citedIn(set, reference));
    return targets.get(key);
  }

  const incoming: LinkItem[] = [];
  const { citing, complete } = await currentLaw();
  for (const { from, reference } of citing.get(work) ?? []) {
    const display = [from.set.shortTitle ?? from.set.title ?? from.set.id, from.display.replace(/^(?=\d)/, 'artikel ')]
      .filter(Boolean)
      .join(', ');
    if (isHit(targetOf(reference), true) && from.iri !== own)
      incoming.push({ kind: 'provision', iri: from.iri, display, resolved: true });
    if (pacer.due()) await pacer.rest();
  }
  const current = (await wtiCitationsOf(services, work)).filter(
    ({ validFrom, validUntil }) => validFrom <= today && today < validUntil,
  );
  for (const { target, juriconnect, display } of current) {
    if (isHit(target ? ruleIn(set, [target]) : set.root, true))
      incoming.push(await linkTo(services, juriconnect, display));
    if (pacer.due()) await pacer.rest();
  }
  for (const { kind, iri, citation, reference } of (await dependents()).byWork.get(work) ?? []) {
    if (isHit(targetOf(reference), true)) incoming.push({ kind, iri, display: citation, resolved: true });
  }
  return { outgoing: distinct(outgoing), incoming: distinct(incoming), complete };
}
