import { SourceError } from '../model/errors.js';
import { createPacer } from '../model/pace.js';
import { readWtiNames } from '../readers/wti.js';
import { listFiles, readEnds, type DataFile } from '../sources/folders.js';
import type { Catalogue } from '../store/catalogue.js';

export type WtiFiles = ReadonlyMap<string, { file: DataFile; names: string[] }>;

const HEAD_BYTES = 16 * 1024;

/** The WTI files of the data folders, by their law. They are no rule sets, so the catalogue passes over them. */
export async function findWtiFiles(catalogue: Catalogue, folders: readonly string[]): Promise<WtiFiles> {
  const found = new Map<string, { file: DataFile; names: string[] }>();
  const [sources, pacer] = [new Set(catalogue.files.map(({ name }) => name)), createPacer()];
  for (const file of await listFiles(folders, () => undefined)) {
    try {
      const [id, ...names] =
        (sources.has(file.name) ? undefined : await readWtiNames(readEnds(file, HEAD_BYTES).head)) ?? [];
      if (id) found.set(id, { file, names });
    } catch (error) {
      // A citation by a name from this file then fails with a clear message of its own.
      if (!(error instanceof SourceError)) throw error;
    }
    if (pacer.due()) await pacer.rest();
  }
  return found;
}
