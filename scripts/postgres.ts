import { execFile, execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { chownSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from './service.js';

const DEBIAN = '/usr/lib/postgresql';

export interface Postgres {
  port: number;
  /** Of the superuser. */
  url: string;
  start(): Promise<unknown>;
  /** As in a crash; the data stays. */
  halt(): Promise<unknown>;
  stop(): Promise<unknown>;
}

/** Debian keeps the server's programs off the PATH. */
function programOf(name: string): string {
  try {
    return join(DEBIAN, String(Math.max(...readdirSync(DEBIAN).map(Number))), 'bin', name);
  } catch {
    return name;
  }
}

/** A cluster of its own on loopback, with the databases of deploy/postgres. `env` holds their passwords. */
export async function startPostgres(env: Record<string, string>): Promise<Postgres> {
  const folder = mkdtempSync(join(tmpdir(), 'cprmv-postgres-'));
  const idOf = (kind: string): number => Number(execFileSync('id', [kind, 'postgres']));
  // The server refuses to run as root.
  const owner = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (owner) chownSync(folder, owner.uid, owner.gid);
  const options = { ...owner, cwd: folder, env: { ...process.env, ...env, PGDATA: join(folder, 'data') } };
  const run = (name: string, ...args: string[]): Promise<unknown> =>
    promisify(execFile)(programOf(name), args, options);

  const [port, password] = [await freePort(), randomUUID()];
  const url = `postgres://postgres:${password}@127.0.0.1:${port}/postgres`;
  const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=`;
  const start = (): Promise<unknown> => run('pg_ctl', 'start', '--log=log', '-o', settings);
  const halt = (): Promise<unknown> => run('pg_ctl', 'stop', '--mode=immediate');
  writeFileSync(join(folder, 'password'), password);
  await run('initdb', '-U', 'postgres', '--pwfile=password', '--auth=scram-sha-256', '-E', 'UTF8', '--no-locale', '-N');
  await start();
  const stop = (): Promise<unknown> => halt().finally(() => rmSync(folder, { recursive: true, force: true }));
  const input = readFileSync('deploy/postgres/databases.sql');
  try {
    execFileSync(programOf('psql'), ['-X', '-v', 'ON_ERROR_STOP=1', url], { ...options, input });
  } catch (error) {
    await stop();
    throw error;
  }
  return { port, url, start, halt, stop };
}
