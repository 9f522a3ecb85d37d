import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { requestsASecond } from './load.js';
import { fetchOk, LAWS, median, PARTICIPATIEWET, SCRATCH, serve, start, type Row } from './support.js';

const ROUNDS = 3;
const SECONDS = 3;

/** Every article of the Participatiewet in rotation, against bare Fastify sending the same bytes. */
async function compare(work: string, query: string, flags: string[], target: number): Promise<Row> {
  const ours = await serve('--data', LAWS, ...flags);
  const listed = await fetchOk(`${ours.url}/articles/${PARTICIPATIEWET}`);
  const { items } = (await listed.json()) as { items: { id: object; iri: string }[] };
  const paths = items
    .filter(({ id }) => Object.keys(id).join() === 'artikel')
    .map(({ iri }) => new URL(iri).pathname + query);
  const kept = { type: '', answers: [] as string[][] };
  for (const path of paths) {
    const response = await fetchOk(ours.url + path);
    kept.type = response.headers.get('content-type') ?? '';
    kept.answers.push([path, await response.text()]);
  }
  writeFileSync(join(SCRATCH, 'answers.json'), JSON.stringify(kept));
  const bare = await start(['bench/bare-fastify.js', join(SCRATCH, 'answers.json')]);

  const rates: [number[], number[]] = [[], []];
  for (const { url } of [ours, bare]) await requestsASecond(url, paths, 1);
  for (let round = 0; round < ROUNDS; round++) {
    rates[0].push(await requestsASecond(ours.url, paths, SECONDS));
    rates[1].push(await requestsASecond(bare.url, paths, SECONDS));
  }
  await Promise.all([ours.stop(), bare.stop()]);
  const [ourRate, bareRate] = [median(rates[0]), median(rates[1])];
  return {
    work: `${paths.length} articles in rotation, ${work}`,
    ours: `${Math.round(ourRate)}/s`,
    baseline: `${Math.round(bareRate)}/s, bare Fastify`,
    ratio: ourRate / bareRate,
    target: ['at least', target],
  };
}

export async function* throughput(): AsyncGenerator<Row> {
  const queries = { 'cprmv-json': '', Turtle: '?format=turtle', 'JSON-LD': '?format=json-ld' };
  for (const [name, query] of Object.entries(queries)) yield await compare(name, query, [], 0.75);
}

export async function* uncached(): AsyncGenerator<Row> {
  const unformat = `?unformat=${encodeURIComponent('€ {norm:bedrag}')}`;
  const queries = { 'cprmv-json': '', Turtle: '?format=turtle', 'JSON-LD': '?format=json-ld', unformat };
  for (const [name, query] of Object.entries(queries))
    yield await compare(`${name}, not cached`, query, ['--response-cache-mb', '0'], 0.4);
}
