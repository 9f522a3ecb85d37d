import { repeatMark, type RuleSet } from './rule-set.js';
import type { Rule } from './rule.js';

const NEEDS_ENCODING = /[^\w.~*:-]/;

export function encodeSegment(text: string): string {
  if (!NEEDS_ENCODING.test(text)) return text;
  // Through bytes, because `encodeURIComponent` throws on half a surrogate pair.
  return encodeURIComponent(Buffer.from(text).toString()).replaceAll('%3A', ':');
}

export function setAddress(base: string, setId: string): string {
  return `${base}/rules/${encodeSegment(setId)}`;
}

/** The rules that a rule's address names, outermost first. */
function chainOf(set: RuleSet, rule: Rule): Rule[] {
  const chain: Rule[] = [];
  for (let step = rule; step.parent; step = step.parent) {
    chain.unshift(step);
    if (set.anchors.has(step)) break;
  }
  return chain;
}

/** The URL at which this server gives a rule. */
export function addressOf(base: string, set: RuleSet, rule: Rule): string {
  let address = setAddress(base, set.header.id);
  for (const step of chainOf(set, rule)) address += `/${encodeSegment(step.segment)}`;
  return address;
}

/** The rule's name in RDF: the IRI that its source gave it, else its address. */
export function iriOf(base: string, set: RuleSet, rule: Rule): string {
  return rule.origin?.iri ?? addressOf(base, set, rule);
}

/** The key of a rule among the parts of its parent. */
export function partKey(rule: Rule): string {
  return rule.id + repeatMark(rule);
}

/** The address in the form `BWBR0015703_2026-01-01_0, Artikel 20, lid 1`. */
export function pathOf(set: RuleSet, rule: Rule, delimiter = ','): string {
  return [set.header.id, ...chainOf(set, rule).map(partKey)].join(`${delimiter} `);
}
