import { iri, literal, node, property, type Property } from '../model/description.js';
import type { SetHeader } from '../model/rule-set.js';
import { CPSV, METHODS, TERM } from '../model/terms.js';

export interface Publication {
  /** The id of the public service that publishes the text. */
  service: string;
  more?: Property[];
}

/** What every official rule set says about itself. */
export function setStatements(header: SetHeader, setIri: string, { service, more = [] }: Publication): Property[] {
  const dates = [
    [TERM.validFrom, header.validFrom],
    [TERM.validUntil, header.validUntil],
  ] as const;
  const publisher = node([
    property(TERM.type, iri(`${CPSV}PublicService`)),
    property(TERM.id, literal(service)),
    property(`${CPSV}produces`, iri(setIri)),
  ]);
  return [
    ...dates.flatMap(([term, date]) => (date ? [property(term, literal(date, undefined, TERM.date))] : [])),
    property(TERM.hasMethod, iri(`${METHODS}${header.method}`)),
    property(TERM.isOutputOf, publisher),
    ...more,
  ];
}
