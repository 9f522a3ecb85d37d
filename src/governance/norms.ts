import { CPRMV, DCT, TERM } from '../model/terms.js';
import { compare, type Fact, type Facts } from './facts.js';

export interface NormText {
  definition: string | undefined;
  situatie: string | undefined;
  norm: string | undefined;
  per: string | undefined;
}

export interface Norm extends NormText {
  iri: string;
  id: string;
  parts: { id: string; definition: string | undefined }[];
  rulesetId: string;
  path: string;
  date: string | null;
  index: number | null;
  key: string | null;
  /** Other rules that were published under the same IRI. */
  others: NormText[];
}

export interface DatasetVersion {
  version: string | null;
  published_at: string;
  title: string | null;
}

const TEXT_NAMES = ['definition', 'situatie', 'norm', 'per'] as const;
const textOf = ({ object }: Fact): string => (typeof object === 'string' ? object : object.value);

/** Exports write a rule's statements together, so a predicate that comes again in one language starts the next rule. */
function textsOf(facts: Facts, iri: string): NormText[] {
  const records: Map<string, Fact>[] = [];
  const languageOf = ({ object }: Fact): string | undefined =>
    typeof object === 'string' ? undefined : object.language;
  for (const fact of facts.about(iri)) {
    const name = TEXT_NAMES.find((one) => fact.predicate === CPRMV + one);
    if (!name) continue;
    const last = records.at(-1);
    const known = last?.get(name);
    if (!last || (known && languageOf(known) === languageOf(fact))) records.push(new Map([[name, fact]]));
    else if (!known || languageOf(fact) === 'nl') last.set(name, fact);
  }
  const valueOf = (record: Map<string, Fact>, name: string): string | undefined => {
    const fact = record.get(name);
    return fact && textOf(fact);
  };
  const texts = records.map(
    (record) =>
      Object.fromEntries(TEXT_NAMES.map((name) => [name, valueOf(record, name)])) as Record<
        keyof NormText,
        string | undefined
      >,
  );
  return [...new Map(texts.map((one) => [JSON.stringify(one), one])).values()];
}

function partsOf(facts: Facts, iri: string): Norm['parts'] {
  const parts = new Set(facts.links(iri, TERM.hasPart));
  // A list's cells lead on to its members, and have no id themselves.
  for (const part of parts) for (const next of facts.links(part, TERM.first, TERM.rest)) parts.add(next);
  return [...parts].flatMap((part) => {
    const id = facts.text(part, TERM.id);
    return id === undefined ? [] : [{ id, definition: facts.text(part, TERM.definition) }];
  });
}

/** The flat norm records, one for each subject, by rule set and then by path. */
export function readNorms(facts: Facts): Norm[] {
  const norms = facts.ofType(TERM.Rule).flatMap((iri): Norm[] => {
    const path = facts.text(iri, TERM.ruleIdPath);
    if (path === undefined) return [];
    const [, set, date, index, rest] = /^([^,/]+?)_(\d{4}-\d\d-\d\d)_(\d+)(?:,\s*(.*))?$/s.exec(path) ?? [];
    const [first, ...others] = textsOf(facts, iri);
    return [
      {
        iri,
        id: facts.text(iri, TERM.id) ?? path.replace(/^.*[,/]\s*/s, ''),
        definition: first?.definition,
        situatie: first?.situatie,
        norm: first?.norm,
        per: first?.per,
        parts: partsOf(facts, iri),
        rulesetId: facts.text(iri, TERM.rulesetId) ?? set ?? path.replace(/[,/].*/s, ''),
        path,
        date: date ?? null,
        index: index === undefined ? null : Number(index),
        key: set === undefined ? null : [set, rest].filter(Boolean).join(', '),
        others,
      },
    ];
  });
  return norms.sort((a, b) => compare(a.rulesetId, b.rulesetId) || compare(a.path, b.path));
}

/** Of each rule set, the norms of its latest period that has started by the date. */
export function normsOn(norms: readonly Norm[], day: string): Norm[] {
  const periodOf = ({ date, index }: Norm): string => `${date}_${String(index).padStart(9, '0')}`;
  const started = norms.filter(({ date }) => date !== null && date <= day);
  const latest = new Map<string, string>();
  for (const norm of started)
    if (periodOf(norm) > (latest.get(norm.rulesetId) ?? '')) latest.set(norm.rulesetId, periodOf(norm));
  return started.filter((norm) => periodOf(norm) === latest.get(norm.rulesetId));
}

/** The publications of each rule set, newest first. */
export function readDatasetVersions(facts: Facts): Map<string, DatasetVersion[]> {
  const found = new Map<string, DatasetVersion[]>();
  for (const iri of new Set([...facts.ofType(`${CPRMV}Dataset`), ...facts.ofType(TERM.RuleSet)])) {
    const [rulesetId, validFrom] = [facts.text(iri, TERM.rulesetId), facts.text(iri, TERM.validFrom)];
    const published = facts.text(iri, `${DCT}issued`) ?? validFrom;
    if (!rulesetId || !published) continue;
    const version = facts.text(iri, 'http://www.w3.org/ns/dcat#version') ?? validFrom ?? null;
    found.set(rulesetId, [
      ...(found.get(rulesetId) ?? []),
      { version, published_at: published, title: facts.text(iri, TERM.title) ?? null },
    ]);
  }
  for (const versions of found.values())
    versions.sort((a, b) => compare(b.version ?? '', a.version ?? '') || compare(b.published_at, a.published_at));
  return found;
}
