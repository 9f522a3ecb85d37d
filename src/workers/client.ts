import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { CprmvError } from '../model/errors.js';
import { packagePath } from '../package.js';
import type { Jobs, Reply } from './host.js';

export interface TimeLimit {
  milliseconds: number;
  error: () => Error;
}

/** A thread for work that cannot yield. It starts on first use, and takes one job at a time. */
export interface WorkerClient<J extends Jobs> {
  /** At the time limit the thread is ended, and with it all that it held. */
  run<Name extends keyof J & string>(
    job: Name,
    input: Parameters<J[Name]>[0],
    limit?: TimeLimit,
    /** Memory of the input that moves to the thread instead of being copied. */
    transfer?: ArrayBuffer[],
  ): Promise<Awaited<ReturnType<J[Name]>>>;
  stop(): void;
}

/** `program` is a path under `dist/`, as a thread runs JavaScript only. */
export function createWorker<J extends Jobs>(program: string, onLoss?: () => void): WorkerClient<J> {
  let thread: { worker: Worker; ready: Promise<unknown>; ended: AbortController } | undefined;

  function start(): NonNullable<typeof thread> {
    const worker = new Worker(packagePath(`dist/${program}`), { execArgv: [] });
    const ended = new AbortController();
    worker.on('error', () => thread?.worker === worker && stop());
    return { worker, ended, ready: once(worker, 'message', { signal: ended.signal }) };
  }

  function stop(): void {
    if (!thread) return;
    const { worker, ended } = thread;
    thread = undefined;
    setImmediate(() => ended.abort());
    void worker.terminate();
    onLoss?.();
  }

  async function run(job: string, input: unknown, limit?: TimeLimit, transfer?: ArrayBuffer[]): Promise<unknown> {
    const { worker, ready, ended } = (thread ??= start());
    let timer: NodeJS.Timeout | undefined;
    try {
      worker.ref();
      await ready;
      worker.postMessage({ job, input }, transfer);
      const late = new Promise<never>(
        (_, fail) => (timer = limit && setTimeout(() => fail(limit.error()), limit.milliseconds)),
      );
      const [reply] = (await Promise.race([once(worker, 'message', { signal: ended.signal }), late]).catch(
        (error: unknown) => {
          if (thread?.worker === worker) stop();
          throw error;
        },
      )) as [Reply];
      if ('output' in reply) return reply.output;
      const { code, message, details } = reply.fault;
      if (code) throw new CprmvError(code, message, details);
      stop();
      throw new Error(message);
    } finally {
      clearTimeout(timer);
      worker.unref();
    }
  }

  return { run: run as WorkerClient<J>['run'], stop };
}
