import { pathOf } from './address.js';
import { CprmvError } from './errors.js';
import { bareLabel, kindOfLabel, looseLabel } from './labels.js';
import { nearestRules } from './nearest.js';
import { repeatMark, type RuleSet } from './rule-set.js';
import { ancestor, type Rule } from './rule.js';

export interface Found {
  rule: Rule;
  /** Rules that the path fits just as well, in document order. */
  others: Rule[];
}

export class RuleNotFound extends CprmvError {
  constructor(
    message: string,
    readonly piece: string,
    readonly nearest: Rule[],
  ) {
    super('RULE_NOT_FOUND', message);
  }
}

interface Match {
  rule: Rule;
  /** A digit for each piece so far: 0 for a direct part, 1 for a deeper one. The lowest rank wins. */
  rank: string;
}

/** Follows the pieces of a path, which may skip levels, to the rule that they name. */
export function findRule(set: RuleSet, pieces: readonly string[], language?: string): Found {
  try {
    return follow(set, pieces, language);
  } catch (error) {
    const joined = rejoinLabels(set, pieces);
    if (joined.length === pieces.length) throw error;
    return follow(set, joined, language);
  }
}

const COMMAS_IN_LABEL = 8;

/** Undoes the splitting of a label that holds a comma, such as `Artikelen 3, 4 en 5`. */
function rejoinLabels(set: RuleSet, pieces: readonly string[]): string[] {
  const joined: string[] = [];
  for (let at = 0; at < pieces.length;) {
    const label = (length: number): string => pieces.slice(at, at + length).join(', ');
    let length = Math.min(COMMAS_IN_LABEL + 1, pieces.length - at);
    while (length > 1 && !set.byLabel.has(looseLabel(label(length).replace(/~\d+$/, '')))) length--;
    joined.push(label(length));
    at += length;
  }
  return joined;
}

function follow(set: RuleSet, pieces: readonly string[], language: string | undefined): Found {
  let matches: Match[] = [{ rule: set.root, rank: '' }];
  let article: Rule | undefined;
  for (const piece of pieces) {
    let next = mainTextFirst(set, matches, piece, language);
    const [first] = best(next);
    if (!first) throw notFound(set, matches, piece);
    // `Artikel 1` means the one in the main text. An annex or a protocol does not stand in for it.
    if (article && !inTextOf(article, first)) {
      const meant = article;
      const own = matches.filter(({ rule }) => inTextOf(meant, rule));
      next = step(set, own, piece, language);
      if (next.length === 0) {
        const message = `${pathOf(set, article)} has no "${piece}"; only an article of that name in another text has.`;
        throw new RuleNotFound(message, piece, [first]);
      }
    }
    if (first.kind === 'article' && textOf(first)?.kind !== 'annex') article ??= first;
    matches = next;
  }
  const [rule = set.root, ...others] = best(matches);
  return { rule, others };
}

/** An article of the main text goes before one in an annex, even if the annex spells the label as it was asked. */
function mainTextFirst(set: RuleSet, scopes: Match[], piece: string, language: string | undefined): Match[] {
  const matches = step(set, scopes, piece, language);
  const [first] = best(matches);
  if (!first || textOf(first)?.kind !== 'annex' || kindOfLabel(first.id) !== 'article') return matches;
  const main = step(set, scopes, piece, language, (rule) => rule.kind === 'article' && !textOf(rule));
  return main.length > 0 ? main : matches;
}

function inTextOf(article: Rule, rule: Rule): boolean {
  return textOf(rule) === textOf(article) || ancestor(rule, (above) => above === article) !== undefined;
}

/** The annex or treaty text that a rule stands in. */
function textOf(rule: Rule): Rule | undefined {
  return ancestor(rule, ({ kind }) => kind === 'annex' || kind === 'document');
}

function best(matches: Match[]): Rule[] {
  let lowest = matches[0]?.rank ?? '';
  for (const { rank } of matches) if (rank < lowest) lowest = rank;
  const rules = matches.filter(({ rank }) => rank === lowest).map(({ rule }) => rule);
  return rules.length > 1 ? rules.sort((a, b) => a.order - b.order) : rules;
}

function step(
  set: RuleSet,
  scopes: Match[],
  piece: string,
  language: string | undefined,
  only?: (rule: Rule) => boolean,
): Match[] {
  const inScope = (rules: readonly Rule[] | undefined): Match[] => {
    const found = rules ? within(scopes, only ? rules.filter(only) : rules) : [];
    return language ? found.filter(({ rule }) => isInLanguage(rule, language)) : found;
  };
  const loose = looseLabel(piece);
  let label = piece;
  let matches = inScope(set.byLabel.get(loose));
  const repeat = /^(.+)(~\d+)$/.exec(piece);
  if (repeat?.[1]) {
    const mark = repeat[2] === '~1' ? '' : repeat[2];
    const repeats = inScope(set.byLabel.get(looseLabel(repeat[1]))).filter(({ rule }) => repeatMark(rule) === mark);
    if (matches.length === 0) label = repeat[1];
    matches = [...matches, ...repeats];
  }
  if (matches.length === 0) matches = inScope(set.byAlias.get(loose));
  if (matches.length === 0 && loose.startsWith('§')) matches = inScope(set.byLabel.get(`paragraaf${loose.slice(1)}`));
  if (matches.length < 2) return matches;

  // A direct part is also named exactly by its piece of the IRI, or `onderdeel_1` would pass over
  // `onderdeel 1.` for the first dash under it.
  const segment = label.replaceAll(' ', '_');
  const exact = matches.filter(
    ({ rule, rank }) =>
      rule.id.replaceAll(' ', '_') === segment ||
      (rank.endsWith('0') && (rule.segment === segment || rule.segment === segment + repeatMark(rule))),
  );
  if (exact.length > 0) return exact;
  // Lists nest as `A.` and `a.`, so the letter as it was written goes before the other one.
  const bare = bareLabel(label.replaceAll('_', ' '));
  const sameCase = matches.filter(({ rule }) => lastWord(bareLabel(rule.id)) === lastWord(bare));
  return sameCase.length > 0 ? sameCase : matches;
}

const lastWord = (label: string): string => label.slice(label.lastIndexOf(' ') + 1);

export function isInLanguage(rule: Rule, language: string): boolean {
  return rule.language === undefined || rule.language.split('-')[0] === language.split('-')[0];
}

/** Those of the rules, given in document order, that lie under one of the scopes. */
function within(scopes: Match[], rules: readonly Rule[]): Match[] {
  const found = new Map<Rule, string>();
  for (const scope of scopes) {
    const last = lastUnder(scope.rule).order;
    for (let at = firstAfter(rules, scope.rule.order); at < rules.length; at++) {
      const rule = rules[at] as Rule;
      if (rule.order > last) break;
      if (isExplainedBelow(scope.rule, rule)) continue;
      const rank = scope.rank + (rule.parent === scope.rule ? '0' : '1');
      const known = found.get(rule);
      if (known === undefined || rank < known) found.set(rule, rank);
    }
  }
  return Array.from(found, ([rule, rank]) => ({ rule, rank }));
}

/** True if explanatory notes lie between a scope and a rule under it. */
function isExplainedBelow(scope: Rule, rule: Rule): boolean {
  let above = rule.parent;
  while (above && above !== scope && above.kind !== 'explanation') above = above.parent;
  return above !== scope;
}

function lastUnder(rule: Rule): Rule {
  let last = rule;
  for (let part = last.parts.at(-1); part; part = last.parts.at(-1)) last = part;
  return last;
}

function firstAfter(rules: readonly Rule[], order: number): number {
  let [low, high] = [0, rules.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((rules[middle] as Rule).order > order) high = middle;
    else low = middle + 1;
  }
  return low;
}

function notFound(set: RuleSet, scopes: Match[], piece: string): RuleNotFound {
  const [scope = set.root] = best(scopes);
  const nearest = nearestRules(scope, piece);
  const hint = nearest.length > 0 ? ` Nearest: ${nearest.map(({ id }) => id).join('; ')}.` : '';
  const held = set.header.method === 'cellarfmx4' ? 'annexes of this act' : 'the norm records of this version';
  const partial = set.header.partial ? ` Only ${held} are held, not its whole text.` : '';
  return new RuleNotFound(`${pathOf(set, scope)} has no "${piece}".${hint}${partial}`, piece, nearest);
}
