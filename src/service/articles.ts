import { iriOf } from '../model/address.js';
import { looseLabel } from '../model/labels.js';
import { createPacer } from '../model/pace.js';
import { displayOf, ownText, provisionsOf, type Identity } from '../model/provisions.js';
import type { RuleStatus } from '../model/rule.js';
import type { Choice, Store } from '../store/store.js';
import type { Listing, Page } from './rule-sets.js';

export interface ArticleFilter extends Page {
  bijlage?: string | undefined;
  artikel?: string | undefined;
  lid?: string | undefined;
  /** One value for each level of nested lists. */
  onderdeel?: string[] | undefined;
}

export interface ArticleItem {
  id: Identity;
  key: string;
  display: string;
  iri: string;
  text: string;
  status?: RuleStatus | undefined;
}

function matcherOf({ bijlage, artikel, lid, onderdeel = [] }: ArticleFilter): (id: Identity) => boolean {
  const test = (...wanted: (string | undefined)[]): ((value: string | undefined) => boolean) => {
    if (!wanted[0]) return () => true;
    const loose = wanted.map((one = '') => looseLabel(one));
    return (value) => value !== undefined && loose.includes(looseLabel(value));
  };
  const [inAnnex, isArticle, isLid] = [test(bijlage, `B${bijlage}`), test(artikel), test(lid)];
  const items = onderdeel.map((item) => test(item));
  return (id) =>
    isArticle(id.artikel) && inAnnex(id.bijlage) && isLid(id.lid) && items.every((is, at) => is(id.onderdeel?.[at]));
}

/** The articles, paragraphs and items of a rule set that fit a filter, flat and in document order. */
export async function listArticles(
  store: Store,
  setId: string,
  filter: ArticleFilter,
): Promise<[Choice, Listing<ArticleItem>]> {
  const choice = await store.choose(setId);
  const set = await store.load(choice.entry);
  const { offset = 0, limit = Infinity } = filter;
  const matches = matcherOf(filter);
  const pacer = createPacer();
  const items: ArticleItem[] = [];
  let total = 0;
  for (const { rule, id, key } of provisionsOf(set.root)) {
    if (matches(id) && total++ >= offset && items.length < limit) {
      const iri = iriOf(store.context.base, set, rule);
      items.push({ id, key, display: displayOf(id), iri, text: ownText(rule), status: rule.status });
    }
    if (pacer.due()) await pacer.rest();
  }
  return [choice, { total, items }];
}
