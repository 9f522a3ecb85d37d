import type { Rule, RuleKind } from './rule.js';

// The word for "article" and "annex" in the languages of treaties and of the Official Journal.
const ARTICLE =
  'artikel|aanwijzing|article|art\\.|articolo|artículo|artigo|articolul|artykuł|artikkel|artikla|artikolu|airteagal|' +
  'článek|článok|člen|članak|cikk|pants|straipsnis|член|άρθρο';
const ANNEX =
  'bijlage|annexe?|anhang|anlage|anexo|anexa|allegato|anness|bilaga?|liite|lisa|melléklet|pielikums|priedas|' +
  'příloha|príloha|priloga|prilog|załącznik|iarscríbhinn|приложение|παράρτημα|παραρτημα';

const ARTICLE_WORD = new RegExp(`^(?:${ARTICLE})(?: |$|(?=\\d))| (?:${ARTICLE})$`, 'iu');
const ANNEX_WORD = new RegExp(`^(?:${ANNEX})(?: |$)| (?:${ANNEX})$`, 'iu');

// `Artikel 10 Bis` and `Artikel 10 III` are other articles than `Artikel 10`.
const NUMBER_SUFFIX =
  /^(?:bis|ter|quater|\p{L}*(?:quin|sex|sept|oct|no[nv]|d[ei]c|vic)\p{L}*ies|[ivxl]+|(\p{L})\1+)$/iu;

const NUMBER_AND_HEADING = /^(\d\S*?)(?::? (?:[-–:] )?|[.:])[([]?(\p{Lu}\p{L}{2,}|(?:De|In|Op|Te) )/u;

const KIND_BY_WORD = new Map<string, RuleKind>([
  ['lid', 'paragraph'],
  ['onderdeel', 'item'],
  ['table', 'table'],
  ['row', 'row'],
  ['header', 'row'],
  ['footer', 'row'],
  ['column', 'cell'],
  ['tekst', 'text'],
  ['noot', 'note'],
  ['verdrag', 'document'],
  ['verdragtekst', 'document'],
]);

/** The kind that an id shows by itself. RDF carries the kind only where it is another one. */
export function kindOfLabel(label: string): RuleKind {
  const space = label.indexOf(' ');
  const known = space > 0 ? KIND_BY_WORD.get(label.slice(0, space).toLowerCase()) : undefined;
  if (known) return known;
  if (ARTICLE_WORD.test(label)) return 'article';
  return ANNEX_WORD.test(label) ? 'annex' : 'division';
}

/** One line with single spaces, no-break spaces included. */
export function oneLine(text: string): string {
  return /[^\S ]| {2}/.test(text) ? text.replace(/\s+/g, ' ').trim() : text.trim();
}

/**
 * What is left of a label when spaces, `_`, case, brackets and a final dot do not count.
 * Between two digits they do count: `Artikel 1 1` is not `Artikel 11`.
 */
export function looseLabel(label: string): string {
  // As most are: `Artikel_20`, `Artikel 8:36c`, `onderdeel a.`.
  const plain = /^([A-Za-z]+)[ _]([\dA-Za-z]+(?:[.:][\dA-Za-z]+)?)\.?$/.exec(label);
  if (plain) return `${plain[1]}${plain[2]}`.toLowerCase();
  return label
    .normalize('NFC')
    .toLowerCase()
    .replaceAll('º', '°')
    .replace(/[\s_()[\]]+/g, ' ')
    .replace(/(?<!\d) | (?!\d)/g, '')
    .replace(/(?<!\.)\.+$/, '');
}

/** A label without the punctuation around its number: `onderdeel (a)` and `onderdeel a.` give `onderdeel a`. */
export function bareLabel(label: string): string {
  const bare = label.replace(/(?<!\.)\.+$/, '').replace(/(^| )\(?([^ ()]+)\)$/, '$1$2');
  // Until nothing is left to strip, or `1.)` would take the label of its sibling `1.` for its address.
  return bare !== label && /[^. ]/.test(bare) ? bareLabel(bare) : label;
}

/** The number that a rule is cited by: `420bis` for `Artikel 420bis`, `a` for `onderdeel a.`. */
export function numberOf(rule: Pick<Rule, 'id' | 'kind'>): string {
  if (rule.kind === 'annex') return bareLabel(rule.id.replace(ANNEX_WORD, ''));
  if (rule.kind !== 'article') return bareLabel(rule.id.replace(/^(?:lid|onderdeel) /i, ''));
  const number = rule.id.replace(ARTICLE_WORD, '');
  // Local regulations often put the heading in the label: `Artikel 2 Reikwijdte`.
  const [, before = number, word = ''] = NUMBER_AND_HEADING.exec(number) ?? [];
  return bareLabel(NUMBER_SUFFIX.test(word) ? number : before.replace(/ ?:$/, '')) || rule.id;
}

/** Another name that people use for a rule; it counts only where no label fits. */
export function aliasOf(rule: Rule): string | undefined {
  if (rule.kind === 'division') return rule.id.startsWith('§') ? `Paragraaf ${rule.id.slice(1)}` : undefined;
  // Local regulations mark up paragraphs as list items, and items as paragraphs.
  if (rule.kind === 'paragraph' && rule.id.startsWith('onderdeel ')) return `lid ${numberOf(rule)}`;
  if (rule.kind === 'item' && rule.id.startsWith('lid ')) return `onderdeel ${numberOf(rule)}`;
  if (rule.kind !== 'article') return undefined;
  if (ARTICLE_WORD.test(rule.id) && !/^artikel /i.test(rule.id)) return undefined;
  const alias = `Artikel ${numberOf(rule)}`;
  return alias === rule.id ? undefined : alias;
}
