import type { ValidationResult } from '../dmn/validate.js';
import { CprmvError } from '../model/errors.js';
import type { Limits } from '../model/limits.js';
import { createQueue } from '../sources/turns.js';
import { createWorker } from '../workers/client.js';
import type { TestReport } from './test-cases.js';
import type { Upload, ValidationJobs } from './validation-worker.js';

type Source = Buffer | string;
export type BpmnResult = Awaited<ReturnType<ValidationJobs['bpmn']>>;

export interface Validator {
  dmn(source: Source): Promise<ValidationResult>;
  bpmn(source: Source, decisions: Source[]): Promise<BpmnResult>;
  test(upload: Upload): Promise<TestReport>;
  close(): void;
}

const SECONDS = 60;
const WAITING = 64;

/** Works on uploaded models in a thread, as the analysis or the compiling of a large one takes seconds. */
export function createValidator(limits: Limits): Validator {
  const worker = createWorker<ValidationJobs>('service/validation-worker.js');
  const inTurn = createQueue(
    1,
    WAITING,
    () => new CprmvError('BUSY', `${WAITING} models are waiting. Try again in a moment.`, { retryAfter: 1 }),
  );
  const limit = {
    milliseconds: SECONDS * 1000,
    error: () => new CprmvError('TOO_MUCH_WORK', `The work on this model was stopped after ${SECONDS} s.`),
  };
  return {
    dmn: (source) => inTurn(() => worker.run('dmn', { source, limits }, limit)),
    bpmn: (source, decisions) => inTurn(() => worker.run('bpmn', { source, decisions, limits }, limit)),
    test: (upload) => inTurn(() => worker.run('test', { ...upload, limits }, limit)),
    close: () => worker.stop(),
  };
}
