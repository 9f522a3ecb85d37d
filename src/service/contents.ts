import { addressOf } from '../model/address.js';
import type { RuleSet } from '../model/rule-set.js';
import type { Rule } from '../model/rule.js';

export interface ContentsItem extends Pick<Rule, 'id' | 'kind' | 'title' | 'status'> {
  iri: string;
  items?: ContentsItem[] | undefined;
}

const LISTED = new Set<Rule['kind']>(['document', 'annex', 'division', 'explanation', 'article']);

export const isListed = ({ kind }: Rule): boolean => LISTED.has(kind);

/** The divisions and articles under a rule; under a provision, its own parts. */
export function contentsOf(base: string, set: RuleSet, top: Rule): ContentsItem {
  const isInside = top.kind !== 'set' && (top.kind === 'article' || !isListed(top));
  function itemOf(rule: Rule): ContentsItem {
    const { id, kind, title, status } = rule;
    const parts = rule.parts.filter((part) => (isInside ? part.kind !== 'row' : isListed(part) && kind !== 'article'));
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
