import { copyFileSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { MEGABYTE } from '../src/model/limits.js';
import { fetchOk, LAWS, peakMemory, SCRATCH, serve, type Row } from './support.js';

async function indexAll(url: string): Promise<string> {
  while (!((await (await fetchOk(`${url}/search?q=bijstand`)).json()) as { complete: boolean }).complete)
    await setTimeout(1000);
  return 'The search index';
}

async function storeAll(url: string): Promise<string> {
  const query = encodeURIComponent('SELECT (COUNT(*) AS ?n) { ?s ?p ?o }');
  const [, triples] = (await (await fetchOk(`${url}/sparql?format=csv&query=${query}`)).text()).split('\r\n');
  return `The embedded store, ${triples} triples`;
}

/** What the parts that grow with the data add to the peak memory of a new server, the loaded laws included. */
export async function* sizing(): AsyncGenerator<Row> {
  // One version of each law, as the index holds no more.
  const newest = new Map(
    readdirSync(LAWS)
      .sort()
      .map((name) => [name.split('_')[0], name]),
  );
  const folder = join(SCRATCH, 'newest');
  mkdirSync(folder);
  let megabytes = 0;
  for (const name of newest.values()) {
    copyFileSync(join(LAWS, name), join(folder, name));
    megabytes += statSync(join(folder, name)).size / MEGABYTE;
  }
  for (const fill of [indexAll, storeAll]) {
    const { url, stop } = await serve('--data', folder);
    const before = await peakMemory(url);
    const work = await fill(url);
    const added = (await peakMemory(url)) - before;
    await stop();
    yield {
      work,
      ours: `${Math.round(added)} MB on top of ${Math.round(before)} MB`,
      baseline: `${megabytes.toFixed(1)} MB of XML, ${newest.size} laws`,
      ratio: added / megabytes,
    };
  }
}
