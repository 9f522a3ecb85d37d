import { iri, literal, property, type Property } from '../model/description.js';
import { isIsoDate } from '../model/dates.js';
import { CPRMV, DCT, TERM } from '../model/terms.js';
import type { Element } from '../readers/xml/document.js';

const CITING = /^cprmv:(?:extends|isBasedOn\d*)$/;

/** The references to the law that an element carries, as they are written. */
export function citationsOf({ attributes }: Element): string[] {
  return Object.entries(attributes).flatMap(([name, value]) => (CITING.test(name) && value?.trim()) || []);
}

/** Free text has no IRI. */
export function citedIri(citation: string): string | undefined {
  if (/^https?:\/\//i.test(citation)) return citation;
  if (/^CVDR\d/i.test(citation)) return `https://lokaleregelgeving.overheid.nl/${citation}`;
  return /^(?:BWB[RVW]\d|jci1\.|1\.\d+:)/i.test(citation) ? `https://wetten.overheid.nl/${citation}` : undefined;
}

export function citationStatements(element: Element): Property[] {
  return citationsOf(element).map((citation) => {
    const target = citedIri(citation);
    return target ? property(TERM.isBasedOn, iri(target)) : property(`${DCT}source`, literal(citation));
  });
}

/** A `cprmv:` attribute as a statement. A date that is none stays text, so that it is neither lost nor trusted. */
export function attributeStatement(name: string, value: string): Property {
  const datatype = /^valid(?:From|Until)$/.test(name) && isIsoDate(value) ? TERM.date : undefined;
  return property(CPRMV + name, literal(value, /^(?:note|title|description)$/.test(name) ? 'nl' : undefined, datatype));
}

export const isCiting = (attribute: string): boolean => CITING.test(attribute);
