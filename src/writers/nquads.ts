import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { Parser } from 'n3';
import { canonize } from 'rdf-canonize';
import type { Description } from '../model/description.js';
import { CprmvError } from '../model/errors.js';
import { writeNTriples } from './n-triples.js';

const INLINE_BYTES = 200_000;
const INLINE_WORK = { maxDeepIterations: 50, milliseconds: 50 };
const WORKER_SECONDS = 60;

const { resolve } = createRequire(import.meta.url);
const WORKER_SOURCE = `
  const { parentPort, workerData: { bytes, n3, canonizer } } = require('node:worker_threads');
  const lines = [...new Set(Buffer.from(bytes).toString().split('\\n'))].join('\\n');
  const quads = new (require(n3).Parser)().parse(lines);
  require(canonizer).canonize(quads, { algorithm: 'RDFC-1.0', maxWorkFactor: 2 }).then((text) => {
    const result = new TextEncoder().encode(text);
    parentPort.postMessage(result, [result.buffer]);
  });
`;

/** Workers take turns, as each holds a whole graph. */
let lastTurn: Promise<unknown> = Promise.resolve();

/** Canonical N-Quads (RDFC-1.0): equal graphs give equal bytes. */
export async function writeNQuads(description: Description): Promise<Buffer> {
  const bytes = await writeNTriples(description);
  const quick = bytes.length <= INLINE_BYTES && (await canonizeInline(bytes).catch(() => undefined));
  if (quick) return quick;
  const turn = lastTurn.then(() => canonizeInWorker(bytes));
  lastTurn = turn.then(
    () => undefined,
    () => undefined,
  );
  return turn;
}

async function canonizeInline(bytes: Buffer): Promise<Buffer> {
  const quads = new Parser().parse([...new Set(bytes.toString().split('\n'))].join('\n'));
  const { maxDeepIterations, milliseconds } = INLINE_WORK;
  const signal = AbortSignal.timeout(milliseconds);
  return Buffer.from(await canonize(quads, { algorithm: 'RDFC-1.0', maxDeepIterations, signal }));
}

/** The algorithm sorts the whole graph at once, and takes exponential time on blank nodes that look alike. */
function canonizeInWorker(bytes: Buffer): Promise<Buffer> {
  const workerData = { bytes, n3: resolve('n3'), canonizer: resolve('rdf-canonize') };
  const worker = new Worker(WORKER_SOURCE, { eval: true, workerData, execArgv: [] });
  const timer = setTimeout(() => void worker.terminate(), WORKER_SECONDS * 1000);
  return new Promise((done, fail) => {
    worker.on('message', (result: Uint8Array) => done(Buffer.from(result.buffer)));
    // An error is followed by the exit.
    worker.on('error', () => undefined);
    worker.on('exit', () => {
      clearTimeout(timer);
      const message = 'This graph is too large, or has too many alike blank nodes, to put in canonical form.';
      fail(new CprmvError('TOO_MUCH_WORK', `${message} Ask for a part of it, or for another format.`));
    });
  });
}
