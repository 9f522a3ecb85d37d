import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DOWNLOADS, freePort, startService, type Service } from './service.js';

const VERSION = '5.6.0';
const JAR = join(DOWNLOADS, `jena-fuseki-server-${VERSION}.jar`);

export function fetchFuseki(cwd: string): void {
  if (existsSync(JAR)) return;
  const artifact = `-Dartifact=org.apache.jena:jena-fuseki-server:${VERSION}`;
  execFileSync('mvn', ['-q', '-B', 'dependency:copy', artifact, `-DoutputDirectory=${DOWNLOADS}`], {
    cwd,
    stdio: 'inherit',
  });
}

/** A real Apache Jena Fuseki on loopback, with the dataset of deploy/fuseki in a folder of its own. */
export async function startFuseki(folder: string, args: string[] = []): Promise<Service> {
  fetchFuseki(folder);
  const port = await freePort();
  const options = [
    '--localhost',
    '--ping',
    '--port',
    String(port),
    '--config',
    resolve('deploy/fuseki/config.ttl'),
    '--quiet',
    ...args,
  ];
  const command = ['java', '-cp', JAR, 'org.apache.jena.fuseki.main.cmds.FusekiMainCmd', ...options];
  return startService(command, {
    cwd: folder,
    url: `http://127.0.0.1:${port}/laws`,
    probe: `http://127.0.0.1:${port}/$/ping`,
  });
}
