import type { RequestListener } from 'node:http';
import { parse } from 'node:querystring';
import Fastify, {
  LogController,
  type FastifyBaseLogger,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
} from 'fastify';
import { CprmvError } from '../model/errors.js';
import { MEGABYTE } from '../model/limits.js';
import type { Services } from '../service/services.js';
import { refuseStray, type Refuse } from './audited.js';
import { acceptBodies } from './body.js';
import { COMMON_HEADERS, HEADER_BYTES } from './headers.js';
import { describeApi } from './openapi.js';
import { checkParametersLazily } from './parameters.js';
import { loggedUrl, sendProblem } from './problem.js';
import { createResponder } from './responder.js';
import { createRouter } from './route.js';
import { articleRoutes } from './routes/articles.js';
import { auditRoutes } from './routes/audit.js';
import { catalogueRoutes } from './routes/catalogue.js';
import { cellarRoutes } from './routes/cellar.js';
import { deploymentRoutes } from './routes/deployment.js';
import { evaluationRoutes } from './routes/evaluation.js';
import { gatewayRoutes } from './routes/gateway.js';
import { graphRoutes } from './routes/graphs.js';
import { historyRoutes } from './routes/history.js';
import { mcpRoutes } from './routes/mcp.js';
import { modelRoutes } from './routes/models.js';
import { normRoutes } from './routes/norms.js';
import { pageRoutes } from './routes/pages.js';
import { rawRoutes } from './routes/raw.js';
import { referenceRoutes } from './routes/references.js';
import { ruleRoutes } from './routes/rules.js';
import { searchRoutes } from './routes/search.js';
import { sparqlRoutes } from './routes/sparql.js';
import { statusRoutes } from './routes/status.js';

const ROUTES = [
  statusRoutes,
  ruleRoutes,
  articleRoutes,
  rawRoutes,
  referenceRoutes,
  cellarRoutes,
  graphRoutes,
  sparqlRoutes,
  catalogueRoutes,
  normRoutes,
  modelRoutes,
  evaluationRoutes,
  deploymentRoutes,
  gatewayRoutes,
  auditRoutes,
  historyRoutes,
  searchRoutes,
  pageRoutes,
  mcpRoutes,
];

declare module 'fastify' {
  interface FastifyInstance {
    /** For a server to call with each request. */
    answer: RequestListener;
  }
}

/** The HTTP interface to the services. `server.ts` connects it to a socket. */
export async function createApp(services: Services): Promise<FastifyInstance> {
  const { config, now, metrics } = services;
  const req = ({ method, url, ip }: FastifyRequest): object => ({ method, url: loggedUrl(url), remoteAddress: ip });
  const log: FastifyBaseLogger = services.log.child({}, { serializers: { req } });
  const refuse = refuseStray(services);
  const responder = createResponder(config, now);
  const isLogged = config.logLevel === 'debug';
  const app = Fastify({
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: !isLogged }),
    ...(isLogged ? {} : { childLoggerFactory: () => log }),
    // Node's parser keeps a lone `%`, where Fastify's would leave the whole value encoded.
    routerOptions: { maxParamLength: HEADER_BYTES, querystringParser: (query) => parse(query) },
    trustProxy: config.trustProxy > 0 && ((_address, hop) => hop < config.trustProxy),
    bodyLimit: Math.ceil(config.maxBodyMb * MEGABYTE),
    frameworkErrors: refuse,
  });

  app.decorate('baseUrl', config.baseUrl);
  app.decorate<RequestListener>('answer', (request, response) => {
    // A kept answer needs no routing.
    if (!responder.repeat(request, response)) return app.routing(request, response);
    metrics.cachedAnswers++;
    if (isLogged) log.info({ url: request.url }, 'request answered from the cache');
  });
  app.addHook('onResponse', (request, reply, done) => {
    metrics.answered(request.routeOptions.url ?? '', reply.statusCode, reply.elapsedTime);
    done();
  });
  app.addHook('onRequest', (request, reply, done) => {
    if (request.is404) return refuseRoute(app, request, reply, refuse);
    done();
  });
  // For what Fastify sends itself; a route's answer has them already.
  app.addHook('onSend', (_request, reply, payload, done) => {
    reply.headers({ ...COMMON_HEADERS, ...reply.getHeaders() });
    done(null, payload);
  });
  app.addHook('onClose', () => services.close());
  acceptBodies(app);
  checkParametersLazily(app);
  // Routes make their own bytes; compiling a writer for each response schema would only slow the start.
  app.setSerializerCompiler(() => JSON.stringify);
  app.setErrorHandler(sendProblem);
  app.setNotFoundHandler((request, reply) => refuseRoute(app, request, reply, refuse));

  await describeApi(app, responder, config);
  const router = createRouter(app, responder, config.baseUrl);
  for (const addRoutes of ROUTES) addRoutes(router, services);
  return app;
}

/** Answers a request that no route takes: a CORS preflight, a wrong method or a wrong URL. */
function refuseRoute(app: FastifyInstance, request: FastifyRequest, reply: FastifyReply, refuse: Refuse): void {
  const [url = ''] = request.url.split('?');
  const allow = ['GET', 'HEAD', 'POST', 'DELETE'].filter((method) => app.findRoute({ method, url })).join(', ');
  if (!allow || allow.includes(request.method)) {
    return refuse(new CprmvError('NOT_FOUND', `There is nothing at ${url}; /docs lists the routes.`), request, reply);
  }
  reply.header('allow', allow);
  if (request.method !== 'OPTIONS') {
    return refuse(new CprmvError('METHOD_NOT_ALLOWED', `${url} takes ${allow}.`), request, reply);
  }
  reply
    .code(204)
    .headers({
      'access-control-allow-methods': allow,
      'access-control-allow-headers': '*, authorization',
      'access-control-max-age': 86400,
    })
    .send();
}
