import { validateBpmn } from '../bpmn/validate.js';
import type { TestCase } from '../dmn/cases/read.js';
import { primaryDecision } from '../dmn/primary.js';
import { readDmn } from '../dmn/read.js';
import { validateDmn, type ValidationResult } from '../dmn/validate.js';
import { loadedModel } from '../engine/models.js';
import { CprmvError, SourceError } from '../model/errors.js';
import type { Limits } from '../model/limits.js';
import { serveJobs } from '../workers/host.js';
import { runCases, type TestReport, type TestRun } from './test-cases.js';

/** A Buffer arrives in a thread as a plain array of bytes. */
type Sent = string | Uint8Array;
const received = (source: Sent): Buffer | string => (typeof source === 'string' ? source : Buffer.from(source));

/** A model that came with a request, and the cases to run on it. */
export interface Upload extends Pick<TestRun, 'intermediate' | 'now'> {
  source: string;
  decisionKey: string | undefined;
  cases: TestCase[];
}

const jobs = {
  dmn: ({ source, limits }: { source: Sent; limits: Limits }): Promise<ValidationResult> =>
    validateDmn(received(source), limits),
  async test({ source, decisionKey, cases, limits, ...run }: Upload & { limits: Limits }): Promise<TestReport> {
    const definitions = await readDmn(source, limits).catch((error: unknown) => {
      throw error instanceof SourceError ? new CprmvError('INVALID_MODEL', error.message, error.details) : error;
    });
    const id = decisionKey ?? primaryDecision(definitions).key ?? '';
    return runCases(cases, { ...run, model: loadedModel(Buffer.alloc(0), definitions), id });
  },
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
