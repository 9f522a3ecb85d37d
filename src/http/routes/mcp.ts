import { Type } from 'typebox';
import { CprmvError } from '../../model/errors.js';
import { engineFor } from '../access.js';
import type { Routes } from '../route.js';
import { problems } from '../schemas.js';

const MESSAGE = Type.Object({
  jsonrpc: Type.String({ examples: ['2.0'] }),
  id: Type.Optional(Type.Unknown({ examples: [1] })),
  method: Type.Optional(Type.String({ examples: ['tools/list'] })),
});
const rpc = (description: string): object =>
  Type.Object({ jsonrpc: Type.String() }, { description, additionalProperties: true });

export const mcpRoutes: Routes = (router, services) => {
  router.post(
    '/mcp',
    {
      operationId: 'callMcp',
      summary: 'The Model Context Protocol, over Streamable HTTP without sessions',
      tags: ['agents'],
      body: MESSAGE,
      response: {
        200: rpc('The answer.'),
        202: { description: 'A notification is taken.', type: 'null' },
        ...problems(400, 413, 415),
      },
    },
    async (request) => {
      // The SDK is large, and most servers never need it.
      const [{ createMcpServer }, { WebStandardStreamableHTTPServerTransport: Transport }] = await Promise.all([
        import('../../mcp/server.js'),
        import('@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js'),
      ]);
      const server = createMcpServer({ ...services, engine: () => engineFor(services, request, 'embedded') });
      const transport = new Transport({ enableJsonResponse: true });
      const version = request.headers['mcp-protocol-version']?.toString();
      const headers = {
        accept: 'application/json, text/event-stream',
        'content-type': 'application/json',
        ...(version && { 'mcp-protocol-version': version }),
      };
      try {
        await server.connect(transport);
        const response = await transport.handleRequest(
          new Request(services.config.baseUrl, { method: 'POST', headers }),
          { parsedBody: request.body },
        );
        const body = Buffer.from(await response.arrayBuffer());
        if (response.status === 400)
          throw new CprmvError('INVALID_REQUEST', (JSON.parse(String(body)) as { error: Error }).error.message);
        return {
          status: response.status,
          body,
          contentType: 'application/json',
          etag: false,
          headers: { 'cache-control': 'no-store' },
        };
      } finally {
        await server.close();
      }
    },
  );
};
