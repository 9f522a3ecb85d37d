import { unzipSync } from 'fflate';
import { splitLanguage } from '../model/celex.js';
import { dayAfter, leadingDate } from '../model/dates.js';
import { messageOf } from '../model/errors.js';
import { fillTemplate, ID_FORMATS, versionOfId } from '../model/set-id.js';
import type { VersionList } from '../model/versions.js';
import { peek } from '../readers/decode.js';
import type { NamedBytes } from '../sources/disk-cache.js';
import { upstreamFault, type Upstream } from '../sources/upstream.js';
import { isWebPage, LISTING_BYTES } from './listing.js';

export interface Cellar {
  get: Upstream;
  base: string;
  maxBytes: number;
}

export const CDM = 'PREFIX cdm: <http://publications.europa.eu/ontology/cdm#>';
const MOST_FILES = 500;
const isZip = (bytes: Buffer): boolean => bytes.toString('latin1', 0, 2) === 'PK';

export const sparqlUrl = (base: string, query: string): string =>
  `${base}/webapi/rdf/sparql?${new URLSearchParams({ query, format: 'application/json' }).toString()}`;

/** The consolidations of an act. Each holds until the next, and the last until the act ends. */
export async function fetchConsolidations({ get, base }: Cellar, work: string): Promise<VersionList | undefined> {
  const asText = (sector: number): string => `"${sector}${work.slice(1)}"^^<http://www.w3.org/2001/XMLSchema#string>`;
  const url = sparqlUrl(
    base,
    `${CDM} SELECT DISTINCT ?celex ?end WHERE { VALUES ?id { ${[1, 2, 3, 4].map(asText).join(' ')} }
      ?act cdm:resource_legal_id_celex ?id .
      ?version cdm:act_consolidated_based_on_resource_legal ?act ; cdm:resource_legal_id_celex ?celex .
      OPTIONAL { ?act cdm:resource_legal_date_end-of-validity ?end } }`,
  );
  const headers = { accept: 'application/sparql-results+json' };
  const rows = rowsOf(url, await get(url, { maxBytes: LISTING_BYTES, headers, absent: [] }));
  const ids = new Set(rows.map(({ celex }) => String(celex?.value)).filter((id) => versionOfId(id).work === work));
  // An act can have an end date for each of its parts.
  const end =
    rows
      .map((row) => leadingDate(row.end?.value) ?? '9999')
      .sort()
      .at(-1) ?? '9999';
  const validUntil = end.startsWith('9999') ? undefined : dayAfter(end);
  const versions = [...ids].map((id) => ({ id, validFrom: versionOfId(id).date, validUntil }));
  return versions.length > 0 ? { versions, withdrawnOn: validUntil } : undefined;
}

type Row = Record<string, { value?: string } | undefined>;

function rowsOf(url: string, bytes: Buffer | undefined): Row[] {
  try {
    return (JSON.parse(String(bytes)) as { results: { bindings: Row[] } }).results.bindings.map((row) => ({ ...row }));
  } catch {
    throw upstreamFault(url, 'sent something else than SPARQL results.');
  }
}

/** All Formex files of an act. They are asked for by media type, as the names of manifestations follow no rule. */
export async function fetchAct({ get, base, maxBytes }: Cellar, id: string): Promise<NamedBytes[] | undefined> {
  const [celex, language] = splitLanguage(id);
  const url = `${base}/resource/celex/${celex.replace('(', '%28').replace(')', '%29')}`;
  const headers = { accept: 'application/zip;mtype=fmx4', 'accept-language': (language?.code ?? 'NLD').toLowerCase() };
  // 406: CELLAR lists the text, but not in Formex or not in this language.
  const bytes = await get(url, { maxBytes, headers, absent: [404, 406, 410] });
  return bytes && filesIn(url, `${id}.xml`, bytes, maxBytes);
}

/** One file of a manifestation. If it is an act, its annexes are the files after it. */
export async function fetchItem(cellar: Cellar, cellarId: string, first: number): Promise<NamedBytes[] | undefined> {
  const urlOf = (number: number): string =>
    cellar.base + fillTemplate(ID_FORMATS.cellarfmx4.location, { rulesetid: cellarId, docid: `DOC_${number}` });
  const files: NamedBytes[] = [];
  let { maxBytes } = cellar;
  for (let number = first; number < first + MOST_FILES; number++) {
    const bytes = await cellar.get(urlOf(number), { maxBytes });
    if (!bytes) return files.length > 0 ? files : undefined;
    const found = filesIn(urlOf(number), `DOC_${number}.xml`, bytes, maxBytes);
    if (number === first && (isZip(bytes) || !/<ACT[\s>]/.test(peek(bytes)))) return found;
    if (number > first && /<ACT[\s>]/.test(peek(bytes))) return files;
    // Images lie between the annexes.
    if (number === first || bytes.length === 0 || /^[^<]{0,10}</.test(peek(bytes, 64).trim())) files.push(...found);
    maxBytes -= bytes.length;
  }
  throw upstreamFault(urlOf(first), `has more than ${MOST_FILES} files.`);
}

function filesIn(url: string, name: string, bytes: Buffer, maxBytes: number): NamedBytes[] {
  if (isWebPage(bytes)) throw upstreamFault(url, 'sent a web page instead of Formex.');
  return isZip(bytes) ? unzip(url, bytes, maxBytes, true) : [{ name, bytes }];
}

function unzip(url: string, bytes: Buffer, maxBytes: number, mayNest: boolean): NamedBytes[] {
  let room = maxBytes;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    const isWanted = /\.xml$/i.test(name) || (mayNest && /\.zip$/i.test(name));
    if (isWanted && (room -= originalSize) < 0) throw new Error('it unpacks to more than --max-source-mb');
    return isWanted;
  };
  let entries: [string, Uint8Array][];
  try {
    entries = Object.entries(unzipSync(bytes, { filter }));
  } catch (error) {
    throw upstreamFault(url, `sent a bad archive: ${messageOf(error)}.`);
  }
  // The names end up in a data folder, so none may lead out of it.
  return entries.flatMap(([name, content]) =>
    /\.zip$/i.test(name)
      ? unzip(url, Buffer.from(content), room / entries.length, false)
      : [{ name: name.replace(/^\.|[^\w.-]/g, '_'), bytes: Buffer.from(content) }],
  );
}
