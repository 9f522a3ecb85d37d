import { versionOfId } from '../model/set-id.js';
import type { Version, VersionList } from '../model/versions.js';
import { child, children, descendant, words, type XmlElement } from '../readers/xml/element.js';
import { upstreamFault, type Upstream } from '../sources/upstream.js';
import { dateIn, endIn, fetchListing } from './listing.js';

const PAGE = 500;
const PAGES = 40;

/** The versions of a BWB or CVDR law, from the search service. */
export async function searchVersions(get: Upstream, base: string, work: string): Promise<VersionList | undefined> {
  const isLocal = work.startsWith('CVDR');
  const versions = new Map<string, Version>();
  let [start, seen] = [1, 0];
  for (let page = 0; page < PAGES; page++) {
    const query = new URLSearchParams({
      operation: 'searchRetrieve',
      version: '2.0',
      'x-connection': isLocal ? 'cvdr' : 'BWB',
      query: `dcterms.identifier=${work}${isLocal ? '_*' : ''}`,
      startRecord: String(start),
      maximumRecords: String(PAGE),
    });
    const root = await fetchListing(get, `${base}?${query.toString()}`, ['searchRetrieveResponse', 'diagnostics']);
    if (!root && page === 0) return undefined;
    const diagnostic = descendant(root, 'diagnostic');
    const records = children(child(root, 'records'), 'record');
    if (diagnostic && records.length === 0)
      throw upstreamFault(base, `refused the search: ${words(child(diagnostic, 'message'))}`);
    for (const version of records.flatMap((record) => versionOf(base, work, record))) versions.set(version.id, version);
    seen += records.length;
    const next = Number(words(child(root, 'nextRecordPosition')));
    const isWhole = root && next <= start && seen >= Number(words(child(root, 'numberOfRecords')));
    if (isWhole) return versions.size > 0 ? { versions: [...versions.values()] } : undefined;
    if (records.length === 0) break;
    start = Math.max(next, seen + 1);
  }
  // Half a list would make an old version look like the last.
  throw upstreamFault(base, `does not give all versions of ${work}.`);
}

/** Nothing for a record of another law. The location is followed, as old CVDR files lack the prefix in their path. */
function versionOf(url: string, work: string, record: XmlElement): Version[] {
  const location = words(descendant(record, 'locatie_toestand') ?? descendant(record, 'publicatieurl_xml'));
  const [path, law = '', label] = /\/(?:bwb|cvdr)\/(\w+)\/([\w-]+)\/xml\/[\w-][\w.-]*$/i.exec(location) ?? [];
  const named = path ? `${law}_${label}` : words(descendant(record, 'identifier'));
  const id = named.toUpperCase().replace(/^(?=\d)/, 'CVDR');
  const own = versionOfId(id);
  if (own.work !== work) return [];
  if (own.index === undefined) throw upstreamFault(url, `lists a version of ${work} without its location.`);
  return [
    {
      id,
      validFrom: dateIn(url, record, 'geldigheidsperiode_startdatum', 'inwerkingtredingDatum') ?? own.date,
      validUntil: endIn(url, record, 'geldigheidsperiode_einddatum') ?? dateIn(url, record, 'uitwerkingtredingDatum'),
      seenFrom: dateIn(url, record, 'zichtperiode_startdatum'),
      seenUntil: endIn(url, record, 'zichtperiode_einddatum'),
      path,
    },
  ];
}
