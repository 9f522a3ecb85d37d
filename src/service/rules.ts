import { addressOf, pathOf } from '../model/address.js';
import { describeInSet, describeRule, type DescribeOptions } from '../model/describe.js';
import type { Description, Property } from '../model/description.js';
import { CprmvError } from '../model/errors.js';
import { fieldStatements } from '../model/field-statements.js';
import { findRule, RuleNotFound } from '../model/find-rule.js';
import { parseUrlPath, type RulePath } from '../model/path.js';
import { respell } from '../model/respell.js';
import type { RuleSet } from '../model/rule-set.js';
import type { Rule } from '../model/rule.js';
import { PREFIXES } from '../model/terms.js';
import { fieldNamespace, VOCABULARIES, type VocabularyVersion } from '../model/vocabulary.js';
import type { Choice, Store } from '../store/store.js';
import type { Methods } from './methods.js';
import { patternOf, unformatRules, type UnformatScope } from './unformat.js';

export interface RuleQuery {
  path: RulePath;
  language?: string | undefined;
  apiKey?: string | undefined;
  /** Refuse a path that fits more than one rule. */
  strict?: boolean | undefined;
}

export interface LocatedRule extends Choice {
  set: RuleSet;
  rule: Rule;
  address: string;
  /** The addresses of other rules that the path fits. */
  others: string[];
}

const CANDIDATES_LISTED = 1000;

/** Reads the part of a rule's URL that follows `/rules/`. */
export function readPath({ context, catalogue }: Store, encoded: string, delimiter = ','): RulePath {
  const maxLength = context.limits.pathLength;
  return parseUrlPath(encoded, { delimiter, maxLength, isSetId: (id) => catalogue.byId.has(id) });
}

/** Finds the rule at a path, in the version that the path asks for. */
export async function locateRule(store: Store, { path, language, strict, apiKey }: RuleQuery): Promise<LocatedRule> {
  const { entry, status, outage } = await store.choose(path.set, { language, apiKey });
  const set = await store.load(entry);
  const { base } = store.context;
  const cite = (rule: Rule): object => ({ id: rule.id, path: pathOf(set, rule), iri: addressOf(base, set, rule) });
  if (language) checkLanguage(set, language);
  try {
    const { rule, others } = findRule(set, path.pieces, language);
    const listed = others.slice(0, CANDIDATES_LISTED - 1);
    if (strict && others.length > 0) {
      const candidates = [rule, ...listed].map(cite);
      throw new CprmvError('AMBIGUOUS_PATH', `The path fits ${others.length + 1} rules.`, { candidates });
    }
    const address = addressOf(base, set, rule);
    return { entry, status, set, rule, address, others: listed.map((other) => addressOf(base, set, other)) };
  } catch (error) {
    if (!(error instanceof RuleNotFound)) throw error;
    // The full text, which could not be fetched, may well have the rule.
    if (outage && entry.header.partial) throw outage;
    throw new CprmvError(error.code, error.message, { piece: error.piece, nearest: error.nearest.map(cite) });
  }
}

export function checkLanguage({ header, languages }: RuleSet, language: string): void {
  const held = [...languages];
  if (held.length === 0 || held.some((one) => one.split('-')[0] === language.split('-')[0])) return;
  const message = `${header.id} has no text in "${language}", only in ${held.join(', ')}.`;
  throw new CprmvError('LANGUAGE_NOT_FOUND', message, { languages: held });
}

export interface RuleRequest extends RuleQuery {
  version: VocabularyVersion;
  unformat?: string | undefined;
  unformatScope?: UnformatScope | undefined;
}

/** Before 0.4.1 the fields of `unformat` are no statements, so only cprmv-json can hold them. */
export function needsCprmvJson({ unformat, version }: Pick<RuleRequest, 'unformat' | 'version'>): boolean {
  return Boolean(unformat) && !VOCABULARIES[version].encloses;
}

/** The rule at a path with its description, for any writer. */
export async function getRule(
  store: Store,
  methods: Methods,
  request: RuleRequest,
): Promise<[LocatedRule, Description]> {
  const { base, limits } = store.context;
  const { path, language, version, unformat, unformatScope = 'rule' } = request;
  const vocabulary = VOCABULARIES[version];
  const pattern = unformat ? patternOf(unformat, limits.patternLength) : undefined;
  const found = await locateRule(store, request);
  const { set, rule } = found;
  const fields = pattern && (await unformatRules(pattern, unformatScope, found, path, vocabulary));
  return [found, describeAs(version, methods, set, rule, { base, language, fieldsOf: fields?.get.bind(fields) })];
}

/** A rule in the terms and the shape of a CPRMV version. */
export function describeAs(
  version: VocabularyVersion,
  methods: Methods,
  set: RuleSet,
  rule: Rule,
  options: DescribeOptions,
): Description {
  const vocabulary = VOCABULARIES[version];
  if (!vocabulary.encloses)
    return respell({ roots: [describeRule(set, rule, options)], prefixes: PREFIXES }, vocabulary);
  const { fieldsOf, ...rest } = options;
  const statementsOf = (one: Rule): Property[] | undefined => {
    const own = fieldsOf?.(one);
    return own && fieldStatements(own, fieldNamespace(set.header.method));
  };
  const root = describeInSet(set, rule, { ...rest, statementsOf });
  return respell({ roots: [root], prefixes: PREFIXES }, vocabulary, methods[version].summaries);
}
