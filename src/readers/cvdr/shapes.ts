import { kindOfLabel, numberOf, oneLine } from '../../model/labels.js';
import type { RuleKind } from '../../model/rule.js';
import { BWB_SHAPES, statusOf } from '../bwb/shapes.js';
import { shapes, type Shape, type ShapeOf } from '../xml/dialect.js';
import { child, isEmpty, take, words, type XmlElement } from '../xml/element.js';
import { numbered, takeNumber } from '../xml/numbers.js';
import { arrangeParagraphs } from './paragraphs.js';

/** The heading as one line, however the editor spread it over `label`, `nr` and `titel`. */
function lineOf(kop: XmlElement | undefined, names = ['label', 'nr', 'titel']): string {
  return oneLine(names.map((name) => words(child(kop, name))).join(' '));
}

const EXPLANATION = '(?:(?:algemene|artikels?gewijze|nota(?: van)?)[ -])?toelichting';
const EXPLAINING_ANNEX = new RegExp(`^(?:bijlage\\b.{0,8}?)?${EXPLANATION}\\b`, 'i');
const EXPLAINING_DIVISION = new RegExp(`^${EXPLANATION}(?:$| (?:op|bij|per|behorende?|artikels?gewijs)\\b)`, 'i');

/** Explanatory notes have an element of their own, but as often stand in an annex or a last chapter. */
function isExplanation({ name }: XmlElement, kop: XmlElement | undefined): boolean {
  if (name === 'nota-toelichting') return true;
  return (name === 'bijlage' ? EXPLAINING_ANNEX : EXPLAINING_DIVISION).test(lineOf(kop));
}

function article(element: XmlElement): Shape {
  const kop = take(element, 'kop');
  const given = oneLine(element.attributes.label ?? '');
  const spelled = lineOf(kop, ['label', 'nr']);
  let label: string | undefined = given || spelled;
  if (/^(?:artikel)?$/i.test(label)) label = articleIn(lineOf(kop));
  if (!given || given === spelled) for (const name of ['label', 'nr']) takeNumber(kop, name);
  const shape = { label, word: 'ongenummerd artikel', heading: [kop], status: statusOf(element) };
  return { ...shape, kind: 'article', arrange: arrangeParagraphs };
}

/** `Artikel 3` for a title such as `Artikel 3. Begrippen`. */
function articleIn(line: string): string | undefined {
  if (kindOfLabel(line) !== 'article') return undefined;
  const number = numberOf({ id: line, kind: 'article' });
  return /^(?:\d[\w.:]*|[IVXL]+)$/.test(number) ? `Artikel ${number}` : undefined;
}

const NUMBER = String.raw`(\d+(?:[.:]\d+)*[a-zA-Z]?|[IVXL]+|[A-Z])`;
const NUMBERED_HEADING = new RegExp(
  String.raw`^(?:(hoofdstuk|afdeling|paragraaf|titel|deel|bijlage|§)(?: |(?=\d)))?${NUMBER}(?:$|[.:](?!\d)| )`,
  'i',
);

/** `Hoofdstuk 2` for `2.Hard rijden` or `Hoofdstuk 2 Hard rijden`; `word` is what the element says that it is. */
function divisionIn(line: string, word: string | undefined): string | undefined {
  const [whole = '', own, number = ''] = NUMBERED_HEADING.exec(line) ?? [];
  // Without a word before it, only `2.` or `2.1` is surely a number: `65 jaar en ouder` is a heading.
  const isNumber = own ? !/^[a-z]/.test(number) : /^\d/.test(number) && /[.:]/.test(whole);
  if (!isNumber || /^(?:bis|ter|[a-z])(?!\p{L})/iu.test(line.slice(whole.length).trimStart())) return undefined;
  return [own ?? word, number].filter(Boolean).join(' ');
}

function division(kind: RuleKind, word?: string): ShapeOf {
  return (element) => {
    if (isEmpty(element)) return undefined;
    const kop = child(element, 'kop');
    const explains = isExplanation(element, kop);
    // Some editors put every article in a `paragraaf` or a `divisie`.
    if (!explains && /^artikel \d/i.test(lineOf(kop)) && (element.name === 'paragraaf' || element.name === 'divisie')) {
      return article(element);
    }
    take(element, 'kop');
    const shape = { kind: explains ? 'explanation' : kind, heading: [kop], status: statusOf(element) } as const;
    if (element.name === 'nota-toelichting') return { ...shape, label: 'Toelichting', word: 'Toelichting' };
    const label = oneLine(element.attributes.label ?? '') || labelIn(kop, word) || (explains ? 'Toelichting' : '');
    return { ...shape, label, word: kind === 'annex' ? 'ongenummerde bijlage' : 'divisie' };
  };
}

function labelIn(kop: XmlElement | undefined, word: string | undefined): string | undefined {
  const number = words(child(kop, 'nr'));
  if (/^\S*[\p{L}\p{N}]\S*$/u.test(number)) {
    return oneLine(`${takeNumber(kop, 'label') || (word ?? '')} ${takeNumber(kop, 'nr').replace(/:$/, '')}`);
  }
  const line = lineOf(kop);
  const label = divisionIn(line, word) ?? (/^bijlage:?$/i.test(words(child(kop, 'label'))) ? 'Bijlage' : undefined);
  if (label === lineOf(kop, ['label', 'nr'])) for (const name of ['label', 'nr']) takeNumber(kop, name);
  return label;
}

/** The schema demands these elements, so many files have them empty. */
const unlessEmpty: ShapeOf = (element) => (isEmpty(element) ? undefined : BWB_SHAPES.get(element.name)?.(element));

function listed(element: XmlElement): Shape | undefined {
  const shape = BWB_SHAPES.get(element.name)?.(element);
  if (!shape) return undefined;
  // A number that was typed into the text goes before the position, which may be another.
  shape.label ??= numbered(shape.word, /^(?:\d{1,2}[a-z]?|[a-z])[.)](?= )/.exec(words(child(element, 'al')))?.[0]);
  // `arrangeParagraphs` takes this back if the article turns out to hold a plain list.
  const isInArticle = element.parent?.parent?.name === 'artikel';
  if (isInArticle && /^onderdeel \d+[a-z]?[.)]?$/.test(shape.label ?? '')) shape.kind = 'paragraph';
  return shape;
}

export const CVDR_SHAPES: ReadonlyMap<string, ShapeOf> = new Map([
  ...BWB_SHAPES,
  ...shapes([
    ['deel', division('division', 'Deel')],
    ['titeldeel', division('division', 'Titel')],
    ['hoofdstuk', division('division', 'Hoofdstuk')],
    ['afdeling', division('division', 'Afdeling')],
    ['paragraaf', division('division', 'Paragraaf')],
    ['sub-paragraaf divisie nota-toelichting', division('division')],
    ['bijlage', division('annex', 'Bijlage')],
    ['artikel', article],
    ['lid li', listed],
    ['intitule aanhef regeling-sluiting', unlessEmpty],
  ]),
]);
