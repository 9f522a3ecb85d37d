import { chmod, mkdtemp, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { consolidatedWork } from '../model/celex.js';
import { CprmvError, messageOf } from '../model/errors.js';
import { isCelex, isOfficial, parseVersionQuery, versionOfId } from '../model/set-id.js';
import { inOrderOfTime, listedOn, type Version } from '../model/versions.js';
import { writeAtomically } from '../sources/atomic-write.js';
import { digestOf } from '../sources/digest.js';
import type { Entry } from '../store/entry.js';
import type { Store } from '../store/store.js';

/** The versions that an id stands for. One that no list can settle stays as it was asked. */
export async function versionsToHarvest(store: Store, id: string, all: boolean, today: string): Promise<Version[]> {
  const own = versionOfId(id);
  const { work, date = today, index } = isCelex(own.work) && own.date ? own : parseVersionQuery(id);
  if (!isOfficial(work) && !(all && isCelex(work))) return [{ id }];
  const { list, outage } = await store.versions(isCelex(work) ? consolidatedWork(work) : work);
  if (outage) throw outage;
  const live = inOrderOfTime(list?.versions.filter(({ deleted }) => !deleted) ?? []);
  if (all && isCelex(work) && !work.startsWith('0')) return [{ id: work }, ...live];
  if (all && live.length > 0) return live;
  const one = index === undefined ? list && listedOn(list, { date }, today) : live.find((version) => version.id === id);
  return [one ?? { id }];
}

/** Puts one version in a data folder, unless it is there and whole. */
export async function harvestVersion(store: Store, version: Version, folder: string): Promise<'fetched' | 'present'> {
  if (await isPresent(folder, version)) return 'present';
  const { entry } = await store.choose(version.id);
  if (entry.header.id !== version.id && (await isPresent(folder, entry.header))) return 'present';
  const files = await Promise.all(entry.sources.map(async (one) => ({ name: one.name, bytes: await one.bytes() })));
  await write(folder, entry, files).catch((error: unknown) => {
    throw new CprmvError('INVALID_SETTING', `It cannot be written: ${messageOf(error)}.`);
  });
  return 'fetched';
}

async function isPresent(folder: string, { id, sha512 }: Version): Promise<boolean> {
  if (!/^\w[\w.()-]*$/.test(id)) return false;
  if ((await stat(join(folder, id)).catch(() => undefined))?.isDirectory() && !isOfficial(id)) return true;
  const bytes = await readFile(join(folder, `${id}.xml`)).catch(() => undefined);
  if (!bytes) return false;
  return sha512
    ? sha512 === (await digestOf('SHA-512', bytes))
    : /<\/(?:toestand|cvdr|(?:CONS\.)?ACT|ANNEX)>\s*$/.test(bytes.subarray(-200).toString());
}

/** An act with its annexes gets a folder, which appears whole or not at all. */
async function write(folder: string, { header }: Entry, files: { name: string; bytes: Buffer }[]): Promise<void> {
  const path = join(folder, header.id);
  if (files.length === 1)
    return writeAtomically(
      `${path}.xml`,
      files.map(({ bytes }) => bytes),
    );
  const unfinished = await mkdtemp(join(folder, '.harvest-'));
  try {
    for (const { name, bytes } of files) await writeFile(join(unfinished, name), bytes, { flush: true });
    await chmod(unfinished, 0o755);
    await rename(unfinished, path);
  } finally {
    await rm(unfinished, { recursive: true, force: true });
  }
}
