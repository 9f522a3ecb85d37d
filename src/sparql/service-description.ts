import { iri, node, property, type Description } from '../model/description.js';
import { TERM } from '../model/terms.js';

const SD = 'http://www.w3.org/ns/sparql-service-description#';
const FORMATS = 'http://www.w3.org/ns/formats/';
const RESULTS = ['JSON', 'XML', 'CSV', 'TSV'].map((name) => `SPARQL_Results_${name}`);

export function describeService(base: string): Description {
  const formats = [...RESULTS, 'Turtle', 'N-Triples', 'N-Quads', 'N3', 'RDF_XML', 'JSON-LD'];
  const service = node(
    [
      property(TERM.type, iri(`${SD}Service`)),
      property(`${SD}endpoint`, iri(`${base}/sparql`)),
      property(`${SD}supportedLanguage`, iri(`${SD}SPARQL11Query`)),
      property(`${SD}feature`, iri(`${SD}UnionDefaultGraph`)),
      property(`${SD}resultFormat`, ...formats.map((name) => iri(FORMATS + name))),
    ],
    `${base}/sparql#service`,
  );
  return { roots: [service], prefixes: { sd: SD, formats: FORMATS } };
}
