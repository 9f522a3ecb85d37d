import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createPacer } from '../model/pace.js';
import { listFiles } from './folders.js';

const PAUSE_MS = 500;
/** Looking takes at most this part of the time. */
const SHARE = 0.05;

/** Changes when a file under the folders does. */
export async function stateOf(folders: readonly string[]): Promise<string> {
  const [digest, pacer] = [createHash('sha1'), createPacer()];
  for (const { path } of await listFiles(folders, (name) => digest.update(name))) {
    try {
      const { size, mtimeMs, ctimeMs } = statSync(path);
      digest.update(`${path}\0${size}\0${mtimeMs}\0${ctimeMs}\0`);
    } catch {
      // It is gone, which its absence from the digest says.
    }
    if (pacer.due()) await pacer.rest();
  }
  return digest.digest('hex');
}

/**
 * Calls back when the folders differ from `known` and have come to rest, so not for half a copy. It polls, as events do
 * not cross network mounts or swapped links.
 */
export async function watchFolders(
  folders: readonly string[],
  known: string,
  onChange: () => Promise<void>,
): Promise<never> {
  for (let [last, pause] = [known, PAUSE_MS]; ;) {
    await sleep(pause, undefined, { ref: false });
    const started = performance.now();
    const state = await stateOf(folders);
    pause = Math.max(PAUSE_MS, (performance.now() - started) / SHARE);
    if (state === last && state !== known) {
      known = state;
      await onChange();
    }
    last = state;
  }
}
