import { findRule, RuleNotFound, type Found } from '../model/find-rule.js';
import { looseLabel, numberOf } from '../model/labels.js';
import type { RuleSet } from '../model/rule-set.js';
import { ancestor, walk, type Rule, type RuleKind } from '../model/rule.js';
import { JURICONNECT_KEYS } from './juriconnect.js';
import type { Reference, Step } from './reference.js';

/** The labels that a key can stand for, beside its usual one. `_` is its value. */
const OTHER_LABELS: Readonly<Record<string, string[]>> = {
  artikel: ['Aanwijzing _'],
  bijlage: ['Annex _', 'Tabel _'],
  boek: ['_ Boek'],
  deel: ['_ Deel', 'Part _'],
  titeldeel: ['Titel _', '_ Titel', 'Title _'],
  hoofdstuk: ['_ Hoofdstuk', 'Chapter _'],
  afdeling: ['_ Afdeling', 'Section _'],
  paragraaf: ['§ _'],
  'sub-paragraaf': ['Subparagraaf _', 'Sub-paragraaf _', '§ _'],
  verdragsonderdeel: ['Verdragtekst _'],
  enig: ['Enig artikel'],
  o: ['onderdeel _°'],
  nummer: ['onderdeel _', 'onderdeel _°'],
};
const KIND_OF_KEY: Readonly<Record<string, RuleKind>> = { artikel: 'article', bijlage: 'annex' };
const DIVISION_KEYS = new Set(['deel', 'titeldeel', 'hoofdstuk', 'afdeling', 'paragraaf', 'sub-paragraaf']);

/** The rule that a reference names: the one that carries its Juriconnect string, else the one whose labels fit. */
export function findSteps(set: RuleSet, { steps, juriconnect, language }: Reference): Found {
  const carriers = juriconnect ? set.byJuriconnect?.get(juriconnect) : undefined;
  const [rule, ...others] = carriers?.filter((one) => !language || one.language === language) ?? [];
  if (rule) return { rule, others };
  const found = matchLabels(set, steps, language);
  // A lone label is how addresses are written, and those start at the article also in an annex.
  const at = steps.findIndex(({ key }) => key === 'artikel');
  const isCited =
    at >= 0 && (at > 0 || !steps[at]?.label) && steps.slice(0, at).every(({ key = '' }) => DIVISION_KEYS.has(key));
  const annex = isCited ? ancestor(found.rule, ({ kind }) => kind === 'annex') : undefined;
  if (!annex) return found;
  const piece = `Artikel ${steps[at]?.value}`;
  throw new RuleNotFound(
    `${set.header.id} has such an "${piece}" only in ${annex.id}, which the reference does not name.`,
    piece,
    [found.rule],
  );
}

function matchLabels(set: RuleSet, steps: readonly Step[], language: string | undefined): Found {
  try {
    return follow(set, steps, language);
  } catch (error) {
    // An article keeps its number when the chapters around it change.
    const at = steps.findIndex(({ key = '' }) => !DIVISION_KEYS.has(key));
    const isNumbered = error instanceof RuleNotFound && at > 0 && steps[at]?.key === 'artikel';
    const article = isNumbered ? attempt(() => follow(set, steps.slice(at, at + 1), language)) : undefined;
    if (!article || !set.anchors.has(article.rule)) throw error;
    return follow(set, steps.slice(at), language);
  }
}

function attempt(find: () => Found): Found | undefined {
  try {
    return find();
  } catch (error) {
    if (error instanceof RuleNotFound) return undefined;
    throw error;
  }
}

function follow(set: RuleSet, steps: readonly Step[], language: string | undefined): Found {
  const pieces: string[] = [];
  let found: Found = { rule: set.root, others: [] };
  for (const step of steps) {
    const above = found.rule;
    const fitting = (labels: string[]): { label: string; next: Found }[] =>
      labels
        .filter((label) => isLabel(set, label))
        .flatMap((label) => {
          const next = attempt(() => findRule(set, [...pieces, label], language));
          return next ? [{ label, next }] : [];
        });
    const labels = labelsOf(step);
    const isItem = step.key === 'o' || step.key === 'nummer';
    let fits = fitting(isItem ? labels : labels.slice(0, 1));
    if (fits.length === 0 && !isItem) fits = fitting(labels.slice(1));
    if (fits.length === 0) fits = fitting(byNumber(above, step));
    const best = (isItem ? fits.find(({ next }) => next.rule.parent === above) : undefined) ?? fits[0];
    pieces.push(best?.label ?? labels[0] ?? '');
    found = best?.next ?? findRule(set, pieces, language);
  }
  return found;
}

/** Spares a search that would fail, and look for the nearest labels in vain. */
function isLabel({ byLabel, byAlias }: RuleSet, label: string): boolean {
  const loose = looseLabel(label);
  return byLabel.has(loose) || byAlias.has(loose) || label.includes('~');
}

function labelsOf({ key, value = '', label }: Step): string[] {
  if (!key) return [label ?? ''];
  const forms = [`${JURICONNECT_KEYS.get(key) ?? key} _`, ...(OTHER_LABELS[key] ?? [])];
  const labels = forms.map((form) => form.replace('_', () => value.replaceAll('_', ' ')).trim());
  // `4e` is how 4° is often typed.
  if (key === 'o' && /^\d+e$/.test(value)) labels.push(`onderdeel ${value.slice(0, -1)}°`);
  return label ? [...labels, label] : labels;
}

/** The labels of what has this number under another word: an article in another language, a paragraph set as a list. */
function byNumber(above: Rule, { key = '', value = '' }: Step): string[] {
  const isItemList = key === 'lid' && above.kind === 'article' && above.parts.every(({ kind }) => kind !== 'paragraph');
  const kind = isItemList ? 'item' : KIND_OF_KEY[key];
  if (!kind) return [];
  const rules = isItemList
    ? above.parts
    : [...walk(above)].filter((rule) => !ancestor(rule, (one) => one.kind === 'explanation'));
  const wanted = looseLabel(value);
  return [
    ...new Set(rules.filter((rule) => rule.kind === kind && looseLabel(numberOf(rule)) === wanted).map(({ id }) => id)),
  ];
}
