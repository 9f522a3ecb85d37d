import { CprmvError } from '../model/errors.js';
import { noTask, openTask, valuesOf, type Task } from './cases.js';
import { CLAIM_FOR_OTHERS, requireGrant } from './clients.js';
import { isStaff, labelFilter } from './party.js';
import type { GatewayRequest, Outcome } from './request.js';
import { ask, list, readForm, submit } from './rest.js';
import { checkedVariables, refuseReserved } from './variables.js';

const newestBy = (time: string, id: string): object[] => [
  { sortBy: time, sortOrder: 'desc' },
  { sortBy: id, sortOrder: 'asc' },
];

export async function listTasks({ call, party, query }: GatewayRequest): Promise<Outcome> {
  const assignee = party.tenant && !isStaff(party) ? party.subject : undefined;
  const body = { processVariables: labelFilter(party), assignee, sorting: newestBy('created', 'id') };
  const { data, hasMore } = await list<Task>(call, ['task'], query, { body });
  const keys = new Map<string | null, string>();
  for (const { processDefinitionId: id } of data) {
    if (!id || keys.has(id)) continue;
    // An id starts with the key, unless that would make it too long.
    keys.set(id, /^[^:]+(?=:)/.exec(id)?.[0] ?? (await ask<{ key: string }>(call, ['process-definition', id])).key);
  }
  const tasks = data.map((task) => ({ ...task, processDefinitionKey: keys.get(task.processDefinitionId) ?? null }));
  return { data: tasks, hasMore };
}

export function taskHistory({ call, party, query }: GatewayRequest): Promise<Outcome> {
  const body = { finished: true, processVariables: labelFilter(party), sorting: newestBy('endTime', 'taskId') };
  return list(call, ['history', 'task'], query, { body });
}

export const getTask = async (request: GatewayRequest): Promise<Outcome> => ({ data: await openTask(request) });

export async function taskVariables(request: GatewayRequest): Promise<Outcome> {
  const { processInstanceId } = await openTask(request);
  return { data: processInstanceId ? await valuesOf(request, processInstanceId) : {} };
}

export async function taskForm(request: GatewayRequest): Promise<Outcome> {
  return { data: await readForm(request.call, ['task', (await openTask(request)).id, 'deployed-form']) };
}

/** The engine lets anyone claim; the candidates of the model count only if we hold to them. */
async function requireCandidate({ call, id, party }: GatewayRequest): Promise<void> {
  const candidates = await ask<{ userId: string | null; groupId: string | null }[]>(
    call,
    ['task', id, 'identity-links'],
    { query: { type: 'candidate' }, absent: noTask(id) },
  );
  const isOne = candidates.some(
    ({ userId, groupId }) => userId === party.subject || party.roles.includes(groupId ?? ''),
  );
  if (candidates.length > 0 && !isOne) throw new CprmvError('FORBIDDEN', 'The task is for other roles than yours.');
}

export async function claimTask(request: GatewayRequest): Promise<Outcome> {
  const { call, id, party, body } = request;
  const userId = (!party.tenant && body.userId) || party.subject;
  if (userId !== party.subject) requireGrant(party, CLAIM_FOR_OTHERS);
  const { assignee } = await openTask(request);
  if (party.tenant && assignee !== userId) await requireCandidate(request);
  await ask(call, ['task', id, 'claim'], { method: 'POST', body: { userId }, absent: noTask(id) });
  return { data: { taskId: id, assignee: userId, ...(!party.tenant && { claimed: true }) } };
}

export async function completeTask(request: GatewayRequest): Promise<Outcome> {
  const { call, id, party, body } = request;
  refuseReserved(body.variables);
  const variables = checkedVariables(body.variables ?? {});
  const { assignee } = await openTask(request);
  if (party.tenant && assignee !== party.subject) {
    throw new CprmvError('FORBIDDEN', assignee ? 'Someone else has claimed the task.' : 'Claim the task first.');
  }
  const asking = { absent: noTask(id), failed: 'TASK_COMPLETE_FAILED' } as const;
  await submit(call, ['task', id, 'complete'], { variables }, asking).catch(async (error: unknown) => {
    // The engine reports a task that another request has just completed like a fault in the model.
    if (error instanceof CprmvError && error.code === asking.failed) await openTask(request);
    throw error;
  });
  return { data: { taskId: id, ...(party.tenant ? { status: 'completed' } : { completed: true }) } };
}
