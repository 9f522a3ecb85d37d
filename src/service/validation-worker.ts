import { validateBpmn } from '../bpmn/validate.js';
import { readDmn } from '../dmn/read.js';
import { validateDmn, type ValidationResult } from '../dmn/validate.js';
import { CprmvError, SourceError } from '../model/errors.js';
import type { Limits } from '../model/limits.js';
import { serveJobs } from '../workers/host.js';

/** A Buffer arrives in a thread as a plain array of bytes. */
type Sent = string | Uint8Array;
const received = (source: Sent): Buffer | string => (typeof source === 'string' ? source : Buffer.from(source));

const jobs = {
  dmn: ({ source, limits }: { source: Sent; limits: Limits }): Promise<ValidationResult> =>
    validateDmn(received(source), limits),
  async bpmn({
    source,
    decisions,
    limits,
  }: {
    source: Sent;
    decisions: Sent[];
    limits: Limits;
  }): ReturnType<typeof validateBpmn> {
    const models = [];
    for (const [at, one] of decisions.entries()) {
      const refuse = (error: unknown): never => {
        throw error instanceof SourceError
          ? new CprmvError('INVALID_REQUEST', `Decision model ${at + 1}: ${error.message}`, error.details)
          : error;
      };
      models.push(await readDmn(received(one), limits).catch(refuse));
    }
    return validateBpmn(received(source), models, limits);
  },
};
export type ValidationJobs = typeof jobs;

serveJobs(jobs);
