import { closeSync, fstatSync, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { SourceError } from '../model/errors.js';
import { MEGABYTE } from '../model/limits.js';
import { createPacer } from '../model/pace.js';

export interface DataFile {
  path: string;
  /** The path inside its data folder, with forward slashes. No two files have the same. */
  name: string;
}

export const byName = (a: DataFile, b: DataFile): number => (a.name < b.name ? -1 : Number(a.name > b.name));

/** The files under the folders at any depth, each once, in order of name. Hidden files and folders are left out. */
export async function listFiles(
  folders: readonly string[],
  onFault: (name: string, fault: SourceError) => void,
): Promise<DataFile[]> {
  const files: DataFile[] = [];
  const seen = new Set<string>();
  const pacer = createPacer();

  async function visit(given: string, name: string | undefined, isPlainFile: boolean): Promise<void> {
    try {
      const path = isPlainFile ? given : realpathSync(given);
      if (seen.has(path)) return;
      seen.add(path);
      const stats = isPlainFile ? undefined : statSync(path);
      if (!stats || stats.isFile()) files.push({ path, name: name ?? basename(given) });
      if (!stats?.isDirectory()) return;
      for (const entry of readdirSync(path, { withFileTypes: true })) {
        if (entry.name.startsWith('.')) continue;
        await visit(join(path, entry.name), name === undefined ? entry.name : `${name}/${entry.name}`, entry.isFile());
        if (pacer.due()) await pacer.rest();
      }
    } catch (error) {
      onFault(name ?? basename(given), unreadable(error));
    }
  }

  for (const folder of folders) await visit(folder, undefined, false);
  const names = new Set<string>();
  for (const file of files.sort(byName)) {
    const { name } = file;
    for (let count = 2; names.has(file.name); count++) file.name = `~${count}/${name}`;
    names.add(file.name);
  }
  return files;
}

const CAUSES = new Map([
  ['ENOENT', 'it does not exist'],
  ['EACCES', 'permission is denied'],
]);

/** Node's own message holds the full path, which is not for clients. */
function unreadable(error: unknown): SourceError {
  if (error instanceof SourceError) return error;
  const code = (error as NodeJS.ErrnoException).code ?? 'an unknown fault';
  return new SourceError(`It cannot be read: ${CAUSES.get(code) ?? code}.`);
}

export function checkSize(size: number, limit: number): void {
  if (size <= limit) return;
  const inMegabytes = (bytes: number): string => `${Number((bytes / MEGABYTE).toPrecision(4))} MB`;
  throw new SourceError(`The file has ${inMegabytes(size)}; the limit is ${inMegabytes(limit)} (--max-source-mb).`);
}

export interface Ends {
  head: Buffer;
  tail: Buffer;
  size: number;
}

const TAIL_BYTES = 256;

/** The first and last bytes of a file. Synchronous, which is several times faster for thousands of small reads. */
export function readEnds({ path }: DataFile, headBytes: number): Ends {
  let descriptor: number | undefined;
  try {
    const opened = (descriptor = openSync(path, 'r'));
    const { size } = fstatSync(opened);
    const read = (from: number, length: number): Buffer => {
      const bytes = Buffer.allocUnsafe(Math.min(length, size));
      return bytes.subarray(0, readSync(opened, bytes, 0, bytes.length, Math.max(from, 0)));
    };
    return { head: read(0, headBytes), tail: read(size - TAIL_BYTES, TAIL_BYTES), size };
  } catch (error) {
    throw unreadable(error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export async function readWhole({ path }: DataFile, limit: number): Promise<Buffer> {
  try {
    const handle = await open(path);
    try {
      checkSize((await handle.stat()).size, limit);
      return await handle.readFile();
    } finally {
      await handle.close();
    }
  } catch (error) {
    throw unreadable(error);
  }
}
