import { addressOf } from '../model/address.js';
import type { RuleSet } from '../model/rule-set.js';
import type { Rule } from '../model/rule.js';

export interface ContentsItem extends Pick<Rule, 'id' | 'kind' | 'title' | 'status'> {
  iri: string;
  items?: ContentsItem[] | undefined;
}

const LISTED = new Set<Rule['kind']>(['document', 'annex', 'division', 'explanation', 'article']);

/** The divisions and articles under a rule; under a provision, its own parts. */
export function contentsOf(base: string, set: RuleSet, top: Rule): ContentsItem {
  const isInside = top.kind !== 'set' && (top.kind === 'article' || !LISTED.has(top.kind));
  function itemOf(rule: Rule): ContentsItem {
    const { id, kind, title, status } = rule;
    const parts = rule.parts.filter((part) =>
      isInside ? part.kind !== 'row' : LISTED.has(part.kind) && kind !== 'article',
    );
    return {
      id,
      kind,
      title,
      status,
      iri: addressOf(base, set, rule),
      items: parts.length > 0 || rule === top ? parts.map(itemOf) : undefined,
    };
  }
  return itemOf(top);
}
