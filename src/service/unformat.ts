import { LRUCache } from 'lru-cache';
import { pathOf } from '../model/address.js';
import { CprmvError } from '../model/errors.js';
import { createPacer } from '../model/pace.js';
import type { RulePath } from '../model/path.js';
import type { RuleSet } from '../model/rule-set.js';
import { walk, type Rule } from '../model/rule.js';
import type { Vocabulary } from '../model/vocabulary.js';
import { compilePattern, type Pattern } from '../unformat/pattern.js';

export const UNFORMAT_SCOPES = ['rule', 'all'] as const;
export type UnformatScope = (typeof UNFORMAT_SCOPES)[number];

const compiled = new LRUCache<string, Pattern>({ max: 100 });

export function patternOf(text: string, maxLength: number): Pattern {
  if (text.length > maxLength) {
    const message = `The unformat pattern has ${text.length} characters; the limit is ${maxLength}.`;
    throw new CprmvError('INVALID_PATTERN', message, { position: maxLength + 1 });
  }
  let pattern = compiled.get(text);
  if (!pattern) compiled.set(text, (pattern = compilePattern(text)));
  return pattern;
}

/** The fields of each rule whose definition the pattern matches. */
export async function matchRules(pattern: Pattern, rules: Iterable<Rule>): Promise<Map<Rule, Record<string, unknown>>> {
  const matches = new Map<Rule, Record<string, unknown>>();
  const pacer = createPacer();
  for (const rule of rules) {
    const fields = rule.definition === undefined ? undefined : pattern.search(rule.definition);
    if (fields) matches.set(rule, fields);
    if (pacer.due()) await pacer.rest();
  }
  return matches;
}

/** The members that a pattern adds to each rule whose definition it matches. */
export async function unformatRules(
  pattern: Pattern,
  scope: UnformatScope,
  { set, rule: top }: { set: RuleSet; rule: Rule },
  path: RulePath,
  { encloses, pathField }: Vocabulary,
): Promise<Map<Rule, Record<string, unknown>>> {
  // From 0.4.1 the pattern reads the first part of the rule set in the answer.
  const own = encloses && top === set.root ? top.parts.slice(0, 1) : [top];
  const added = await matchRules(pattern, scope === 'all' ? walk(top) : own);
  for (const [rule, fields] of added) {
    const asked = rule === top ? path.text.replace(path.set, () => set.header.id) : pathOf(set, rule, path.delimiter);
    added.set(rule, { ...fields, rulesetid: path.set, [pathField]: asked });
  }
  return added;
}
