import { layouts, type Dialect } from '../xml/dialect.js';
import type { XmlElement } from '../xml/element.js';
import { formexHeader } from './header.js';
import { includedFile } from './piece.js';
import { FORMEX_SHAPES, noteLabel } from './shapes.js';
import { spell } from './text.js';

/** An article inside an article, or a paragraph inside a paragraph or item, is an amendment that lacks its `QUOT.S`. */
function isQuote({ name, parent }: XmlElement): boolean {
  if (name !== 'ARTICLE' && name !== 'PARAG') return name === 'QUOT.S';
  let isNested = name === 'ARTICLE';
  for (let above = parent; above; above = above.parent) {
    if (above.name === 'ARTICLE') return isNested;
    isNested ||= above.name === 'PARAG' || above.name === 'NP';
  }
  return false;
}

function marker(element: XmlElement): string | undefined {
  const { name, attributes, children } = element;
  if (name === 'NOTE') return ` [${noteLabel(attributes['NOTE.REF']) ?? 'noot'}]`;
  if (name !== 'INCL.ELEMENT') return undefined;
  if (!includedFile(element)) return `[${['afbeelding', attributes.FILEREF].filter(Boolean).join(' ')}]`;
  return children.every((one) => typeof one === 'string') ? `[ontbrekend bestand ${attributes.FILEREF}]` : undefined;
}

function reference({ name, attributes }: XmlElement): string | undefined {
  return name === 'LINK' && /^https?:\/\//.test(attributes.URI ?? '') ? attributes.URI : undefined;
}

/** Law of the European Union in Formex 4: an act, a consolidation, or a file that is attached to one. */
export const formex: Dialect = {
  roots: ['ACT', 'CONS.ACT', 'ANNEX', 'AGR', 'GENERAL'],
  skipped: new Set(['GR.CORRIG', 'GR.MOD.ACT', 'INFO.PROD', 'LOC.NOTES']),
  isQuote,
  keptInQuotes: new Set(['NOTE', 'TBL', 'ROW', 'CELL']),
  spell,
  inclusion: includedFile,
  layouts: layouts({
    inline:
      'HT FT DATE LINK REF.DOC REF.DOC.OJ REF.DOC.ECR REF.DOC.SE NO.CASE NO.ECLI NOTE IE ANONYMOUS ' +
      'EXPR FRACTION DIVIDEND DIVISOR EXPONENT IND ROOT DEGREE',
    superscript: 'sup',
    spaced: 'FORMULA OP.CMP OP.MATH ADDR ITEM.REF',
    lead: 'NO.P NO.PARAG NO.GR.SEQ NO.ITEM PREFIX TERM',
    opening: 'QUOT.START',
    closing: 'QUOT.END',
    block:
      'P TXT ALINEA PARAG ARTICLE TI.ART STI.ART NP ITEM LIST DLIST DLIST.ITEM DEFINITION ' +
      'QUOT.S TITLE TI STI GR.SEQ DIVISION ANNOTATION GR.ANNOTATION ADDR.S BR',
  }),
  // The preamble opens with the name of the institution, which the header needs.
  body: new Set(['GR.VISA', 'GR.CONSID', 'PREAMBLE.FINAL', 'ENACTING.TERMS', 'CONTENTS']),
  header: formexHeader,
  shape: (element) => FORMEX_SHAPES.get(element.name)?.(element),
  reference,
  marker,
};
