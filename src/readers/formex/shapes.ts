import type { RuleKind } from '../../model/rule.js';
import { place } from '../xml/cells.js';
import { shapes, type Shape, type ShapeOf } from '../xml/dialect.js';
import { child, isEmpty, take, words, type XmlElement } from '../xml/element.js';
import { numbered, takeNumber } from '../xml/numbers.js';

/** A dash stays in the text. */
function takeLabel(word: string, element: XmlElement | undefined, name: string): string | undefined {
  const label = numbered(word, words(child(element, name)));
  if (label) takeNumber(element, name);
  return label;
}

const NUMBER = String.raw`(?:\d+(?:\.\d+)*[A-Za-z]?|[IVXLC]+[a-z]?|\p{Lu})`;
// `Section A` and, as Hungarian and Finnish have it, `I. FEJEZET`.
const NAME = String.raw`(?:\p{L}{3,} ${NUMBER}|${NUMBER}\.? \p{L}{3,})`;
const ONLY_NAME = new RegExp(`^${NAME}\\.?$`, 'u');
const NAME_AND_HEADING = new RegExp(String.raw`^(\p{L}{3,} ${NUMBER})(?:[.:]| [:—–-]) `, 'u');
const NUMBER_AND_HEADING = new RegExp(String.raw`^(${NUMBER}\.|\(?${NUMBER}\)) `, 'u');
const LONGEST_LABEL = 60;

/** Takes the label out of a `TITLE`; a line that holds more than the label stays whole as the heading. */
function labelOf(title: XmlElement | undefined, isLabel: (line: string) => boolean): string | undefined {
  const lines = child(title, 'TI');
  const point = takeLabel('onderdeel', child(lines, 'NP'), 'NO.P');
  if (point) return point;
  const line = words(child(lines, 'P'));
  if (line && isLabel(line)) return takeNumber(lines, 'P');
  return NAME_AND_HEADING.exec(line)?.[1] ?? numbered('onderdeel', NUMBER_AND_HEADING.exec(line)?.[1]);
}

function titled(kind: RuleKind, word: string, isLabel: (line: string) => boolean): ShapeOf {
  return (element) => {
    const title = take(element, 'TITLE');
    return { kind, word, label: labelOf(title, isLabel), heading: [title] };
  };
}

const isShort = (line: string): boolean => line.length <= LONGEST_LABEL && !NAME_AND_HEADING.test(line);

/** A section of an annex. One without a heading or number only groups text. */
function section(element: XmlElement): Shape | undefined {
  const title = take(element, 'TITLE');
  // `1. SCOPE` is point 1, but `1. SZAKASZ` above a second line is a label.
  const isLabel = (line: string): boolean =>
    ONLY_NAME.test(line) && (!NUMBER_AND_HEADING.test(line) || child(title, 'STI') !== undefined);
  const label = takeLabel('onderdeel', element, 'NO.GR.SEQ') ?? labelOf(title, isLabel);
  return title || label ? { kind: 'division', word: 'divisie', label, heading: [title] } : undefined;
}

function named(label: string): ShapeOf {
  return (element) => (isEmpty(element) ? undefined : { kind: 'division', label, word: label });
}

function item(holder: XmlElement | undefined, name: string): Shape {
  return { kind: 'item', label: takeLabel('onderdeel', holder, name), word: 'onderdeel' };
}

const HEADINGS = new Set(['TI', 'STI', 'TI.BLK', 'STI.BLK']);

/** A numbered point is a rule by itself, unless it is the content of an item, a recital or a heading. */
function point(element: XmlElement): Shape | undefined {
  const { parent } = element;
  const isFirst = child(parent, 'NP') === element;
  if (HEADINGS.has(parent?.name ?? '') || (isFirst && (parent?.name === 'ITEM' || parent?.name === 'CONSID'))) {
    return undefined;
  }
  return item(element, 'NO.P');
}

function recital(element: XmlElement): Shape {
  const label = takeLabel('overweging', child(element, 'NP'), 'NO.P')?.replace(/ \(?(\w+)[).]$/, ' $1');
  return { kind: 'division', label, word: 'overweging' };
}

/** `noot 7` for the id `E0007`. */
export function noteLabel(id: string | undefined): string | undefined {
  return numbered('noot', id?.replace(/^E0*(?=\d+$)/, ''));
}

function note(element: XmlElement): Shape | undefined {
  const { attributes, parent } = element;
  if (isEmpty(element)) return undefined;
  return { kind: 'note', label: noteLabel(attributes['NOTE.ID']), word: 'noot', unmarked: parent?.name === 'GR.NOTES' };
}

function article(element: XmlElement): Shape {
  const label = takeNumber(element, 'TI.ART');
  return { kind: 'article', label, word: 'ongenummerd artikel', heading: [take(element, 'STI.ART')] };
}

const intitule = named('Intitule');

export const FORMEX_SHAPES = shapes([
  ['TITLE', (element) => (/^(?:ACT|CONS\.DOC)$/.test(element.parent?.name ?? '') ? intitule(element) : undefined)],
  ['PREAMBLE', named('Aanhef')],
  ['TOC', named('Inhoudsopgave')],
  ['FINAL', named('Sluiting')],
  ['CONSID', recital],
  ['DIVISION', titled('division', 'divisie', () => true)],
  // An act or agreement is shaped only when it is attached to another.
  ['ANNEX CONS.ANNEX ACT AGR GENERAL', titled('annex', 'ongenummerde bijlage', isShort)],
  ['GR.SEQ', section],
  ['ARTICLE', article],
  ['PARAG', (element) => ({ kind: 'paragraph', label: takeLabel('lid', element, 'NO.PARAG'), word: 'lid' })],
  ['ITEM', (element) => item(child(element, 'NP'), 'NO.P')],
  ['NP', point],
  ['DLIST.ITEM', (element) => item(element, 'PREFIX')],
  ['TBL', (element) => ({ kind: 'table', word: 'table', heading: [take(element, 'TITLE')] })],
  ['ROW', ({ attributes }) => ({ kind: 'row', word: attributes.TYPE === 'HEADER' ? 'header' : 'row' })],
  // `COL` is the column of the printed table, also beside a merged cell.
  [
    'CELL',
    ({ attributes: { COL, COLSPAN, ROWSPAN } }) => ({
      kind: 'cell',
      label: numbered('column', COL),
      word: 'column',
      print: place(Number(COL), Number(COLSPAN), Number(ROWSPAN)),
    }),
  ],
  ['NOTE', note],
]);
