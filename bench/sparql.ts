import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { startFuseki } from '../scripts/fuseki.js';
import { CORPUS, fetchOk, LAWS, median, PARTICIPATIEWET, SCRATCH, serve, timed, type Row } from './support.js';

const BASE = 'https://law.example';
const DATA = [join(LAWS, `${PARTICIPATIEWET}.xml`), join(CORPUS, 'cvdr'), 'data'].flatMap((path) => ['--data', path]);
const PREFIXES =
  'PREFIX cprmv: <https://standaarden.open-regels.nl/standards/cprmv/0.4.0/#> PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>';
const [WARM_UP, MEASURED] = [2000, 1000];

const QUERIES: Record<string, (number: number) => string> = {
  'a look-up by id': (number) =>
    `SELECT * { ?rule cprmv:id "Artikel ${number}"@nl OPTIONAL { ?rule cprmv:definition ?text } }`,
  'a walk of a hasPart list': (number) =>
    `SELECT * { <${BASE}/rules/${PARTICIPATIEWET}/Artikel_${number}> cprmv:hasPart/rdf:rest*/rdf:first ?part }`,
};

/** One query at a time, each with a text of its own, so that no cache can help. */
export async function* sparql(): AsyncGenerator<Row> {
  const fuseki = await startFuseki(SCRATCH);
  execFileSync(process.execPath, [
    'dist/cli/main.js',
    'publish',
    '--to',
    `${fuseki.url}/data`,
    '--base-url',
    BASE,
    ...DATA,
  ]);
  const ours = await serve('--base-url', BASE, ...DATA);
  const headers = {
    'content-type': 'application/sparql-query',
    accept: 'application/sparql-results+json',
    'accept-encoding': 'identity',
  };
  for (const [work, queryOf] of Object.entries(QUERIES)) {
    const sides = [ours, fuseki].map(({ url }) => ({ url, times: [] as number[] }));
    for (let at = 0; at < WARM_UP + MEASURED; at++) {
      const body = `${PREFIXES} ${queryOf(1 + (at % 60))} # ${at}`;
      for (const { url, times } of sides)
        times.push(await timed(async () => (await fetchOk(`${url}/sparql`, { method: 'POST', headers, body })).text()));
    }
    const [here = NaN, there = NaN] = sides.map(({ times }) => median(times.slice(WARM_UP)));
    yield {
      work: `SPARQL, ${work}`,
      ours: `${here.toFixed(2)} ms`,
      baseline: `${there.toFixed(2)} ms, Fuseki`,
      ratio: here / there,
      target: ['at most', 1],
    };
  }
  await Promise.all([ours.stop(), fuseki.stop()]);
}
