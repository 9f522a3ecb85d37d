import type { Property } from './description.js';

export const RULE_KINDS = [
  'set',
  /** A text with its own numbering of articles: one language of a treaty, or a protocol. */
  'document',
  'annex',
  /** Explanatory notes, whose headings repeat the labels of the law. A path enters them only by naming them. */
  'explanation',
  'division',
  'article',
  'paragraph',
  'item',
  'table',
  'row',
  'cell',
  /** Text between two parts. */
  'text',
  'note',
] as const;
export type RuleKind = (typeof RULE_KINDS)[number];

export const RULE_STATUSES = ['repealed', 'not-yet-in-force'] as const;
export type RuleStatus = (typeof RULE_STATUSES)[number];

/** What only some sources know about a rule. */
export interface Origin {
  /** The IRI that an RDF source gave. */
  iri?: string | undefined;
  /** The source uses this same resource in more than one place. */
  shared?: boolean | undefined;
  /** Statements of the source. One with the predicate of a field, such as the definition, is written in its place. */
  statements?: readonly Property[] | undefined;
}

/** How the source prints a rule. Only pages use it. */
export interface Print {
  /** For each reference in turn: its words, then its IRI. */
  links?: readonly string[] | undefined;
  /** Of a cell: the column that it starts in, counted from 1, and how many columns and rows it covers. */
  column?: number | undefined;
  columns?: number | undefined;
  rows?: number | undefined;
  /** The number in its id is its position, which the source does not print. */
  unnumbered?: true | undefined;
}

export interface Rule {
  id: string;
  kind: RuleKind;
  language: string | undefined;
  title: string | undefined;
  definition: string | undefined;
  postDefinition: string | undefined;
  status: RuleStatus | undefined;
  references: readonly string[] | undefined;
  origin: Origin | undefined;
  print: Print | undefined;
  parts: readonly Rule[];
  /** `parent`, `order` and `segment` are filled in by `buildRuleSet`. */
  parent: Rule | undefined;
  /** The place in document order. */
  order: number;
  /** The rule's piece of its IRI, unique among its siblings and not yet percent-encoded. */
  segment: string;
}

const NO_PARTS: readonly Rule[] = Object.freeze([]);

/** Every rule is made here, so that all have one shape in memory. */
export function createRule(id: string, kind: RuleKind, rest: Partial<Rule> = {}): Rule {
  return {
    id,
    kind,
    language: rest.language,
    title: rest.title,
    definition: rest.definition,
    postDefinition: rest.postDefinition,
    status: rest.status,
    references: rest.references,
    origin: rest.origin,
    print: rest.print,
    parts: rest.parts?.length ? rest.parts : NO_PARTS,
    parent: undefined,
    order: 0,
    segment: '',
  };
}

/** A rule and everything under it, in document order. */
export function* walk(top: Rule): Generator<Rule> {
  const stack = [top];
  for (let rule = stack.pop(); rule; rule = stack.pop()) {
    yield rule;
    for (let at = rule.parts.length - 1; at >= 0; at--) stack.push(rule.parts[at] as Rule);
  }
}

/** The nearest rule above this one that passes the test. */
export function ancestor(rule: Rule, test: (rule: Rule) => boolean): Rule | undefined {
  let above = rule.parent;
  while (above && !test(above)) above = above.parent;
  return above;
}
