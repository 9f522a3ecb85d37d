import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import type { FastifyInstance } from 'fastify';
import { VERSION } from '../package.js';
import { json } from './answer.js';
import type { Responder } from './responder.js';
import { PROBLEM } from './schemas.js';

const DOCS_POLICY =
  "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

/** The router's name for the rest of a path is `*`; OpenAPI needs a word. */
function nameWildcards<T>(document: T): T {
  return JSON.parse(
    JSON.stringify(document).replaceAll('{*}', '{path}').replaceAll('"name":"*"', '"name":"path"'),
  ) as T;
}

/** Serves `/openapi.json` and `/docs`, made from the schemas of the routes that are added after this. */
export async function describeApi(app: FastifyInstance, responder: Responder, baseUrl: string): Promise<void> {
  app.addSchema(PROBLEM);
  await app.register(swagger, {
    openapi: {
      openapi: '3.0.3',
      info: {
        title: 'cprmv-server',
        description: 'Each article, paragraph and list item of Dutch and EU law by its address, as linked data.',
        version: VERSION,
        license: { name: 'EUPL-1.2', url: 'https://spdx.org/licenses/EUPL-1.2.html' },
      },
      components: { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } },
      // Relative, so that the page at /docs calls the host that it came from.
      servers: [{ url: new URL(baseUrl).pathname }],
    },
    refResolver: { buildLocalReference: ({ $id }) => $id as string },
    transformObject: (built) => nameWildcards('openapiObject' in built ? built.openapiObject : built.swaggerObject),
  });
  await app.register(swaggerUi, {
    routePrefix: '/docs',
    indexPrefix: new URL(baseUrl).pathname.replace(/\/$/, ''),
    theme: { title: 'cprmv-server' },
    uiHooks: {
      onRequest(_request, reply, done) {
        reply.header('content-security-policy', DOCS_POLICY);
        done();
      },
    },
  });
  app.get(
    '/openapi.json',
    { schema: { hide: true } },
    responder.handler(() => ({ ...json(app.swagger()), reuse: 'always' })),
  );
}
