import { iri, literal, node, property, type Property, type Value } from '../model/description.js';
import { OFFICIAL, textPath } from '../model/official-urls.js';
import type { SetHeader } from '../model/rule-set.js';
import { CPRMV, CPSV, METHODS, PROV, TERM } from '../model/terms.js';

export const TOOI = 'https://identifier.overheid.nl/tooi';
export const OWMS = 'http://standaarden.overheid.nl/owms/terms/';
export const CELEX = 'http://publications.europa.eu/resource/celex/';

/** The official file of a BWB or CVDR version. */
export const repositoryFile = (id: string): string => OFFICIAL.repository + textPath(id);

export interface Publication {
  /** The id of the public service that publishes the text. */
  service: string;
  /** Who made the law, if the text says so. */
  authority?: Value | undefined;
  /** The IRI of what the rules were read from. */
  source?: string | undefined;
  more?: Property[];
}

/** What every official rule set says about itself. */
export function setStatements(header: SetHeader, setIri: string, publication: Publication): Property[] {
  const { service, authority, source, more = [] } = publication;
  const dates = [
    [TERM.validFrom, header.validFrom],
    [TERM.validUntil, header.validUntil],
  ] as const;
  const publisher = node([
    property(TERM.type, iri(`${CPSV}PublicService`)),
    property(TERM.id, literal(service)),
    ...(authority ? [property(`${CPRMV}providedBy`, node([property(`${OWMS}authority`, authority)]))] : []),
    property(`${CPSV}produces`, iri(setIri)),
  ]);
  return [
    ...dates.flatMap(([term, date]) => (date ? [property(term, literal(date, undefined, TERM.date))] : [])),
    property(TERM.hasMethod, iri(`${METHODS}${header.method}`)),
    property(TERM.isOutputOf, publisher),
    ...(source ? [property(`${PROV}wasDerivedFrom`, iri(source))] : []),
    ...more,
  ];
}
