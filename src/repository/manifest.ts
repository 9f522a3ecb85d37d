import { manifestPath, textPath } from '../model/official-urls.js';
import { versionOfId } from '../model/set-id.js';
import type { Version, VersionList } from '../model/versions.js';
import { child, children, descendant, words, type XmlElement } from '../readers/xml/element.js';
import { upstreamFault, type Upstream } from '../sources/upstream.js';
import { dateIn, endIn, fetchListing } from './listing.js';

/** The versions of a BWB or CVDR law, from the repository's manifest. */
export async function fetchManifest(get: Upstream, base: string, work: string): Promise<VersionList | undefined> {
  const url = base + manifestPath(work);
  const root = await fetchListing(get, url, ['work', 'repository']);
  if (!root) return undefined;
  const top = child(root, 'work') ?? root;
  const label = top.attributes.label?.trim().toUpperCase() ?? work;
  if (label !== work && `CVDR${label}` !== work) throw upstreamFault(url, `is the manifest of ${label}.`);
  const about = child(top, 'metadata');
  return {
    versions: children(top, 'expression').map((expression) => versionOf(url, work, expression)),
    inForceFrom: dateIn(url, about, 'datum_inwerkingtreding'),
    withdrawnOn: dateIn(url, about, 'datum_intrekking'),
  };
}

function versionOf(url: string, work: string, expression: XmlElement): Version {
  const id = `${work}_${expression.attributes.label?.trim()}`;
  const { date, index } = versionOfId(id);
  if (index === undefined) throw upstreamFault(url, `lists a version "${expression.attributes.label}".`);
  const periods = child(expression, 'metadata');
  const xml = children(expression, 'manifestation').find(({ attributes }) => attributes.label === 'xml');
  const items = children(xml, 'item');
  const item = items.find((one) => !isDeleted(one) && /^[\w-][\w.-]*\.xml$/i.test(one.attributes.label ?? ''));
  const [hash, size] = [words(descendant(xml, 'hashcode')), words(descendant(xml, 'size'))];
  return {
    id,
    validFrom: dateIn(url, periods, 'datum_inwerkingtreding', 'inwerkingtredingDatum') ?? date,
    validUntil:
      endIn(url, periods, 'einddatum') ?? dateIn(url, periods, 'datum_uitwerkingtreding', 'uitwerkingtredingDatum'),
    seenFrom: dateIn(url, periods, 'zichtdatum_start'),
    seenUntil: endIn(url, periods, 'zichtdatum_eind'),
    deleted: isDeleted(expression) || isDeleted(xml) || (items.length > 0 && items.every(isDeleted)) || undefined,
    path: item && textPath(id).replace(/[^/]+$/, item.attributes.label ?? ''),
    size: /^[1-9]\d*$/.test(size) ? Number(size) : undefined,
    sha512: /^[\da-f]{128}$/i.test(hash) ? hash.toLowerCase() : undefined,
  };
}

const isDeleted = (element: XmlElement | undefined): boolean =>
  /^(?:true|1)$/i.test(element?.attributes._deleted ?? '');
