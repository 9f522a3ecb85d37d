import { plainValues, type TypedValue, type Variables } from '../engine/engine.js';
import type { CprmvError } from '../model/errors.js';
import { requireCase } from './party.js';
import type { GatewayRequest } from './request.js';
import { ask, find, notFound, readValues } from './rest.js';

// Every process and task is reached through this file, so none is reached unchecked.

export interface Instance {
  id: string;
  definitionId: string;
  businessKey: string | null;
  ended: boolean;
  suspended: boolean;
}

export interface Task {
  id: string;
  assignee: string | null;
  processInstanceId: string | null;
  processDefinitionId: string | null;
}

type PastVariable = TypedValue & { name: string; activityInstanceId: string | null };

const SERIALISED = { deserializeValues: 'false' };

export const noProcess = (id: string): CprmvError => notFound('PROCESS_NOT_FOUND', `running process "${id}"`);
export const noTask = (id: string): CprmvError => notFound('TASK_NOT_FOUND', `open task "${id}"`);

const variablesOf = ({ call }: GatewayRequest, id: string, query: Record<string, string>): Promise<Variables> =>
  ask(call, ['process-instance', id, 'variables'], { query, absent: noProcess(id) });

/** Of a running process. */
export const valuesOf = (request: GatewayRequest, id: string): Promise<Record<string, unknown>> =>
  readValues((query) => variablesOf(request, id, query));

/** A step can have a variable of the same name as the process has. That of the process wins. */
export async function pastVariables({ call, id }: GatewayRequest, more: object, ownOnly = false): Promise<Variables> {
  const all = await ask<PastVariable[]>(call, ['history', 'variable-instance'], {
    query: { processInstanceId: id, ...more },
  });
  const own = all.filter(({ activityInstanceId }) => activityInstanceId === id);
  return Object.fromEntries([...(ownOnly ? [] : all), ...own].map((one) => [one.name, one]));
}

export async function openProcess(request: GatewayRequest): Promise<Instance> {
  const { call, id, party } = request;
  const instance = await find<Instance>(call, ['process-instance'], id, noProcess(id));
  if (party.tenant) requireCase(party, plainValues(await variablesOf(request, id, SERIALISED)));
  return instance;
}

/** Running or ended. */
export async function openPastProcess(request: GatewayRequest): Promise<{ processDefinitionId: string }> {
  const { call, id, party } = request;
  const absent = notFound('PROCESS_NOT_FOUND', `process "${id}"`);
  const instance = await find<{ processDefinitionId: string }>(call, ['history', 'process-instance'], id, absent);
  const label = { ...SERIALISED, variableNameIn: 'municipality,applicantId' };
  if (party.tenant) requireCase(party, plainValues(await pastVariables(request, label, true)));
  return instance;
}

export async function openTask(request: GatewayRequest): Promise<Task> {
  const { call, id, party } = request;
  const task = await find<Task>(call, ['task'], id, noTask(id));
  if (!party.tenant) return task;
  const label = task.processInstanceId ? await variablesOf(request, task.processInstanceId, SERIALISED) : {};
  requireCase(party, plainValues(label), task.assignee ?? null);
  return task;
}
