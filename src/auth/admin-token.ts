import { randomBytes } from 'node:crypto';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

export const adminTokenPath = (state: string): string => join(state, 'admin-token');

export async function readAdminToken(state: string): Promise<string | undefined> {
  return (await readFile(adminTokenPath(state), 'utf8').catch(() => '')).trim() || undefined;
}

/** The token in the state folder, made if there is none. Of servers that start together, all get the first one's. */
export async function ensureAdminToken(state: string): Promise<string | undefined> {
  const known = await readAdminToken(state);
  if (known) return known;
  const unfinished = join(state, `.token-${randomBytes(8).toString('hex')}`);
  await mkdir(state, { recursive: true });
  await writeFile(unfinished, `${randomBytes(32).toString('base64url')}\n`, { mode: 0o600, flush: true });
  await link(unfinished, adminTokenPath(state)).catch(() => undefined);
  await rm(unfinished);
  return readAdminToken(state);
}
