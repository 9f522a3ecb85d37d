import { parentPort } from 'node:worker_threads';
import { CprmvError, messageOf, type ErrorCode } from '../model/errors.js';

export type Jobs = Record<string, (input: never) => unknown>;

export interface Request {
  job: string;
  input: unknown;
}

/** A fault without a code is unexpected, and may have left the worker in a bad state. */
export type Reply =
  { output: unknown } | { fault: { code?: ErrorCode; message: string; details?: Record<string, unknown> } };

/** The whole of a worker's main program: does each job that it is sent. */
export function serveJobs(jobs: Jobs): void {
  async function answer({ job, input }: Request): Promise<Reply> {
    try {
      return { output: await jobs[job]?.(input as never) };
    } catch (error) {
      const known = error instanceof CprmvError ? { code: error.code, details: error.details } : {};
      return { fault: { ...known, message: messageOf(error) } };
    }
  }
  parentPort?.on('message', (request: Request) => void answer(request).then((reply) => parentPort?.postMessage(reply)));
  parentPort?.postMessage('ready');
}
