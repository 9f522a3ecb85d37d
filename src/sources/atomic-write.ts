import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

const UNFINISHED = /^\.[\da-f-]{36}\.tmp$/;
const ABANDONED_AFTER_MS = 3600_000;

/** After a crash the file is whole or absent. The unfinished one is hidden, so no scan takes it for a source. */
export async function writeAtomically(path: string, chunks: readonly Buffer[]): Promise<void> {
  const unfinished = join(dirname(path), `.${randomUUID()}.tmp`);
  await mkdir(dirname(path), { recursive: true });
  try {
    await writeFile(unfinished, chunks, { flush: true });
    await rename(unfinished, path);
  } finally {
    await rm(unfinished, { force: true });
  }
}

/** Removes what crashes left in a folder. A young file may be another process's work in progress. */
export async function removeUnfinished(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const stats = UNFINISHED.test(name) ? await stat(join(folder, name)).catch(() => undefined) : undefined;
    if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS) await rm(join(folder, name), { force: true });
  }
}
