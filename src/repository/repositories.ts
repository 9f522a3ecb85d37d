import { limitsOf, type Config } from '../config.js';
import { parseCellarItem } from '../model/celex.js';
import { CprmvError } from '../model/errors.js';
import { textPath } from '../model/official-urls.js';
import { isOfficial, versionOfId } from '../model/set-id.js';
import type { Version, VersionList } from '../model/versions.js';
import { digestOf } from '../sources/digest.js';
import type { NamedBytes } from '../sources/disk-cache.js';
import { createUpstream, upstreamFault } from '../sources/upstream.js';
import { fetchAct, fetchConsolidations, fetchItem } from './cellar.js';
import { isWebPage } from './listing.js';
import { fetchManifest } from './manifest.js';
import { searchVersions } from './sru.js';

/** The official repositories, without any cache. Nothing means "does not exist"; an outage is an error. */
export interface Repositories {
  list(work: string): Promise<VersionList | undefined>;
  download(version: Version): Promise<NamedBytes[] | undefined>;
}

export function createRepositories(config: Config): Repositories {
  const { repositoryUrl, sruUrl, cellarUrl } = config;
  const get = createUpstream({
    urls: [repositoryUrl, sruUrl, cellarUrl].filter(Boolean),
    timeoutMs: config.upstreamTimeout * 1000,
    concurrency: config.upstreamConcurrency,
  });
  const maxBytes = limitsOf(config).sourceBytes;
  const cellar = { get, base: cellarUrl, maxBytes };

  async function listDutch(work: string): Promise<VersionList | undefined> {
    const manifest = await fetchManifest(get, repositoryUrl, work).catch(outageOf);
    const isDated = manifest && !(manifest instanceof Error) && manifest.versions.every(({ validFrom }) => validFrom);
    if (isDated) return manifest;
    const found = sruUrl ? await searchVersions(get, sruUrl, work).catch(outageOf) : undefined;
    if (found && !(found instanceof Error)) return withFileFacts(found, manifest);
    const answer = manifest ?? found;
    if (answer instanceof Error) throw answer;
    return answer;
  }

  async function downloadDutch({ id, path, size, sha512 }: Version): Promise<NamedBytes[] | undefined> {
    const url = repositoryUrl + (path ?? textPath(id));
    const bytes = await get(url, { maxBytes });
    if (!bytes) return undefined;
    if (isWebPage(bytes)) throw upstreamFault(url, 'sent a web page instead of XML.');
    if (size !== undefined && bytes.length !== size) {
      throw upstreamFault(url, `has ${bytes.length} bytes, but its manifest says ${size}.`);
    }
    if (sha512 && sha512 !== (await digestOf('SHA-512', bytes))) {
      throw upstreamFault(url, 'does not have the SHA-512 hash that its manifest gives.');
    }
    return [{ name: `${id}.xml`, bytes }];
  }

  return {
    list: (work) => (isOfficial(work) ? listDutch(work) : fetchConsolidations(cellar, work)),
    download(version) {
      const item = parseCellarItem(version.id);
      if (item) return fetchItem(cellar, item.cellarId, item.number);
      return isOfficial(versionOfId(version.id).work) ? downloadDutch(version) : fetchAct(cellar, version.id);
    },
  };
}

/** Turns the failure of a repository into a value; any other error stays one. */
export function outageOf(error: unknown): CprmvError {
  if (error instanceof CprmvError && error.code.startsWith('UPSTREAM_')) return error;
  throw error;
}

/** The dates of the search service, with what an undated manifest knows of each file. */
function withFileFacts(found: VersionList, manifest: VersionList | Error | undefined): VersionList {
  const files = new Map(manifest instanceof Error ? [] : manifest?.versions.map((one) => [one.id, one]));
  return {
    versions: found.versions.map((version) => {
      const { deleted, size, sha512 } = files.get(version.id) ?? {};
      return { ...version, deleted, size, sha512 };
    }),
  };
}
