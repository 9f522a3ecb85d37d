import { aliasOf, bareLabel, looseLabel } from './labels.js';
import { createPacer } from './pace.js';
import { ancestor, walk, type Rule, type RuleKind } from './rule.js';

/** What is known of a rule set without loading it. */
export interface SetHeader {
  id: string;
  title?: string | undefined;
  /** The title that it is cited by, if that is another. */
  shortTitle?: string | undefined;
  /** The IRI that an RDF source gives it. */
  iri?: string | undefined;
  validFrom?: string | undefined;
  /** The first day on which it is no longer valid. */
  validUntil?: string | undefined;
  /** The first viewing date on which this is the accepted text for its period. */
  seenFrom?: string | undefined;
  /** The language of a text that is published apart in each, such as `en`. */
  language?: string | undefined;
  /** The name of its method in the methods graph, such as `bwb`, or the IRI of another one. */
  method?: string | undefined;
  /** Of a DMN file: the ids of its decisions, and the namespace that others import it by. */
  decisionKeys?: readonly string[] | undefined;
  namespace?: string | undefined;
  /** Built from flat norm records, or from annexes without their act, so most of the law is absent. */
  partial?: boolean | undefined;
}

export interface RuleSet {
  header: SetHeader;
  root: Rule;
  /** The rules with each loose label, in document order. */
  byLabel: ReadonlyMap<string, readonly Rule[]>;
  byAlias: ReadonlyMap<string, readonly Rule[]>;
  /** BWB rules by the location in their own Juriconnect string, such as `hoofdstuk=3&artikel=20&lid=1&o=a`. */
  byJuriconnect?: ReadonlyMap<string, readonly Rule[]> | undefined;
  /** The articles whose label occurs once: their IRI leaves out the divisions above them. */
  anchors: ReadonlySet<Rule>;
  languages: ReadonlySet<string>;
  /** An estimate of the heap that the set takes. */
  bytes: number;
}

const BYTES_PER_RULE = 200;
const BYTES_PER_STATEMENT = 250;
const BYTES_PER_CHARACTER = 1.4;

interface Spelling {
  full: string;
  bare: string;
  rules: Rule[];
}

/** Links a tree of rules and indexes it for paths. */
export async function buildRuleSet(header: SetHeader, root: Rule): Promise<RuleSet> {
  const byLabel = new Map<string, Rule[]>();
  const byAlias = new Map<string, Rule[]>();
  const languages = new Set<string>();
  const spellings = new Map<string, Spelling>();
  const articles: Rule[] = [];
  const spell = (id: string): Spelling =>
    entry(spellings, id, () => {
      const full = segmentOf(id);
      const bare = bareLabel(id);
      return { full, bare: bare === id ? full : segmentOf(bare), rules: entry(byLabel, looseLabel(id), () => []) };
    });

  const pacer = createPacer();
  let order = 0;
  let bytes = 0;
  for (const rule of walk(root)) {
    rule.order = order++;
    if (rule !== root) spell(rule.id).rules.push(rule);
    if (rule.kind === 'article') articles.push(rule);
    if (rule.language) languages.add(rule.language);
    const alias = aliasOf(rule);
    if (alias) entry(byAlias, looseLabel(alias), () => []).push(rule);
    if (rule.parts.length > 0) adoptParts(rule, spell);
    bytes += weigh(rule);
    if (order % 256 === 0 && pacer.due()) await pacer.rest();
  }

  // A grown array keeps spare room, which adds up over thousands of labels.
  for (const [label, rules] of byLabel) byLabel.set(label, rules.slice());
  const isAnchor = (article: Rule): boolean => {
    const { rules } = spell(article.id);
    if (isUnder(article, 'explanation')) return false;
    if (rules.some((rule) => rule !== article && !isUnder(rule, 'explanation'))) return false;
    // In an annex it gives way to an article of the main text that only has this name as an alias.
    return !isUnder(article, 'annex') || !byAlias.has(looseLabel(article.id));
  };
  const anchors = new Set(articles.filter(isAnchor));
  return { header, root, byLabel, byAlias, anchors, languages, bytes: Math.ceil(bytes) };
}

const isUnder = (rule: Rule, kind: RuleKind): boolean => ancestor(rule, (above) => above.kind === kind) !== undefined;

function entry<T>(map: Map<string, T>, key: string, create: () => T): T {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

function segmentOf(label: string): string {
  // A URL cannot hold an empty segment, `.` or `..`.
  return /[^.]/.test(label) ? label.replaceAll(' ', '_') : `_${label}_`;
}

/** Gives each part its parent, the parent's status, and a segment that no sibling has. */
function adoptParts(parent: Rule, spell: (id: string) => Spelling): void {
  const taken = new Set<string>();
  for (const part of parent.parts) {
    part.parent = parent;
    part.status ??= parent.status;
    taken.add((part.segment = spell(part.id).bare));
  }
  if (taken.size === parent.parts.length) return;

  // `onderdeel a.` beside `onderdeel a)`: the punctuation is all that tells them apart, so it stays.
  const labels = new Map<string, Set<string>>();
  for (const part of parent.parts) entry(labels, part.segment, () => new Set()).add(part.id);
  for (const part of parent.parts) {
    if (labels.get(part.segment)?.size !== 1) part.segment = spell(part.id).full;
    taken.add(spell(part.id).full);
  }

  const counts = new Map<string, number>();
  for (const part of parent.parts) {
    const { segment } = part;
    let count = (counts.get(segment) ?? 0) + 1;
    if (count > 1) {
      while (taken.has(`${segment}~${count}`) || taken.has(`${spell(part.id).full}~${count}`)) count++;
      taken.add((part.segment = `${segment}~${count}`));
    }
    counts.set(segment, count);
  }
}

/** `~2` for the second of equal labels among siblings, and so on; nothing for the first. */
export function repeatMark(rule: Rule): string {
  const at = rule.segment.lastIndexOf('~');
  if (at < 0) return '';
  const isOwnLabel = rule.segment === segmentOf(rule.id) || rule.segment === segmentOf(bareLabel(rule.id));
  return isOwnLabel ? '' : rule.segment.slice(at);
}

function weigh(rule: Rule): number {
  let characters = (rule.definition?.length ?? 0) + (rule.postDefinition?.length ?? 0) + (rule.title?.length ?? 0);
  for (const reference of rule.references ?? []) characters += reference.length / 2;
  characters += rule.origin?.iri?.length ?? 0;
  const statements = rule.origin?.statements?.length ?? 0;
  return BYTES_PER_RULE + characters * BYTES_PER_CHARACTER + statements * BYTES_PER_STATEMENT;
}
