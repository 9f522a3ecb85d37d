import { MEGABYTE } from '../src/model/limits.js';
import { folderOf, lawId } from './generated.js';
import { fetchOk, median, peakMemory, serve, timed, type Row } from './support.js';

const ROUNDS = 5;
const FILES = 20_000;

/** The first request for one article, and what that adds to the peak memory of a new server. */
export async function* size(): AsyncGenerator<Row> {
  const id = lawId(1);
  const sides = [30, 3].map((megabytes) => ({
    folder: folderOf(`${megabytes}`, [
      [id, megabytes * MEGABYTE],
      [lawId(2), 2 * MEGABYTE],
    ]),
    times: [] as number[],
    memory: [] as number[],
  }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { folder, times, memory } of sides) {
      const { url, stop } = await serve('--data', folder);
      const before = await peakMemory(url);
      times.push(await timed(() => fetchOk(`${url}/rules/${id}/Artikel_1`)));
      memory.push((await peakMemory(url)) - before);
      await stop();
    }
  }
  for (const [key, unit] of [
    ['times', 'ms'],
    ['memory', 'MB'],
  ] as const) {
    const [large = NaN, small = NaN] = sides.map((side) => median(side[key]));
    yield {
      work: `A law of 30 MB, ${key === 'times' ? 'time' : 'memory'}`,
      ours: `${Math.round(large)} ${unit}`,
      baseline: `${Math.round(small)} ${unit}, one of 3 MB`,
      ratio: large / small,
      target: ['at most', 12],
    };
  }
}

export async function* start(): AsyncGenerator<Row> {
  const folder = folderOf(
    'many',
    Array.from({ length: FILES }, (_, at) => [lawId(at), 20_000]),
  );
  const sides = [folder, 'data'].map((data) => ({ data, times: [] as number[], memory: [] as number[] }));
  for (let round = 0; round < 3; round++) {
    for (const { data, times, memory } of sides) {
      const started = performance.now();
      const { url, stop } = await serve('--data', data);
      times.push(performance.now() - started);
      memory.push(await peakMemory(url));
      await stop();
    }
  }
  const [many = NaN, sample = NaN] = sides.map(({ times }) => median(times) / 1000);
  const memory = median(sides[0]?.memory ?? []);
  yield {
    work: 'Start with 20,000 files of 20 KB',
    ours: `${many.toFixed(1)} s`,
    baseline: `${sample.toFixed(1)} s with the sample, plus 5 s`,
    ratio: many / (sample + 5),
    target: ['at most', 1],
  };
  yield {
    work: 'Its peak memory',
    ours: `${Math.round(memory)} MB`,
    baseline: '300 MB',
    ratio: memory / 300,
    target: ['at most', 1],
  };
}
