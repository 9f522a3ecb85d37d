import { addressOf, encodeSegment, partKey } from './address.js';
import { iri, list, literal, mergeProperties, property, type Node, type Property } from './description.js';
import { isInLanguage } from './find-rule.js';
import { kindOfLabel } from './labels.js';
import type { RuleSet } from './rule-set.js';
import type { Rule } from './rule.js';
import { TERM } from './terms.js';

export interface DescribeOptions {
  base: string;
  /** Of a treaty in several languages, only this one. */
  language?: string | undefined;
  fieldsOf?: ((rule: Rule) => Record<string, unknown> | undefined) | undefined;
  /** Statements to add to those of a rule; they replace none. */
  statementsOf?: ((rule: Rule) => readonly Property[] | undefined) | undefined;
}

const IS_RULE = property(TERM.type, iri(TERM.Rule));
const IS_RULE_SET = property(TERM.type, iri(TERM.RuleSet));

/** The Concise Bounded Description of a rule, followed through its parts. */
export function describeRule(set: RuleSet, rule: Rule, options: DescribeOptions): Node {
  return new RuleNode(set, rule, addressOf(options.base, set, rule), options);
}

/** The rule set with this rule as its only part, without the levels between them. */
export function describeInSet(set: RuleSet, rule: Rule, options: DescribeOptions): Node {
  const part = describeRule(set, rule, options);
  if (rule === set.root) return part;
  return new RuleNode(set, set.root, addressOf(options.base, set, set.root), options, part);
}

/** Makes its statements when a writer asks for them, so that a whole law is never in memory twice. */
class RuleNode implements Node {
  readonly kind = 'node';
  readonly iri: string;
  readonly shared: boolean | undefined;
  readonly key: string;

  constructor(
    private readonly set: RuleSet,
    private readonly rule: Rule,
    private readonly address: string,
    private readonly options: DescribeOptions,
    private readonly onlyPart?: Node,
  ) {
    this.iri = rule.origin?.iri ?? address;
    this.shared = rule.origin?.shared;
    this.key = partKey(rule);
  }

  get fields(): Record<string, unknown> | undefined {
    return this.options.fieldsOf?.(this.rule);
  }

  get properties(): Property[] {
    const { rule } = this;
    const properties = withStatements(fieldProperties(rule), rule.origin?.statements);
    const parts = this.onlyPart ? [this.onlyPart] : this.parts();
    if (parts.length > 0 || rule.kind === 'set') properties.push(property(TERM.hasPart, list(parts)));
    if (rule.postDefinition !== undefined && !properties.some(({ predicate }) => predicate === TERM.postDefinition)) {
      properties.push(property(TERM.postDefinition, literal(rule.postDefinition, rule.language)));
    }
    const added = this.options.statementsOf?.(rule);
    return added ? mergeProperties([...properties, ...added]) : properties;
  }

  private parts(): Node[] {
    const { set, options } = this;
    const { base, language } = options;
    const parts = language
      ? this.rule.parts.filter((part) => part.kind !== 'document' || isInLanguage(part, language))
      : this.rule.parts;
    return parts.map((part) => {
      const isAnchor = part.kind === 'article' && set.anchors.has(part);
      const address = isAnchor ? addressOf(base, set, part) : `${this.address}/${encodeSegment(part.segment)}`;
      return new RuleNode(set, part, address, options);
    });
  }
}

function fieldProperties(rule: Rule): Property[] {
  const { language } = rule;
  const properties = [rule.kind === 'set' ? IS_RULE_SET : IS_RULE, property(TERM.id, literal(rule.id, language))];
  if (rule.title !== undefined) properties.push(property(TERM.title, literal(rule.title, language)));
  if (rule.kind !== 'set' && rule.kind !== kindOfLabel(rule.id)) {
    properties.push(property(TERM.kind, literal(rule.kind)));
  }
  if (rule.status) properties.push(property(TERM.status, literal(rule.status)));
  if (rule.definition !== undefined) properties.push(property(TERM.definition, literal(rule.definition, language)));
  if (rule.references) properties.push({ predicate: TERM.references, values: rule.references.map(iri) });
  return properties;
}

function withStatements(fields: Property[], statements: readonly Property[] | undefined): Property[] {
  if (!statements) return fields;
  const byPredicate = new Map([...fields, ...statements].map((one) => [one.predicate, one]));
  return [...byPredicate.values()];
}
