import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';
import type { Config } from '../config.js';
import { CprmvError, messageOf } from '../model/errors.js';
import type { Services } from '../service/services.js';
import { createApp } from './app.js';
import { HEADER_BYTES } from './headers.js';
import { refuseConnection, refuseEarly } from './problem.js';

/** The socket, which outlives each reading of the data folders. */
export interface Server {
  port: number;
  /** Answers all later requests from these services. Those under way finish on the ones before. */
  serve(services: Services): Promise<FastifyInstance>;
  /** Takes no new connections, and gives the requests under way so long to finish. */
  close(graceMs: number): Promise<void>;
}

// Longer than the 60 seconds for which most proxies reuse a connection.
const KEEP_ALIVE_MS = 72_000;

/** Listens at once. Until there are services, the probes are answered and other requests wait. */
export async function listen({ host, port, clientTimeout }: Config): Promise<Server> {
  const waiting: Parameters<RequestListener>[] = [];
  let answer: RequestListener = (request, response) => {
    if (request.url === '/health/live')
      response.writeHead(200, { 'content-type': 'application/json' }).end('{"live":true}');
    else if (request.url === '/health/ready')
      refuseEarly(response, new CprmvError('NOT_READY', 'The data folders are being read.'));
    else waiting.push([request, response]);
  };
  const timeout = clientTimeout * 1000;
  const server = createServer(
    {
      maxHeaderSize: HEADER_BYTES,
      keepAliveTimeout: KEEP_ALIVE_MS,
      headersTimeout: timeout,
      requestTimeout: timeout,
      connectionsCheckingInterval: 1000,
    },
    (request, response) => answer(request, response),
  );
  server.on('clientError', refuseConnection);
  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    const advice = 'Choose another with --port or --host.';
    throw new CprmvError('INVALID_SETTING', `Cannot listen on ${host}, port ${port} (${messageOf(error)}). ${advice}`);
  });

  return {
    port: (server.address() as AddressInfo).port,
    async serve(services) {
      const app = await createApp(services);
      await app.ready();
      answer = app.answer;
      for (const one of waiting.splice(0)) answer(...one);
      return app;
    },
    async close(graceMs) {
      // A connection goes idle when its last answer is out, and would then be kept open.
      const timers = [
        setInterval(() => server.closeIdleConnections(), 50),
        setTimeout(() => server.closeAllConnections(), graceMs),
      ];
      await new Promise((done) => server.close(done));
      timers.forEach((timer) => clearTimeout(timer));
    },
  };
}
