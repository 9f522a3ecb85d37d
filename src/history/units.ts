import { partKey } from '../model/address.js';
import { createPacer } from '../model/pace.js';
import { displayOf, fullText, ownText, provisionsOf } from '../model/provisions.js';
import type { RuleSet } from '../model/rule-set.js';
import { ancestor, walk, type Rule } from '../model/rule.js';

/** What versions are compared by: a provision with its tables, or outside articles a rule or a table's row. */
export interface Unit {
  rule: Rule;
  /** The key of /articles; outside articles, the labels from the top joined by `§`. */
  key: string;
  display: string;
  text: string;
}

/** White space alone is no change, but between two digits it tells numbers apart. */
export const comparable = (text = ''): string => text.replace(/\s+/g, ' ').replace(/(?<!\d) | (?!\d)/g, '');

export const isWithin = (rule: Rule, top: Rule): boolean =>
  rule === top || ancestor(rule, (one) => one === top) !== undefined;

/** All the text of a rule set, each piece once, in document order. */
export async function unitsOf({ root }: RuleSet): Promise<Unit[]> {
  const pacer = createPacer();
  const provisions = new Map<Rule, Unit>();
  for (const { rule, id, key } of provisionsOf(root)) {
    provisions.set(rule, { rule, key, display: displayOf(id), text: ownText(rule) });
    if (pacer.due()) await pacer.rest();
  }
  const units: Unit[] = [];
  for (const rule of walk(root)) {
    const provision = provisions.get(rule);
    if (provision) units.push(provision);
    if (provision || ancestor(rule, (one) => provisions.has(one) || one.kind === 'row')) continue;
    const labels: string[] = [];
    for (let step = rule; step.parent; step = step.parent) labels.unshift(partKey(step));
    const text =
      rule.kind === 'row'
        ? rule.parts.map(fullText).join('\t')
        : [rule.definition, rule.postDefinition].filter(Boolean).join('\n');
    units.push({ rule, key: labels.join('§'), display: labels.join(', '), text });
    if (pacer.due()) await pacer.rest();
  }
  return units;
}
