import { peek } from '../decode.js';
import type { Piece } from '../reader.js';
import { detach } from '../strings.js';
import { child, children, words, type XmlElement } from '../xml/element.js';

/** The place of a file in its publication, from its `BIB.INSTANCE`. */
export function pieceOf(root: string, bib: XmlElement | undefined): Piece | undefined {
  const publication = child(bib, 'DOCUMENT.REF')?.attributes.FILE?.trim();
  if (!publication) return undefined;
  const sequence = words(child(bib, 'NO.SEQ'));
  const page = words(child(bib, 'PAGE.FIRST'));
  return {
    publication: detach(publication),
    sequence: detach(sequence),
    page: page && detach(page.padStart(4, '0') + (words(child(bib, 'PAGE.SEQ')) || '1').padStart(2, '0')),
    isAnnex: root === 'ANNEX' || (root !== 'CONS.ACT' && sequence.includes('.')),
    includes: children(child(bib, 'INCLUSIONS'), 'INCL.ELEMENT').flatMap((one) => {
      const name = includedFile(one);
      return name ? [detach(name)] : [];
    }),
  };
}

/** The same for an annex that is not well-formed, so that its act does not pass for whole. */
export function pieceOfDamaged(start: Buffer): Piece | undefined {
  const text = peek(start);
  const publication = /<ANNEX[\s>]/.test(text) && /<DOCUMENT\.REF\s+FILE\s*=\s*["']([^"']+)["']/.exec(text)?.[1];
  if (!publication) return undefined;
  const sequence = /<NO\.SEQ>\s*([\d.]+)\s*</.exec(text)?.[1] ?? '';
  return { publication: detach(publication), sequence: detach(sequence), page: '', isAnnex: true, includes: [] };
}

/** The Formex file, not an image, that an element includes. */
export function includedFile({ name, attributes }: XmlElement): string | undefined {
  return name === 'INCL.ELEMENT' && attributes.TYPE?.startsWith('FORMEX') ? attributes.FILEREF : undefined;
}

/** The issue and page in a name such as `L_2011334EN.01002602.xml`. */
export function officialName(name: string): { issue: string; page: string } | undefined {
  const [, issue, page] = /(?:^|\/)([^/.]+)\.(?:\d\d)?(\d{6})(?:\.doc)?(?:\.fmx)?\.xml$/i.exec(name) ?? [];
  return issue && page ? { issue, page } : undefined;
}

/** True if a file is the one that another includes as `wanted`. A download often has another name, but the same page. */
export function isIncludedAs(wanted: string, name: string, piece: Piece | undefined): boolean {
  return `/${name}`.endsWith(`/${wanted}`) || (piece !== undefined && officialName(wanted)?.page === piece.page);
}

export function isWithin(inner: Piece | undefined, outer: Piece | undefined): boolean {
  return inner !== undefined && outer !== undefined && inner.sequence.startsWith(`${outer.sequence}.`);
}
