import { execFile } from 'node:child_process';
import { cp, mkdir, mkdtemp, readdir, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { freePort, startService, type Service } from './service.js';

const PROJECT = fileURLToPath(new URL('../deploy/operaton', import.meta.url));
const TARGET = join(PROJECT, 'target');
const JAR = join(TARGET, 'operaton.jar');

async function isBuilt(): Promise<boolean> {
  const built = (await stat(JAR).catch(() => undefined))?.mtimeMs ?? 0;
  const sources = (await readdir(join(PROJECT, 'src'), { recursive: true })).map((name) => join('src', name));
  const changes = await Promise.all(['pom.xml', ...sources].map((name) => stat(join(PROJECT, name))));
  return changes.every(({ mtimeMs }) => mtimeMs < built);
}

/** Builds in a copy and moves the jar into place, so that no other caller sees half of one. */
export async function buildOperaton(): Promise<void> {
  if (await isBuilt()) return;
  await mkdir(TARGET, { recursive: true });
  const copy = await mkdtemp(join(TARGET, 'build-'));
  try {
    for (const name of ['pom.xml', 'src']) await cp(join(PROJECT, name), join(copy, name), { recursive: true });
    await promisify(execFile)('mvn', ['-q', '-B', 'package'], { cwd: copy }).catch(
      (error: Error & { stdout?: string }) => {
        throw new Error(`Could not build Operaton, which takes Java 17 and Maven:\n${error.stdout || error.message}`);
      },
    );
    await rename(join(copy, 'target', 'operaton.jar'), JAR);
  } finally {
    await rm(copy, { recursive: true, force: true });
  }
}

interface Options {
  /** Spring Boot settings. `JDK_JAVA_OPTIONS` replaces the options for a quick start; a benchmark should set it. */
  env?: Record<string, string>;
  port?: number;
}

const QUICK_START = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx512m';

/** The real Operaton of deploy/operaton on loopback, with an empty database in memory. */
export async function startOperaton(folder: string, { env, port }: Options = {}): Promise<Service> {
  await buildOperaton();
  port ??= await freePort();
  const url = `http://127.0.0.1:${port}/engine-rest`;
  return startService(['java', '-jar', JAR, '--server.address=127.0.0.1', `--server.port=${port}`], {
    cwd: folder,
    url,
    probe: `${url}/version`,
    env: { JDK_JAVA_OPTIONS: process.env.JDK_JAVA_OPTIONS ?? QUICK_START, ...env },
  });
}
