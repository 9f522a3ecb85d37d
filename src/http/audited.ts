import type { FastifyReply, FastifyRequest } from 'fastify';
import { startTrail, type Subject, type Trail } from '../audit/trail.js';
import { CprmvError } from '../model/errors.js';
import type { Services } from '../service/services.js';
import { json, type Answer } from './answer.js';
import { GATEWAY_URL, refusalOf, sendProblem } from './problem.js';

type About = Pick<Subject, 'action' | 'resourceType' | 'resourceId'>;
export type Refuse = (error: unknown, request: FastifyRequest, reply: FastifyReply) => void;

/** The audit of one route: `admit` and `refuse` go in its schema, and its handler takes `visitOf`. */
export interface Audited<Admitted> {
  admit: (request: FastifyRequest, authorization?: string) => Promise<void>;
  refuse: Refuse;
  visitOf: (request: FastifyRequest) => { trail: Trail; admitted: Admitted };
}

/** Counts the request against its address. An address far over its limit leaves no trail. */
function arrive(
  { audit, gateway, now }: Services,
  request: FastifyRequest,
  about: About,
): { trail?: Trail; excess?: CprmvError } {
  const { method, headers, ip = '', url, routeOptions } = request;
  const details = {
    method,
    route: routeOptions.url,
    path: url.split('?')[0],
    clientRequestId: headers['x-request-id']?.toString(),
  };
  const trail = startTrail(audit, { ...about, address: ip, userAgent: headers['user-agent'], details }, now);
  try {
    gateway.limitAddress(ip);
    return { trail };
  } catch (excess) {
    return { ...(gateway.isFirstExcess(ip) && { trail }), excess: excess as CprmvError };
  }
}

/** Writes the row of a refusal before it is sent. */
function refuseOn(trail: Trail | undefined, ...[error, request, reply]: Parameters<Refuse>): void {
  if (!trail) return sendProblem(error, request, reply);
  const refusal = refusalOf(error, request) ?? new CprmvError('INTERNAL_ERROR', '');
  void trail.refuse(refusal).then(() => sendProblem(error, request, reply.header('x-request-id', trail.requestId)));
}

/** `check` throws for a caller that may not pass, and names on the trail one that it knows. */
export function audited<Admitted>(
  services: Services,
  aboutOf: (request: FastifyRequest) => About,
  check: (trail: Trail, authorization: string | undefined) => Promise<Admitted>,
): Audited<Admitted> {
  const visits = new WeakMap<FastifyRequest, { trail?: Trail; admitted?: Admitted }>();
  return {
    async admit(request, authorization = request.headers.authorization) {
      const { trail, excess } = arrive(services, request, aboutOf(request));
      visits.set(request, { trail });
      if (excess || !trail) throw excess as CprmvError;
      visits.set(request, { trail, admitted: await check(trail, authorization) });
    },
    refuse: (error, request, reply) => refuseOn(visits.get(request)?.trail, error, request, reply),
    visitOf: (request) => visits.get(request) as { trail: Trail; admitted: Admitted },
  };
}

/** For a request that no route takes. Under the gateway's paths it leaves a row too. */
export const refuseStray =
  (services: Services): Refuse =>
  (error, request, reply) => {
    if (!GATEWAY_URL.test(request.url)) return sendProblem(error, request, reply);
    const { trail, excess } = arrive(services, request, { action: 'unknown' });
    if (excess || !trail) return refuseOn(trail, excess, request, reply);
    void services
      .authenticate(request.headers.authorization)
      .then((caller) => (trail.caller = caller))
      .catch(() => undefined)
      .then(() => refuseOn(trail, error, request, reply));
  };

/** For one caller alone: no cache keeps it, and it has no tag to ask it by. */
export function privateAnswer(members: object, { requestId }: Trail, more: Partial<Answer> = {}): Answer {
  const headers = { ...more.headers, 'cache-control': 'private, no-store', 'x-request-id': requestId };
  return { ...json({ success: true, ...members }), ...more, headers, etag: false };
}
