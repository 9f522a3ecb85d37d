import { looseLabel, oneLine } from '../../model/labels.js';
import type { RuleKind, RuleStatus } from '../../model/rule.js';
import { placeOfEntry } from '../xml/cells.js';
import { shapes, type Shape, type ShapeOf } from '../xml/dialect.js';
import { child, take, words, type XmlElement } from '../xml/element.js';
import { numbered, takeNumber } from '../xml/numbers.js';

const STATUSES = new Map<string | undefined, RuleStatus>([
  ['vervallen', 'repealed'],
  ['nogniet', 'not-yet-in-force'],
]);

export const statusOf = (element: XmlElement): RuleStatus | undefined => STATUSES.get(element.attributes.status);

const NUMBERING = ['label', 'nr'];

function headed(kind: RuleKind, word: string): ShapeOf {
  return (element) => {
    const kop = take(element, 'kop');
    const given = oneLine(element.attributes.label ?? '');
    // Where the heading says more than the attribute, as in `3 t/m 5`, it stays in the title.
    const isCovered = (name: string): boolean => looseLabel(given).includes(looseLabel(words(child(kop, name))));
    const names = !given || NUMBERING.every(isCovered) ? NUMBERING : [];
    const spelled = names.map((name) => takeNumber(kop, name)).join(' ');
    const label = given || spelled.trim();
    return { kind, label, word, heading: [kop], status: statusOf(element) };
  };
}

function named(label: string, kind: RuleKind = 'division'): ShapeOf {
  return (element) => ({ kind, label, word: label, heading: [take(element, 'kop')], status: statusOf(element) });
}

function paragraph(element: XmlElement): Shape {
  const label = numbered('lid', takeNumber(element, 'lidnr'));
  return { kind: 'paragraph', label, word: 'lid', status: statusOf(element), beforeTable: true };
}

function item(element: XmlElement): Shape {
  const label = numbered('onderdeel', takeNumber(element, 'li.nr') || element.attributes.nr);
  return { kind: 'item', label, word: 'onderdeel', status: statusOf(element), beforeTable: element.name === 'li' };
}

/** Unlike a bullet, the `*` of a note is its name. */
function note(element: XmlElement): Shape {
  const mark = takeNumber(element, 'noot.nr');
  return { kind: 'note', label: mark && `noot ${mark}`, word: 'noot' };
}

const ROW_WORDS = new Map([
  ['thead', 'header'],
  ['tfoot', 'footer'],
]);

// The words for what has no number cannot be mistaken for a label that the law itself gives.
const division = headed('division', 'divisie');
const article = headed('article', 'ongenummerd artikel');

export const BWB_SHAPES = shapes([
  [
    'boek deel titeldeel hoofdstuk afdeling paragraaf sub-paragraaf divisie circulaire.divisie wijzig-divisie',
    division,
  ],
  ['artikel wijzig-artikel', article],
  ['enig-artikel', (element) => ({ ...article(element), label: 'Enig artikel' }) as Shape],
  ['bijlage', headed('annex', 'Bijlage')],
  ['lid wijzig-lid', paragraph],
  ['li definitie-item specificatie-item', item],
  ['table', (element) => ({ kind: 'table', word: 'table', heading: [take(element, 'title')], beforeTable: true })],
  ['row', (element) => ({ kind: 'row', word: ROW_WORDS.get(element.parent?.name ?? '') ?? 'row' })],
  ['entry entrytbl', (element) => ({ kind: 'cell', word: 'column', print: placeOfEntry(element) })],
  ['noot', note],
  ['intitule', named('Intitule')],
  ['aanhef circulaire.aanhef', named('Aanhef')],
  ['wetsluiting regeling-sluiting circulaire-sluiting bijlage-sluiting', named('Sluiting')],
  ['artikel.toelichting', named('Toelichting')],
  ['nota-toelichting', named('Toelichting', 'explanation')],
  ['officiele-inhoudsopgave', named('Inhoudsopgave')],
  [
    'verdrag',
    (element) => ({
      kind: 'document',
      label: numbered('Verdrag', element.language),
      word: 'Verdrag',
      status: statusOf(element),
    }),
  ],
  [
    'verdragtekst',
    (element) => ({
      kind: 'document',
      word: 'Verdragtekst',
      heading: [take(element, 'kop')],
      status: statusOf(element),
    }),
  ],
]);
