import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { DOWNLOADS, startService, type Service } from './service.js';

const VERSION = '26.4.7';
const HOME = join(DOWNLOADS, `keycloak-${VERSION}`);
const [PROGRAM, BUILT] = [join(HOME, 'bin', 'kc.sh'), join(HOME, 'built')];
const JAVA_OPTS = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx768m';

export async function installKeycloak(cwd: string): Promise<void> {
  if (existsSync(BUILT)) return;
  const run = (program: string, ...args: string[]): Promise<unknown> =>
    promisify(execFile)(program, args, { cwd, env: { ...process.env, JAVA_OPTS } });
  const artifact = `-Dartifact=org.keycloak:keycloak-quarkus-dist:${VERSION}:tar.gz`;
  const archive = join(DOWNLOADS, `keycloak-quarkus-dist-${VERSION}.tar.gz`);
  await mkdir(DOWNLOADS, { recursive: true });
  await run('mvn', '-q', '-B', 'dependency:copy', artifact, `-DoutputDirectory=${DOWNLOADS}`);
  await run('tar', '-xzf', archive, '-C', DOWNLOADS);
  await rm(archive);
  await run(PROGRAM, 'build', '--db=postgres');
  await writeFile(BUILT, '');
}

/** A real Keycloak on loopback, with the realm of deploy/keycloak. `env` holds its database and the secrets. */
export async function startKeycloak(folder: string, port: number, env: Record<string, string>): Promise<Service> {
  await installKeycloak(folder);
  await cp('deploy/keycloak', join(HOME, 'data', 'import'), { recursive: true });
  const url = `http://127.0.0.1:${port}`;
  const listening = ['--http-enabled=true', '--http-host=127.0.0.1', `--http-port=${port}`, `--hostname=${url}`];
  return startService([PROGRAM, 'start', '--optimized', '--import-realm', '--cache=local', ...listening], {
    cwd: folder,
    url,
    probe: `${url}/realms/ronl`,
    env: { JAVA_OPTS, ...env },
    signal: 'SIGTERM',
  });
}
