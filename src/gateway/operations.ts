import { evaluateDecision, getDecision } from './decisions.js';
import { decisionDocument } from './document.js';
import type { TenantRule } from './party.js';
import * as processes from './processes.js';
import type { GatewayRequest, Outcome } from './request.js';
import * as tasks from './tasks.js';

export interface Operation {
  method: 'get' | 'post' | 'delete';
  /** Under `/v1/m2m` for clients, and under `/v1` for people. */
  path: string;
  run(request: GatewayRequest): Promise<Outcome>;
  /** Absent if people cannot use it. */
  people?: TenantRule;
  peopleOnly?: true;
  /** It changes a case, so its audit row comes first. */
  changes?: true;
}

const read = (path: string, run: Operation['run'], more: Partial<Operation> = {}): Operation => ({
  method: 'get',
  path,
  run,
  people: {},
  ...more,
});

const change = (path: string, run: Operation['run'], more: Partial<Operation> = {}): Operation =>
  read(path, run, { method: 'post', changes: true, ...more });

/** All that the gateway does. */
export const OPERATIONS = {
  'process.list': read('/process', processes.listProcesses, { people: undefined }),
  'process.start': change('/process/:key/start', processes.startProcess, { people: { assurance: 'midden' } }),
  'process.history': read('/process/history', processes.processHistory),
  'process.status': read('/process/:id/status', processes.processStatus),
  'process.variables': read('/process/:id/variables', processes.processVariables),
  'process.historic-variables': read('/process/:id/historic-variables', processes.historicVariables),
  'process.decision-document': read('/process/:id/decision-document', decisionDocument),
  'process.start-form': read('/process/:key/start-form', processes.startForm),
  'process.variable-hints': read('/process/:key/variable-hints', processes.variableHints),
  'process.delete': change('/process/:id', processes.deleteProcess, { method: 'delete' }),
  'task.list': read('/task', tasks.listTasks),
  'task.history': read('/task/history', tasks.taskHistory, { people: { staffOnly: true }, peopleOnly: true }),
  'task.get': read('/task/:id', tasks.getTask),
  'task.variables': read('/task/:id/variables', tasks.taskVariables),
  'task.form-schema': read('/task/:id/form-schema', tasks.taskForm),
  'task.claim': change('/task/:id/claim', tasks.claimTask, { people: { staffOnly: true } }),
  'task.complete': change('/task/:id/complete', tasks.completeTask),
  'decision.evaluate': read('/decision/:key/evaluate', evaluateDecision, {
    method: 'post',
    people: { assurance: 'basis' },
  }),
  'decision.get': read('/decision/:key', getDecision),
};

export type OperationName = keyof typeof OPERATIONS;

export const OPERATION_NAMES = Object.keys(OPERATIONS) as OperationName[];
