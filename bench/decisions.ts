import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startOperaton } from '../scripts/operaton.js';
import { requestsASecond } from './load.js';
import { CORPUS, fetchOk, median, SCRATCH, serve, type Row } from './support.js';

const NAME = 'resultaat_zorgtoeslag_operaton_compat';
const KEY = 'zorgtoeslag_resultaat';
const [WARM_UP_SECONDS, SECONDS, ROUNDS] = [40, 4, 3];

/** The nine zorgtoeslag cases in rotation, over HTTP. Operaton has its optimising compiler on, and time to use it. */
export async function* decisions(): AsyncGenerator<Row> {
  const model = join(CORPUS, 'dmn', `${NAME}.dmn`);
  const cases = JSON.parse(readFileSync(join(CORPUS, 'cases', `${NAME}.json`), 'utf8')) as { requestBody: object }[];
  const operaton = await startOperaton(SCRATCH, {
    env: { JDK_JAVA_OPTIONS: '-Xmx2g', SERVER_TOMCAT_MAXKEEPALIVEREQUESTS: '-1' },
  });
  const body = new FormData();
  body.set('upload', new Blob([readFileSync(model)]), 'model.dmn');
  await fetchOk(`${operaton.url}/deployment/create`, { method: 'POST', body });
  const ours = await serve('--data', model, '--evaluation-limit', '0');

  const measure = (url: string, path: string, seconds: number): Promise<number> =>
    requestsASecond(
      url,
      cases.map(({ requestBody }) => ({ path, body: JSON.stringify(requestBody) })),
      seconds,
    );
  const here = (seconds: number): Promise<number> => measure(ours.url, `/v1/dmns/evaluate/${KEY}`, seconds);
  const there = (seconds: number): Promise<number> =>
    measure(operaton.url, `/engine-rest/decision-definition/key/${KEY}/evaluate`, seconds);
  await here(SECONDS);
  await there(WARM_UP_SECONDS);
  const rates: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    rates[0].push(await here(SECONDS));
    rates[1].push(await there(SECONDS));
  }
  await Promise.all([ours.stop(), operaton.stop()]);
  const [ourRate, theirRate] = [median(rates[0]), median(rates[1])];
  yield {
    work: 'Evaluating the zorgtoeslag model',
    ours: `${Math.round(ourRate)}/s`,
    baseline: `${Math.round(theirRate)}/s, Operaton`,
    ratio: ourRate / theirRate,
    target: ['at least', 5],
  };
}
