import type { Description } from '../model/description.js';
import { CprmvError } from '../model/errors.js';
import { writeCprmvJson } from './cprmv-json.js';
import { writeJsonLd } from './json-ld.js';
import { writeNQuads } from './nquads.js';
import { writeRdfXml } from './rdf-xml.js';
import { writeTurtle } from './turtle.js';

export interface Format {
  name: string;
  mediaType: string;
  contentType: string;
  write(description: Description): Promise<Buffer>;
}

function format(name: string, mediaType: string, write: Format['write'], parameter = '; charset=utf-8'): Format {
  return { name, mediaType, contentType: mediaType + parameter, write };
}

export const CPRMV_JSON = format('cprmv-json', 'application/json', writeCprmvJson);

/** Of the formats with one media type, `Accept` chooses the first. */
export const RDF_FORMATS: readonly Format[] = [
  format('json-ld', 'application/ld+json', (graph) => writeJsonLd(graph, 'nested'), ''),
  format('turtle', 'text/turtle', (graph) => writeTurtle(graph, 'nested')),
  format('ttl', 'text/turtle', (graph) => writeTurtle(graph, 'nested')),
  format('turtle2', 'text/turtle', (graph) => writeTurtle(graph, 'flat')),
  format('n3', 'text/n3', (graph) => writeTurtle(graph, 'nested')),
  format('xml', 'application/rdf+xml', writeRdfXml),
  format('nquads', 'application/n-quads', writeNQuads, ''),
];

export const FORMATS: readonly Format[] = [CPRMV_JSON, ...RDF_FORMATS];

export const EXPANDED_PROFILE = 'http://www.w3.org/ns/json-ld#expanded';
export const EXPANDED_JSON_LD = format(
  'json-ld',
  'application/ld+json',
  (graph) => writeJsonLd(graph, 'expanded'),
  `; profile="${EXPANDED_PROFILE}"`,
);

export function formatNamed(name: string, among: readonly Format[] = FORMATS): Format {
  const found = among.find((one) => one.name === name.toLowerCase());
  if (found) return found;
  const formats = among.map((one) => one.name);
  const message = `There is no format "${name}". Use one of: ${formats.join(', ')}.`;
  throw new CprmvError('UNKNOWN_FORMAT', message, { formats });
}
