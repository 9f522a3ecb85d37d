import type { FastifyRequest } from 'fastify';
import type { Trail } from '../../audit/trail.js';
import type { OperatonClient } from '../../engine/operaton-client.js';
import { requireId } from '../../gateway/gateway.js';
import { OPERATION_NAMES, OPERATIONS, type Operation, type OperationName } from '../../gateway/operations.js';
import type { TenantRule } from '../../gateway/party.js';
import type { GatewayRequest, Outcome } from '../../gateway/request.js';
import type { Services } from '../../service/services.js';
import { audited, privateAnswer } from '../audited.js';
import { createBodyCheck, forgetEmptyBody, readGetBody } from '../body.js';
import type { Router, Routes } from '../route.js';
import { HISTORY_FILTER, schemaOf } from './gateway-schemas.js';

/** The day on which POST took the place of a GET with a body. */
const DEPRECATED = { deprecation: '@1790985600' };
const checkFilter = createBodyCheck(HISTORY_FILTER, 'INVALID_REQUEST');

function idOf({ params }: FastifyRequest): string | undefined {
  const { id, key } = params as { id?: string; key?: string };
  return id ?? key;
}

/** The engine takes no reason for a cancellation, so the audit row keeps it. */
function detailsOf(
  { body }: GatewayRequest,
  { data }: Outcome,
  name: OperationName,
): Record<string, string | undefined> {
  const { processInstanceId, assignee } = data as Record<string, string | undefined>;
  return { processInstanceId, assignee, reason: name === 'process.delete' ? body.reason : undefined };
}

/** With a rule it is a route for people, and without one for clients. */
function addRoute(
  router: Router,
  services: Services,
  name: OperationName,
  method: Operation['method'],
  rule?: TenantRule,
): void {
  const { gateway, decisions, now } = services;
  const operation = OPERATIONS[name];
  const [resourceType] = name.split('.');
  const isOldHistory = name === 'process.history' && method === 'get' && !rule;
  const status = name === 'process.start' && rule ? 201 : 200;

  const { admit, refuse, visitOf } = audited(
    services,
    (request) => {
      const key = /\/(?:start|evaluate)$/.test(operation.path) && idOf(request);
      return { action: [name, !rule && 'm2m', key].filter(Boolean).join('.'), resourceType, resourceId: idOf(request) };
    },
    async (trail: Trail, authorization) => {
      gateway.requireOpen();
      const caller = (trail.caller = await gateway.identify(authorization));
      gateway.limitCaller(caller);
      return gateway.admit(caller, name, rule);
    },
  );

  router[method](
    `/v1${rule ? '' : '/m2m'}${operation.path}`,
    {
      ...schemaOf(name, method, Boolean(rule), status),
      admit: (request) => admit(forgetEmptyBody(request)),
      refuse,
    },
    async (request: FastifyRequest) => {
      const { trail, admitted: party } = visitOf(request);
      if (isOldHistory) checkFilter(await readGetBody(request));
      const id = idOf(request);
      const given: GatewayRequest = {
        party,
        id: id === undefined ? '' : requireId(id),
        query: request.query as GatewayRequest['query'],
        body: request.body ?? {},
        engine: decisions.engine(resourceType === 'decision' ? undefined : 'operaton'),
        // Present wherever it is used, or the line above has refused.
        call: decisions.operaton as OperatonClient,
        now: now(),
      };
      const work = (): Promise<Outcome> => operation.run(given);
      const outcome = await (operation.changes
        ? trail.change(work, (done) => detailsOf(given, done, name), status)
        : trail.read(work));
      return privateAnswer(outcome, trail, { status, headers: isOldHistory ? DEPRECATED : {} });
    },
  );
}

export const gatewayRoutes: Routes = (router, services) => {
  for (const name of OPERATION_NAMES) {
    const { method, people, peopleOnly } = OPERATIONS[name];
    if (!peopleOnly) addRoute(router, services, name, method);
    if (people) addRoute(router, services, name, method, people);
  }
  addRoute(router, services, 'process.history', 'post');
};
