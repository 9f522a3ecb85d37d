import { MEGABYTE } from '../src/model/limits.js';
import { folderOf, generatedLaw, lawId, markOf } from './generated.js';
import { fetchOk, median, metric, serve, type Row } from './support.js';

const [LAWS, LAW_BYTES, CLIENTS] = [100, MEGABYTE / 2, 8];
const MINUTES = Number(process.env.SOAK_MINUTES ?? 10);
const FORMATS = ['cprmv-json', 'turtle', 'json-ld', 'xml', 'nquads', 'html'];

/** Mixed load on ten times more law than the budget. Any error or wrong text ends the run. */
export async function* soak(): AsyncGenerator<Row> {
  const folder = folderOf(
    'soak',
    Array.from({ length: LAWS }, (_, at) =>
      ['2024-01-01', '2025-01-01'].map((date): [string, number, string] => [lawId(at), LAW_BYTES, date]),
    ).flat(),
  );
  const { articles } = generatedLaw(lawId(0), LAW_BYTES);
  const trial = await serve('--data', folder);
  await fetchOk(`${trial.url}/rules/${lawId(0)}/Artikel_1`);
  const budget = (2 * LAWS * (await metric(trial.url, 'cprmv_memory_bytes'))) / MEGABYTE / 10;
  await trial.stop();
  const { url, stop } = await serve(
    '--data',
    folder,
    '--data',
    'data',
    '--memory-mb',
    budget.toFixed(1),
    '--response-cache-mb',
    '8',
    '--evaluation-limit',
    '0',
  );

  let [seed, count] = [1, 0];
  const below = (bound: number): number => (seed = (seed * 48_271) % 2_147_483_647) % bound;
  async function once(): Promise<void> {
    // Half of the requests are for a few laws, as in use.
    const [id, article, lid] = [lawId(below(below(2) ? LAWS : 4)), 1 + below(articles), 1 + below(3)];
    const mark = markOf(id, article, lid);
    const rule = `${id}/Artikel_${article}/lid_${lid}`;
    const evaluation = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{"variables":{"leeftijd":20,"bakfiets":false}}',
    };
    const kinds: [path: string, wanted: string, init?: RequestInit][] = [
      ...FORMATS.map((format): [string, string] => [`/rules/${rule}?format=${format}`, mark]),
      [`/rules/${id}_2024-06-01_latest/Artikel_50/lid_2/onderdeel_a?unformat=€ {n:bedrag}`, '"n": 50.24'],
      [`/ref?reference=art. ${article} lid ${lid} ${id}`, mark],
      [`/rules/${id}`, mark],
      [`/diff/${id}/Artikel_50`, '€ 50,25'],
      [`/search?q=${id} ${article}.${lid}`, '"total"'],
      [`/sparql?query=ASK FROM <${url}/rules/${lawId(0)}> { ?s ?p "Artikel ${article}"@nl }`, 'true'],
      ['/v1/dmns/evaluate/fietsvergoeding', '125.75', evaluation],
    ];
    const [path = '', wanted = '', init] = kinds[below(kinds.length)] ?? [];
    if (!(await (await fetchOk(url + path, init)).text()).includes(wanted)) throw new Error(`${path} lacks ${wanted}`);
    count++;
  }

  const until = performance.now() + MINUTES * 60_000;
  const memory: number[] = [];
  const timer = setInterval(
    () => void metric(url, 'process_resident_memory_bytes').then((bytes) => memory.push(bytes / MEGABYTE)),
    2000,
  );
  await Promise.all(
    Array.from({ length: CLIENTS }, async () => {
      while (performance.now() < until) await once();
    }),
  ).finally(() => clearInterval(timer));
  await stop();
  const third = Math.floor(memory.length / 3);
  const [middle, last] = [median(memory.slice(third, 2 * third)), median(memory.slice(2 * third))];
  yield {
    work: `Memory in the last third of ${MINUTES} minutes: ${count} requests, none failed or wrong`,
    ours: `${Math.round(last)} MB`,
    baseline: `${Math.round(middle)} MB, the second third`,
    ratio: last / middle,
    target: ['at most', 1.1],
  };
}
