import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { DEFAULT_LIMITS, MEGABYTE } from '../src/model/limits.js';
import { scanFolders } from '../src/store/catalogue.js';
import { createStore } from '../src/store/store.js';
import { LARGE_LAWS, LAWS, type Row } from './support.js';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc') as () => void;
const COPIES = 5;

/** With what lies outside the heap, where a string or buffer could keep the file alive. */
async function inUse(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) await setTimeout(20, collect());
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

export async function* heap(): AsyncGenerator<Row> {
  const context = { base: 'http://127.0.0.1:8000', limits: DEFAULT_LIMITS };
  const catalogue = await scanFolders([LAWS], context);
  for (const id of LARGE_LAWS) {
    const load = async (): Promise<object> => {
      const store = createStore({ context, catalogue, memoryBytes: 512 * MEGABYTE });
      return store.load((await store.choose(id)).entry);
    };
    const held = [await load()];
    const before = await inUse();
    while (held.length <= COPIES) held.push(await load());
    const retained = ((await inUse()) - before) / (held.length - 1);
    const { size } = statSync(join(LAWS, `${id}.xml`));
    yield {
      work: `Memory held by ${id}`,
      ours: `${(retained / MEGABYTE).toFixed(2)} MB`,
      baseline: `${(size / MEGABYTE).toFixed(2)} MB, its file`,
      ratio: retained / size,
      target: ['at most', 1],
    };
  }
}
