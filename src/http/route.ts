import type { FastifyInstance, FastifyRequest, FastifySchema } from 'fastify';
import type { Static, TSchema } from 'typebox';
import { safeIri } from '../model/description.js';
import { renderPage } from '../pages/layout.js';
import type { View } from '../pages/view.js';
import type { Services } from '../service/services.js';
import { redirect, type Answer } from './answer.js';
import type { Refuse } from './audited.js';
import { createBodyCheck } from './body.js';
import { pageAnswer, viewOf, wantsPage, type PageAnswer } from './browser.js';
import { withPage } from './page-schema.js';
import type { Responder } from './responder.js';

/** One schema gives a route its validation, its types and its OpenAPI entry. */
export interface RouteSchema<Query extends TSchema, Params extends TSchema, Body extends TSchema> {
  operationId: string;
  summary: string;
  description?: string;
  tags: readonly string[];
  security?: readonly Readonly<Record<string, readonly string[]>>[];
  /** Throws for a caller that may not use the route. It runs before the body is read. */
  admit?: (request: FastifyRequest) => Promise<unknown>;
  /** Takes the place of the error handler, for a route whose refusals are audited. */
  refuse?: Refuse;
  querystring?: Query;
  params?: Params;
  /** As JSON. */
  body?: Body;
  /** The code for a body that does not fit, where existing clients know another than INVALID_REQUEST. */
  bodyFault?: 'INVALID_INPUT';
  /** By media type, for a route that reads its body itself. */
  bodies?: Record<string, TSchema>;
  response: Record<number, object>;
}

type PageOf<Request = FastifyRequest> = (request: Request, view: View) => PageAnswer | Promise<PageAnswer>;

type AddRoute = <Query extends TSchema, Params extends TSchema, Body extends TSchema>(
  url: string,
  schema: RouteSchema<Query, Params, Body>,
  answerOf: (
    request: FastifyRequest<{ Querystring: Static<Query>; Params: Static<Params>; Body: Static<Body> }>,
  ) => Answer | Promise<Answer>,
  /** For a browser, and for `format=html`. */
  pageOf?: PageOf<FastifyRequest<{ Querystring: Static<Query>; Params: Static<Params> }>>,
) => void;

export interface Router extends Record<'get' | 'post' | 'delete', AddRoute> {
  /** A page with a form, which is no part of the API. */
  page(url: string, pageOf: PageOf): void;
  asset(url: string, answerOf: (request: FastifyRequest) => Answer): void;
}

export type Routes = (router: Router, services: Services) => void;

/** These also answer under `/api`, where the first clients call them. */
const WITH_ALIAS = /^\/v1\/(?:dmns|chains|vendors)/;

export function createRouter(app: FastifyInstance, responder: Responder, base: string): Router {
  async function showPage(request: FastifyRequest, pageOf: PageOf): Promise<Answer> {
    const view = viewOf(base, request);
    const page = await pageOf(request, view);
    if ('location' in page) return redirect(page.location);
    const body = await view.aside.fill(renderPage(view, page));
    // What a form brings in may be about a person.
    return pageAnswer(
      view,
      request.method === 'POST' ? { ...page, headers: { 'cache-control': 'no-store' } } : page,
      body,
    );
  }

  const adder =
    (method: 'GET' | 'POST' | 'DELETE'): AddRoute =>
    (url, { body, bodyFault, bodies, admit, refuse, ...own }, typedAnswerOf, pageOf) => {
      const schema = pageOf ? withPage(own) : own;
      const checkBody = body && createBodyCheck(body, bodyFault ?? 'INVALID_REQUEST');
      const answerOf = (request: FastifyRequest): Answer | Promise<Answer> => {
        if (pageOf && wantsPage(request)) return showPage(request, pageOf as PageOf);
        checkBody?.(request);
        return (typedAnswerOf as (request: FastifyRequest) => Answer | Promise<Answer>)(request);
      };
      const content =
        bodies && Object.fromEntries(Object.entries(bodies).map(([type, one]) => [type, { schema: one }]));
      const described = body ?? (content && { content });
      const swaggerTransform = (): { schema: FastifySchema; url: string } => ({
        schema: { ...schema, ...(described && { body: described }) },
        url,
      });
      const onRequest = admit ? [async (request: FastifyRequest): Promise<void> => void (await admit(request))] : [];
      const hooks = { onRequest, ...(refuse && { errorHandler: refuse }) };
      app.route({ method, url, schema, ...hooks, config: { swaggerTransform }, handler: responder.handler(answerOf) });
      if (!WITH_ALIAS.test(url)) return;
      const deprecated = async (request: FastifyRequest): Promise<Answer> => {
        const answer = await answerOf(request);
        const successor = `</v1/${safeIri(encodedTail(request.url))}>; rel="successor-version"`;
        const link = [successor, answer.headers?.link].filter(Boolean).join(', ');
        return { ...answer, headers: { ...answer.headers, deprecation: 'true', link } };
      };
      app.route({
        method,
        url: url.replace('/v1', '/api'),
        schema: { ...schema, hide: true },
        ...hooks,
        handler: responder.handler(deprecated),
      });
    };
  return {
    get: adder('GET'),
    post: adder('POST'),
    delete: adder('DELETE'),
    page: (url, pageOf) =>
      app.route({
        method: ['GET', 'POST'],
        url,
        schema: { hide: true },
        handler: responder.handler((request) => showPage(request, pageOf)),
      }),
    asset: (url, answerOf) => app.get(url, { schema: { hide: true } }, responder.handler(answerOf)),
  };
}

/** What follows the first segment of a URL, before the router decoded it: `%2F` and `/` are still apart. */
export function encodedTail(url: string): string {
  return /^(?:\w+:\/\/[^/]*)?\/[^/]*\/([^?#]*)/.exec(url)?.[1] ?? '';
}
