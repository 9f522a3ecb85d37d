import { euLanguage } from '../model/celex.js';
import { CprmvError } from '../model/errors.js';
import { CDM, sparqlUrl } from './cellar.js';

export interface ItemQuery {
  work: { celex: string } | { eli: string };
  language: string;
  format: string;
  limit: number;
}

/** Each value is checked, as it becomes part of a query. */
function checked(what: string, value: string, pattern: RegExp): string {
  if (pattern.test(value)) return value;
  throw new CprmvError('INVALID_REFERENCE', `"${value}" is not ${what}.`);
}

/** The URL at which CELLAR lists the files of a work in one language and format. */
export function itemsUrl(base: string, { work, language, format, limit }: ItemQuery): string {
  const code = euLanguage(language)?.code ?? checked('a language such as NLD', language.toUpperCase(), /^[A-Z]{3}$/);
  const named =
    'celex' in work
      ? `<http://www.w3.org/2002/07/owl#sameAs> <http://publications.europa.eu/resource/celex/${checked('a CELEX number', work.celex.toUpperCase(), /^[\dCE][\w()-]{4,40}$/)}>`
      : `cdm:resource_legal_eli "${checked('an ELI', work.eli, /^https?:\/\/data\.europa\.eu\/eli\/[\w/().-]+$/).replace('https', 'http')}"^^<http://www.w3.org/2001/XMLSchema#anyURI>`;
  return sparqlUrl(
    base,
    `${CDM} SELECT DISTINCT ?item WHERE { ?work ${named} .
      ?expression cdm:expression_belongs_to_work ?work ;
        cdm:expression_uses_language/<http://purl.org/dc/elements/1.1/identifier> ?language .
      ?manifestation cdm:manifestation_manifests_expression ?expression ; cdm:manifestation_type ?format .
      ?item cdm:item_belongs_to_manifestation ?manifestation .
      FILTER(STR(?language) = "${code}" && STR(?format) = "${checked('a format such as fmx4', format.toLowerCase(), /^\w{1,20}$/)}")
    } LIMIT ${limit}`.replace(/\s+/g, ' '),
  );
}
