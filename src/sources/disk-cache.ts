import { hash } from 'node:crypto';
import { readdir, readFile, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '../model/errors.js';
import { removeUnfinished, writeAtomically } from './atomic-write.js';
import { digestOf } from './digest.js';

export interface NamedBytes {
  name: string;
  bytes: Buffer;
}

/** Neither call fails: a cache that cannot be used is reported, and acts as an empty one. */
export interface DiskCache {
  get(key: string): Promise<NamedBytes[] | undefined>;
  put(key: string, files: readonly NamedBytes[]): Promise<void>;
}

export const NO_CACHE: DiskCache = { get: () => Promise.resolve(undefined), put: () => Promise.resolve() };

/** An entry is the SHA-256 of its rest, a line feed, this as a line of JSON, and the bytes of its files. */
interface Contents {
  key: string;
  files: { name: string; size: number }[];
}

const FORMAT = 'v1';
const DIGEST_LENGTH = 64;

const fileNameOf = (key: string): string =>
  `${key.replace(/[^\w-]/g, '_').slice(0, 80)}.${hash('sha1', key).slice(0, 12)}`;

async function unpack(key: string, entry: Buffer): Promise<NamedBytes[]> {
  const rest = entry.subarray(DIGEST_LENGTH + 1);
  if (entry.toString('latin1', 0, DIGEST_LENGTH) !== (await digestOf('SHA-256', rest)))
    throw new Error('it is damaged');
  let at = rest.indexOf('\n') + 1;
  const contents = JSON.parse(rest.toString('utf8', 0, at)) as Contents;
  if (contents.key !== key) throw new Error(`it holds ${contents.key}`);
  return contents.files.map(({ name, size }) => ({ name, bytes: rest.subarray(at, (at += size)) }));
}

export function createDiskCache(state: string, budgetBytes: number, warn: (message: string) => void): DiskCache {
  const folder = join(state, 'cache', FORMAT);
  let sizes: Promise<Map<string, number>> | undefined;

  /** The size of each entry, the least recently used first. */
  async function measure(): Promise<Map<string, number>> {
    await removeUnfinished(folder).catch(() => undefined);
    const found = [];
    for (const name of await readdir(folder).catch(() => [])) {
      const stats = name.startsWith('.') ? undefined : await stat(join(folder, name)).catch(() => undefined);
      if (stats?.isFile()) found.push({ name, size: stats.size, used: stats.mtimeMs });
    }
    return new Map(found.sort((a, b) => a.used - b.used).map(({ name, size }) => [name, size]));
  }

  async function markUsed(name: string, size: number): Promise<Map<string, number>> {
    const known = await (sizes ??= measure());
    known.delete(name);
    return known.set(name, size);
  }

  async function trim(known: Map<string, number>): Promise<void> {
    let total = [...known.values()].reduce((sum, size) => sum + size, 0);
    const removals = [];
    for (const [name, size] of known) {
      if (total <= budgetBytes) break;
      total -= size;
      known.delete(name);
      removals.push(rm(join(folder, name), { force: true }));
    }
    await Promise.all(removals);
  }

  return {
    async get(key) {
      const name = fileNameOf(key);
      try {
        const entry = await readFile(join(folder, name));
        const files = await unpack(key, entry);
        await utimes(join(folder, name), new Date(), new Date()).catch(() => undefined);
        if (sizes) await markUsed(name, entry.length);
        return files;
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code !== 'ENOENT' && code !== 'ENOTDIR') warn(`The cached ${key} is not used: ${messageOf(error)}.`);
        return undefined;
      }
    },
    async put(key, files) {
      const contents: Contents = { key, files: files.map(({ name, bytes }) => ({ name, size: bytes.length })) };
      const rest = Buffer.concat([Buffer.from(`${JSON.stringify(contents)}\n`), ...files.map(({ bytes }) => bytes)]);
      const [name, size] = [fileNameOf(key), DIGEST_LENGTH + 1 + rest.length];
      if (size > budgetBytes) return;
      try {
        await writeAtomically(join(folder, name), [Buffer.from(`${await digestOf('SHA-256', rest)}\n`), rest]);
        await trim(await markUsed(name, size));
      } catch (error) {
        warn(`${key} cannot be cached: ${messageOf(error)}.`);
      }
    },
  };
}
