import { get } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { MEGABYTE } from '../src/model/limits.js';
import { folderOf, lawId } from './generated.js';
import { fetchOk, serve, timed, type Row } from './support.js';

const [LARGE, SMALL] = [lawId(1), lawId(2)];
const EVERY_MS = 10;

/** Reads an answer without keeping it, so that the client does not hold up its own clock. */
const drain = (url: string): Promise<unknown> =>
  new Promise((done, fail) =>
    get(url, (response) =>
      response.statusCode === 200
        ? response.resume().on('end', done)
        : fail(new Error(`${url} gave ${response.statusCode}`)),
    ).on('error', fail),
  );

/** Small requests leave at a fixed pace whether or not earlier ones are back, so a stall counts for all that it delays. */
export async function* latency(): AsyncGenerator<Row> {
  const folder = folderOf('latency', [
    [LARGE, 50 * MEGABYTE, '2024-01-01'],
    [LARGE, 50 * MEGABYTE],
    [SMALL, 100_000],
  ]);
  const { url, stop } = await serve('--data', folder, '--response-cache-mb', '0', '--base-url', 'https://law.example');
  const query = `SELECT (COUNT(*) AS ?n) FROM <https://law.example/rules/${LARGE}> { ?s ?p ?o }`;
  const ask = (path: string) => () => drain(url + path);
  const works: Record<string, () => Promise<unknown>> = {
    loads: ask(`/rules/${LARGE}/Artikel_1`),
    'is written as JSON': ask(`/rules/${LARGE}`),
    'is written as Turtle': ask(`/rules/${LARGE}?format=turtle`),
    'is written as a page': ask(`/rules/${LARGE}?format=html&whole=true`),
    'is diffed': ask(`/diff/${LARGE}`),
    'is indexed and searched': async () => {
      while (!((await (await fetchOk(`${url}/search?q=vergoeding`)).json()) as { complete: boolean }).complete)
        await setTimeout(1000);
    },
    'is queried': ask(`/sparql?query=${encodeURIComponent(query)}`),
  };
  const small = ask(`/rules/${SMALL}/Artikel_2`);
  for (let at = 0; at < 200; at++) await small();
  for (const [name, work] of Object.entries(works)) {
    const asked: Promise<number>[] = [];
    const timer = setInterval(() => asked.push(timed(small)), EVERY_MS);
    const took = await timed(work).finally(() => clearInterval(timer));
    const times = (await Promise.all(asked)).sort((a, b) => a - b);
    const slow = times[Math.floor(times.length * 0.99)] ?? NaN;
    yield {
      work: `99th percentile while a 50 MB law ${name} (${(took / 1000).toFixed(1)} s)`,
      ours: `${Math.round(slow)} ms`,
      baseline: '100 ms',
      ratio: slow / 100,
      target: ['at most', 1],
    };
  }
  await stop();
}
