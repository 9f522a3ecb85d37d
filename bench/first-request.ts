import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { fetchOk, LARGE_LAWS, LAWS, median, serve, timed, type Row } from './support.js';

const ROUNDS = 11;

function saxesPass(id: string): void {
  const parser = new SaxesParser();
  for (const event of ['opentag', 'text', 'closetag'] as const) parser.on(event, () => undefined);
  parser.write(readFileSync(join(LAWS, `${id}.xml`), 'utf8')).close();
}

/** A new server each round, against a parser that is warm and keeps nothing. */
export async function* firstRequest(): AsyncGenerator<Row> {
  const laws = LARGE_LAWS.map((id) => ({ id, ours: [] as number[], bare: [] as number[] }));
  LARGE_LAWS.forEach(saxesPass);
  for (let round = 0; round < ROUNDS; round++) {
    const { url, stop } = await serve('--data', LAWS);
    await fetchOk(`${url}/health`);
    for (const { id, ours, bare } of laws) {
      bare.push(await timed(() => saxesPass(id)));
      ours.push(await timed(async () => (await fetchOk(`${url}/rules/${id}/Aanhef`)).text()));
    }
    await stop();
  }
  for (const { id, ours, bare } of laws) {
    yield {
      work: `First request for ${id}`,
      ours: `${Math.round(median(ours))} ms`,
      baseline: `${Math.round(median(bare))} ms, saxes`,
      ratio: median(ours) / median(bare),
      target: ['at most', 2],
    };
  }
}
