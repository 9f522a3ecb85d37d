import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Parser } from 'n3';
import { startFuseki } from '../scripts/fuseki.js';
import { DOWNLOADS } from '../scripts/service.js';
import { requestsASecond } from './load.js';
import { fetchOk, LAWS, median, PARTICIPATIEWET, SCRATCH, serve, start, type Row } from './support.js';

const BASE = 'https://law.example';
const ARTICLE = `/rules/${PARTICIPATIEWET}/Artikel_20`;
const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const PARTS = `(<https://standaarden.open-regels.nl/standards/cprmv/0.4.0/#hasPart>/<${RDF}rest>*/<${RDF}first>)*`;
const [WARM_UP_SECONDS, SECONDS, ROUNDS] = [20, 3, 3];

/** One article as Turtle, from two RDF libraries that hold the graph of its law. */
export async function* peers(): AsyncGenerator<Row> {
  const ours = await serve('--data', join(LAWS, `${PARTICIPATIEWET}.xml`), '--base-url', BASE);
  const graph = await (await fetchOk(`${ours.url}/rules/${PARTICIPATIEWET}?format=turtle2`)).text();
  writeFileSync(join(SCRATCH, 'law.ttl'), graph);
  const fuseki = await startFuseki(SCRATCH);
  await fetchOk(`${fuseki.url}/data?graph=${BASE}`, {
    method: 'PUT',
    headers: { 'content-type': 'text/turtle' },
    body: graph,
  });
  const libraries = join(DOWNLOADS, 'python');
  execFileSync('python3', ['-m', 'pip', 'install', '-qqq', '--target', libraries, 'rdflib>=7,<8']);
  const rdflib = await start(['bench/rdflib-server.py', join(SCRATCH, 'law.ttl'), BASE], 'python3', {
    PYTHONPATH: libraries,
  });

  const query = encodeURIComponent(`DESCRIBE ?part { <${BASE}${ARTICLE}> ${PARTS} ?part }`);
  const sides = [
    { name: '', url: ours.url, path: `${ARTICLE}?format=turtle`, warmUp: 1 },
    {
      name: 'Fuseki',
      url: fuseki.url,
      path: `${new URL(fuseki.url).pathname}/sparql?output=ttl&query=${query}`,
      warmUp: WARM_UP_SECONDS,
    },
    { name: 'rdflib', url: rdflib.url, path: ARTICLE, warmUp: 1 },
  ].map((side) => ({ ...side, rates: [] as number[] }));
  const sizes = [];
  for (const { url, path, warmUp } of sides) {
    sizes.push(new Parser().parse(await (await fetchOk(new URL(path, url).href)).text()).length);
    await requestsASecond(url, [path], warmUp);
  }
  if (new Set(sizes).size > 1) throw new Error(`The answers differ: ${sizes.join(', ')} triples.`);
  for (let round = 0; round < ROUNDS; round++)
    for (const { url, path, rates } of sides) rates.push(await requestsASecond(url, [path], SECONDS));
  await Promise.all([ours.stop(), fuseki.stop(), rdflib.stop()]);
  const ourRate = median(sides[0]?.rates ?? []);
  for (const { name, rates } of sides.slice(1)) {
    yield {
      work: 'One article as Turtle',
      ours: `${Math.round(ourRate)}/s`,
      baseline: `${Math.round(median(rates))}/s, ${name}`,
      ratio: ourRate / median(rates),
      target: ['at least', 20],
    };
  }
}
