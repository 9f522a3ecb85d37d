import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import type { FastifyInstance } from 'fastify';
import type { Config } from '../config.js';
import { VERSION } from '../package.js';
import { json } from './answer.js';
import { EXAMPLES } from './examples.js';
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

type Content = Record<string, { example?: unknown } | undefined>;

interface Operation {
  operationId: string;
  parameters?: { name: string; example?: unknown }[];
  requestBody?: { content: Content };
  responses: Record<string, { headers?: object; content?: Content } | undefined>;
}

/** Adds what holds for every route, and the examples. */
function complete<T>(document: T): T {
  const { paths } = document as { paths: Record<string, Record<string, Operation>> };
  for (const { operationId, parameters = [], requestBody, responses } of Object.values(paths).flatMap((path) =>
    Object.values(path),
  )) {
    const { parameters: values = {}, body, answer } = EXAMPLES[operationId] ?? {};
    for (const parameter of parameters) if (parameter.name in values) parameter.example = values[parameter.name];
    const [sent, answered] = [requestBody?.content, responses[200]?.content].map(
      (content = {}) => Object.values(content)[0],
    );
    if (sent && body) sent.example = body;
    if (answered && answer) answered.example = answer;
    for (const [status, response] of Object.entries(responses)) {
      if (response && Number(status) < 400)
        response.headers = { ...response.headers, 'API-Version': { $ref: '#/components/headers/ApiVersion' } };
    }
  }
  return document;
}

/** Serves `/openapi.json` and `/docs`, made from the schemas of the routes that are added after this. */
export async function describeApi(app: FastifyInstance, responder: Responder, config: Config): Promise<void> {
  const { baseUrl, contactName: name, contactUrl: url, contactEmail: email } = config;
  app.addSchema(PROBLEM);
  await app.register(swagger, {
    openapi: {
      openapi: '3.0.3',
      info: {
        title: 'cprmv-server',
        description: 'Each article, paragraph and list item of Dutch and EU law by its address, as linked data.',
        version: VERSION,
        contact: { name, url, email },
        license: { name: 'EUPL-1.2', url: 'https://spdx.org/licenses/EUPL-1.2.html' },
      },
      components: {
        headers: { ApiVersion: { description: 'The version of the server.', schema: { type: 'string' } } },
        securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
      },
      // Relative, so that the page at /docs calls the host that it came from.
      servers: [{ url: new URL(baseUrl).pathname }],
    },
    refResolver: { buildLocalReference: ({ $id }) => $id as string },
    transformObject: (built) =>
      complete(nameWildcards('openapiObject' in built ? built.openapiObject : built.swaggerObject)),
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
