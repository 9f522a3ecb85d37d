import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DOWNLOADS, freePort, startService, type Service } from './service.js';

const VERSION = '5.6.0';

/** A real Apache Jena Fuseki on loopback, with the dataset of deploy/fuseki in a folder of its own. */
export async function startFuseki(folder: string, args: string[] = []): Promise<Service> {
  const jar = join(DOWNLOADS, `jena-fuseki-server-${VERSION}.jar`);
  const artifact = `-Dartifact=org.apache.jena:jena-fuseki-server:${VERSION}`;
  if (!existsSync(jar))
    execFileSync('mvn', ['-q', '-B', 'dependency:copy', artifact, `-DoutputDirectory=${DOWNLOADS}`], {
      cwd: folder,
      stdio: 'inherit',
    });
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
  const command = ['java', '-cp', jar, 'org.apache.jena.fuseki.main.cmds.FusekiMainCmd', ...options];
  return startService(command, {
    cwd: folder,
    url: `http://127.0.0.1:${port}/laws`,
    probe: `http://127.0.0.1:${port}/$/ping`,
  });
}
