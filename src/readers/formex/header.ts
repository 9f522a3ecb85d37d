import { dayAfter, isIsoDate } from '../../model/dates.js';
import { literal } from '../../model/description.js';
import { SourceError } from '../../model/errors.js';
import type { SetHeader } from '../../model/rule-set.js';
import { isCelex } from '../../model/set-id.js';
import { CELEX } from '../set-statements.js';
import { detach } from '../strings.js';
import type { XmlHeader } from '../xml/dialect.js';
import { child, take, words, type XmlElement } from '../xml/element.js';
import { celexOf } from './celex.js';
import { pieceOf } from './piece.js';
import { lineOf } from './text.js';

const SERVICE = 'https://eur-lex.europa.eu/';

/** Identifies an act, a consolidation or an annex, and takes its bibliographic elements out of the text. */
export function formexHeader(root: XmlElement): XmlHeader {
  const document = child(root, 'CONS.DOC') ?? root;
  const bib = take(document, 'BIB.INSTANCE');
  take(document, 'FAM.COMP');
  const piece = pieceOf(root.name, bib);
  const code = words(child(bib, 'LG.DOC')).toLowerCase();
  const language = /^[a-z]{2}$/.test(code) ? detach(code) : undefined;
  const title = child(document, 'TITLE');

  const version = root.name === 'CONS.ACT' ? consolidation(child(root, 'INFO.CONSLEG')) : undefined;
  const celex = version?.id ?? (root.name === 'ACT' && !piece?.isAnnex ? celexOf(bib, title, language) : undefined);
  const id = celex ?? piece?.publication.replace(/(?:\.doc)?(?:\.fmx)?\.xml$/i, '');
  if (!id)
    throw new SourceError(`<${root.name}> has neither a type, year and number nor a DOCUMENT.REF to name it by.`);

  const header: SetHeader = {
    id: detach(id),
    title: (!piece?.isAnnex && detach(lineOf(child(title, 'TI')))) || undefined,
    validFrom: version?.validFrom ?? dateOf(child(bib, 'DATE')?.attributes.ISO),
    validUntil: version?.validUntil,
    language,
    method: 'cellarfmx4',
    partial: piece?.isAnnex || undefined,
  };
  const author = lineOf(child(child(document, 'PREAMBLE'), 'PREAMBLE.INIT')).replace(/[\s,—–-]{1,4}$/, '');
  const authority = author ? literal(detach(author), language) : undefined;
  return { header, language, piece, publication: { service: SERVICE, authority, source: celex && CELEX + header.id } };
}

function consolidation(info: XmlElement | undefined): Pick<SetHeader, 'id' | 'validFrom' | 'validUntil'> {
  const { 'CONSLEG.REF': act = '', 'START.DATE': start = '', 'END.DATE': end } = info?.attributes ?? {};
  const validFrom = dateOf(start);
  if (!isCelex(`0${act.trim()}`) || !validFrom) {
    throw new SourceError('INFO.CONSLEG needs a CONSLEG.REF such as 2016R0679 and a START.DATE such as 20160504.');
  }
  const lastDay = end?.startsWith('9999') ? undefined : dateOf(end);
  const id = `0${act.trim().toUpperCase()}-${validFrom.replaceAll('-', '')}`;
  return { id, validFrom, validUntil: lastDay && dayAfter(lastDay) };
}

function dateOf(text = ''): string | undefined {
  const date = text.trim().replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  return isIsoDate(date) ? detach(date) : undefined;
}
