import { LRUCache } from 'lru-cache';
import { isCelexText, splitLanguage } from '../model/celex.js';
import { CprmvError, SourceError } from '../model/errors.js';
import { isOfficial, versionOfId } from '../model/set-id.js';
import type { Version } from '../model/versions.js';
import type { ReadContext } from '../readers/reader.js';
import type { Repositories } from '../repository/repositories.js';
import { DENIAL_MS } from '../repository/version-lists.js';
import type { DiskCache, NamedBytes } from '../sources/disk-cache.js';
import { catalogueOf } from './catalogue.js';
import { findingLine, type Entry } from './entry.js';

/** The rule sets that come from a repository, now or by way of the disk cache. */
export interface Fetched {
  /** Without a call to any host. */
  cached(id: string): Promise<Entry | undefined>;
  /** Nothing if the repository has no such text, or when offline. */
  download(version: Version): Promise<Entry | undefined>;
}

interface Text {
  entry: Entry;
  files: NamedBytes[];
}

const ENTRIES_KEPT = 10_000;
/** The bytes stay at hand for the load that follows. */
const AT_HAND_MS = 2000;

const keyOf = (id: string): string => `text ${id}`;
const wrongFile = (id: string, cause: string): CprmvError =>
  new CprmvError('UPSTREAM_FAILED', `The repository sent a wrong file for ${id}. ${cause}`);

export function createFetched(context: ReadContext, cache: DiskCache, repositories: Repositories | undefined): Fetched {
  const entries = new LRUCache<string, Entry>({ max: ENTRIES_KEPT });
  const denied = new LRUCache<string, true>({ max: ENTRIES_KEPT, ttl: DENIAL_MS });
  const atHand = new Map<string, Promise<Text | undefined>>();

  /** Callers share one piece of work. */
  function shared(key: string, work: () => Promise<Text | undefined>): Promise<Text | undefined> {
    const known = atHand.get(key);
    if (known) return known;
    const started = work();
    const forget = (): boolean => atHand.delete(key);
    atHand.set(key, started);
    started.then((text) => (text ? setTimeout(forget, AT_HAND_MS).unref() : forget()), forget);
    return started;
  }

  const fromDisk = (version: Version): Promise<Text | undefined> =>
    shared(`disk ${version.id}`, async () => {
      const files = await cache.get(keyOf(version.id));
      return files && { files, entry: remember(version, await survey(version.id, files, context)) };
    });

  const fromRepository = (version: Version): Promise<Text | undefined> =>
    shared(version.id, async () => {
      const all = await repositories?.download(version);
      if (!all) return undefined;
      const found = await survey(version.id, all, context);
      const files = found.sources.flatMap(({ name }) => all.filter((file) => file.name === name));
      if (!version.sha512) await verify(version.id, found, files, context);
      await cache.put(keyOf(version.id), files);
      return { files, entry: remember(version, found) };
    });

  /** The entry holds no bytes: it finds them again when the rule set has left memory. */
  function remember(version: Version, found: Entry): Entry {
    const { id } = version;
    const bytesOf = async (name: string): Promise<Buffer> => {
      const text = await (atHand.get(id) ?? fromDisk(version).then((kept) => kept ?? fromRepository(version)));
      const file = text?.files.find((one) => one.name === name);
      if (file) return file.bytes;
      entries.delete(id);
      throw new CprmvError('UPSTREAM_FAILED', `${id} has left the cache, and cannot be fetched again.`);
    };
    const sources = found.sources.map(({ name }) => ({ name, bytes: () => bytesOf(name) }));
    const entry = entries.get(id) ?? { ...found, header: { ...found.header, id }, sources };
    entries.set(id, entry);
    return entry;
  }

  return {
    cached: async (id) => entries.get(id) ?? (await fromDisk({ id }))?.entry,
    async download(version) {
      // A listed version exists, whatever the repository said a moment ago.
      if (!repositories || (!version.validFrom && denied.has(version.id))) return undefined;
      const text = await fromRepository(version);
      if (!text) denied.set(version.id, true);
      return text?.entry;
    },
  };
}

async function survey(id: string, files: NamedBytes[], context: ReadContext): Promise<Entry> {
  const { byId, problems } = await catalogueOf(files, context);
  const [problem] = problems.values();
  if (problem) throw wrongFile(id, findingLine(problem));
  const all = [...byId.values()];
  const entry = all.find(({ header }) => !header.partial) ?? all[0];
  if (entry) return entry;
  if (!id.startsWith('CFMX4')) throw wrongFile(id, 'It holds no rule set.');
  throw new CprmvError('RULE_SET_NOT_FOUND', `${id} holds no act. If it describes one, the act is the next DOC.`);
}

/** Without a hash, only reading a file shows that it is whole and is the one that was asked for. */
async function verify(
  id: string,
  { reader, sourceId, header }: Entry,
  files: NamedBytes[],
  context: ReadContext,
): Promise<void> {
  const digitsOf = (celex: string): string => celex.replace(/\(.*\)|\D/g, '').slice(1);
  const [celex] = splitLanguage(id);
  const isOther = isOfficial(versionOfId(id).work)
    ? sourceId !== id
    : isCelexText(celex) && isCelexText(sourceId) && digitsOf(sourceId) !== digitsOf(celex);
  if (isOther) throw wrongFile(id, `It holds ${sourceId}.`);
  await reader?.read(files, sourceId, header, context).catch((error: unknown) => {
    throw error instanceof SourceError ? wrongFile(id, error.message) : error;
  });
}
