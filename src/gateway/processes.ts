import { randomBytes } from 'node:crypto';
import { CprmvError } from '../model/errors.js';
import { noProcess, openPastProcess, openProcess, pastVariables, valuesOf } from './cases.js';
import { isStaff, labelFilter, MACHINE_LABEL } from './party.js';
import type { GatewayRequest, Outcome } from './request.js';
import { ask, list, notFound, readForm, readValues, submit } from './rest.js';
import { checkedVariables, contextOf, refuseReserved } from './variables.js';

const HISTORY = ['history', 'process-instance'];
const NEWEST_FIRST = [
  { sortBy: 'startTime', sortOrder: 'desc' },
  { sortBy: 'instanceId', sortOrder: 'asc' },
];
const CASES_FOR_HINTS = 20;

interface Definition {
  id: string;
  tenantId: string | null;
}

const statusOf = ({ ended, suspended }: { ended: boolean; suspended: boolean }): string =>
  ended ? 'ended' : suspended ? 'suspended' : 'active';

/** The latest version: the tenant's own, else the shared one. A client also gets that of a sole tenant. */
async function definitionOf({ call, id: key, party: { tenant } }: GatewayRequest): Promise<Definition> {
  const all = await ask<Definition[]>(call, ['process-definition'], { query: { key, latestVersion: 'true' } });
  const fitting = all.find(({ tenantId }) => tenantId === tenant) ?? all.find(({ tenantId }) => tenantId === null);
  if (fitting) return fitting;
  if (!all[0]) throw notFound('PROCESS_NOT_FOUND', `process with the key "${key}"`);
  if (tenant) throw new CprmvError('TENANT_MISMATCH', 'This process is not deployed for your organisation.');
  if (all.length > 1) throw new CprmvError('AMBIGUOUS_DEPLOYMENT', `Several tenants have a process "${key}".`);
  return all[0];
}

export async function startProcess(request: GatewayRequest): Promise<Outcome> {
  const { call, party, body, now } = request;
  const { tenant } = party;
  refuseReserved(body.variables, tenant ? contextOf(party, tenant) : {});
  const definition = await definitionOf(request);
  const context = contextOf(party, tenant ?? definition.tenantId ?? MACHINE_LABEL);
  const variables = checkedVariables({ ...body.variables, ...context });
  const businessKey =
    body.businessKey ?? (tenant && `${tenant.slice(0, 200)}-${now.getTime()}-${randomBytes(6).toString('hex')}`);
  const started = await submit<{ id: string; ended: boolean; suspended: boolean }>(
    call,
    ['process-definition', definition.id, 'start'],
    { variables, businessKey },
    { failed: 'PROCESS_START_FAILED' },
  );
  const more = tenant && { status: statusOf(started), startTime: now.toISOString() };
  return { data: { processInstanceId: started.id, businessKey: businessKey ?? null, ...more } };
}

export function listProcesses({ call, query }: GatewayRequest): Promise<Outcome> {
  const filter = Object.fromEntries(Object.entries(query).map(([name, value]) => [name, String(value)]));
  const order = { sortBy: 'instanceId', sortOrder: 'asc' };
  return list(call, ['process-instance'], query, { query: { ...order, ...filter }, isOwnFilter: true });
}

export async function processHistory({ call, party, query, body }: GatewayRequest): Promise<Outcome> {
  if (!party.tenant) {
    const { firstResult = query.firstResult, maxResults = query.maxResults, ...filter } = body;
    const asking = { body: { sorting: NEWEST_FIRST, ...filter }, isOwnFilter: true };
    return list(call, HISTORY, { firstResult, maxResults }, asking);
  }
  if (!query.applicantId) throw new CprmvError('VALIDATION_ERROR', 'The parameter "applicantId" is missing.');
  if (!isStaff(party) && query.applicantId !== party.subject) {
    throw new CprmvError('FORBIDDEN', 'Only a caseworker may see the cases of someone else.');
  }
  const variables = labelFilter(party, query.applicantId);
  return list(call, HISTORY, query, { body: { variables, sorting: NEWEST_FIRST } });
}

export async function processStatus(request: GatewayRequest): Promise<Outcome> {
  const instance = await openProcess(request);
  const { id, definitionId, businessKey, ended, suspended } = instance;
  return { data: { processInstanceId: id, definitionId, businessKey, status: statusOf(instance), ended, suspended } };
}

export async function processVariables(request: GatewayRequest): Promise<Outcome> {
  return { data: await valuesOf(request, (await openProcess(request)).id) };
}

export async function historicVariables(request: GatewayRequest): Promise<Outcome> {
  await openPastProcess(request);
  return { data: await readValues((query) => pastVariables(request, query)) };
}

export async function startForm(request: GatewayRequest): Promise<Outcome> {
  const { id } = await definitionOf(request);
  return { data: await readForm(request.call, ['process-definition', id, 'deployed-start-form']) };
}

/** From the newest cases that the caller may read, as even a name can tell something. */
export async function variableHints({ call, party, id: key }: GatewayRequest): Promise<Outcome> {
  const variables = labelFilter(party, party.tenant && !isStaff(party) ? party.subject : undefined);
  const body = { processDefinitionKey: key, variables, sorting: NEWEST_FIRST };
  const cases = await list<{ id: string }>(call, HISTORY, { maxResults: CASES_FOR_HINTS }, { body });
  // An empty list of ids would be no filter at all.
  if (cases.data.length === 0) return { variables: [] };
  const found = await ask<{ name: string; type: string }[]>(call, ['history', 'variable-instance'], {
    method: 'POST',
    query: { deserializeValues: 'false', maxResults: '5000' },
    body: { processInstanceIdIn: cases.data.map(({ id }) => id) },
  });
  const types = new Map<string, string>();
  for (const { name, type } of found) if ((types.get(name) ?? 'Null') === 'Null') types.set(name, type);
  return { variables: [...types.keys()].sort().map((name) => ({ name, type: types.get(name) })) };
}

export async function deleteProcess(request: GatewayRequest): Promise<Outcome> {
  const { id } = await openProcess(request);
  await ask(request.call, ['process-instance', id], { method: 'DELETE', absent: noProcess(id) });
  return { data: { message: 'The process is cancelled.', processInstanceId: id } };
}
