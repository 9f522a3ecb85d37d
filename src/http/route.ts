import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Static, TSchema } from 'typebox';
import type { Services } from '../service/services.js';
import type { Answer } from './answer.js';
import type { Responder } from './responder.js';

/** One schema gives a route its validation, its types and its OpenAPI entry. */
export interface RouteSchema<Query extends TSchema, Params extends TSchema> {
  operationId: string;
  summary: string;
  description?: string;
  tags: string[];
  querystring?: Query;
  params?: Params;
  response: Record<number, object>;
}

export interface Router {
  get<Query extends TSchema, Params extends TSchema>(
    url: string,
    schema: RouteSchema<Query, Params>,
    answerOf: (
      request: FastifyRequest<{ Querystring: Static<Query>; Params: Static<Params> }>,
    ) => Answer | Promise<Answer>,
  ): void;
}

export type Routes = (router: Router, services: Services) => void;

export function createRouter(app: FastifyInstance, responder: Responder): Router {
  return {
    get(url, schema, answerOf) {
      app.get(url, { schema }, responder.handler(answerOf as (request: FastifyRequest) => Answer | Promise<Answer>));
    },
  };
}

/** What follows the first segment of a URL, before the router decoded it: `%2F` and `/` are still apart. */
export function encodedTail(url: string): string {
  return /^(?:\w+:\/\/[^/]*)?\/[^/]*\/([^?#]*)/.exec(url)?.[1] ?? '';
}
