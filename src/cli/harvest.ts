import { mkdir } from 'node:fs/promises';
import { Command } from 'commander';
import { limitsOf, readConfig, type Flags } from '../config.js';
import { dateInAmsterdam } from '../model/dates.js';
import { CprmvError, messageOf } from '../model/errors.js';
import { openRemote } from '../repository/remote.js';
import { harvestVersion, versionsToHarvest } from '../service/harvest.js';
import { removeUnfinished } from '../sources/atomic-write.js';
import { scanFolders } from '../store/catalogue.js';
import { createStore } from '../store/store.js';
import { withSettings } from './options.js';

const command = new Command('harvest')
  .description('fill a data folder from the official repositories; a second run goes on where the first stopped')
  .argument('<id...>', 'rule set ids, such as BWBR0015703 or BWBR0015703_2025-07-01_latest')
  .requiredOption('--to <dir>', 'the data folder')
  .option('--all-versions', 'every version, and not just the one that the id names');

export const harvestCommand = withSettings(command, [
  'repositoryUrl',
  'sruUrl',
  'cellarUrl',
  'upstreamTimeout',
  'maxSourceMb',
]).action(
  async (ids: string[], { to, allVersions = false, ...flags }: Flags & { to: string; allVersions?: boolean }) => {
    // Without the disk cache, so that every list is current and no file is kept twice.
    const config = { ...readConfig(flags), diskCacheMb: 0 };
    if (config.offline) throw new CprmvError('INVALID_SETTING', 'CPRMV_OFFLINE is set, so nothing can be fetched.');
    await mkdir(to, { recursive: true }).catch((error: unknown) => {
      throw new CprmvError('INVALID_SETTING', `--to cannot be used: ${messageOf(error)}.`);
    });
    await removeUnfinished(to);
    const context = { base: config.baseUrl, limits: limitsOf(config) };
    const remote = openRemote(
      config,
      () => new Date(),
      () => undefined,
    );
    const store = createStore({ context, catalogue: await scanFolders([], context), memoryBytes: 1, remote });

    const counts = { fetched: 0, present: 0, failed: 0 };
    const fail =
      (what: string) =>
      (error: unknown): [] => {
        if (!(error instanceof CprmvError)) throw error;
        console.error(`${what}: error: ${error.message}`);
        counts.failed++;
        return [];
      };
    for (const id of ids) {
      const versions = await versionsToHarvest(store, id, allVersions, dateInAmsterdam(new Date())).catch(fail(id));
      for (const [at, version] of versions.entries()) {
        const step = `[${at + 1}/${versions.length}] ${version.id}`;
        await harvestVersion(store, version, to).then((outcome) => {
          counts[outcome]++;
          console.log(`${step}: ${outcome}`);
        }, fail(step));
      }
    }
    console.log(`Fetched: ${counts.fetched}, already there: ${counts.present}, failed: ${counts.failed}`);
    if (counts.failed > 0) process.exitCode = 1;
  },
);
