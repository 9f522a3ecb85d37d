import { fillTemplate, ID_FORMATS, versionOfId } from './set-id.js';

/** Where the law is published. Settings can point the server at a mirror; IRIs always name these. */
export const OFFICIAL = {
  repository: 'https://repository.officiele-overheidspublicaties.nl',
  sru: 'https://zoekservice.overheid.nl/sru/Search',
  cellar: 'https://publications.europa.eu',
  dso: 'https://service.omgevingswet.overheid.nl/publiek/toepasbare-regels/api/toepasbareregelsuitvoerengegevens/v1',
} as const;

export function manifestPath(work: string): string {
  return `/${work.startsWith('CVDR') ? 'cvdr' : 'bwb'}/${work}/manifest.xml`;
}

/** The file of a BWB or CVDR version, from the root of the repository. */
export function textPath(id: string): string {
  const { work, date = '', index = 0 } = versionOfId(id);
  const { location } = work.startsWith('CVDR') ? ID_FORMATS.cvdr : ID_FORMATS.bwb;
  return fillTemplate(location, { rulesetid: work.slice(3), date, index });
}
