import { Ajv, type ValidateFunction } from 'ajv';
import { errorCodes, type FastifyInstance, type FastifyRequest } from 'fastify';
import type { TSchema } from 'typebox';
import { CprmvError } from '../model/errors.js';
import { checkNesting } from '../model/json.js';

/** JSON is parsed; any other body stays bytes, for its route to read. */
export function acceptBodies(app: FastifyInstance): void {
  app.removeContentTypeParser('text/plain');
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, bytes, done) => done(null, bytes));
}

const hasBody = ({ headers }: FastifyRequest): boolean =>
  headers['transfer-encoding'] !== undefined || Number(headers['content-length'] ?? 0) > 0;

/** Many clients name JSON on every request, also on one without a body, which Fastify would refuse. */
export function forgetEmptyBody(request: FastifyRequest): FastifyRequest {
  if (!hasBody(request)) delete request.headers['content-type'];
  return request;
}

/** Fastify passes over the body of a GET, and a filter that is passed over would match everything. */
export async function readGetBody(request: FastifyRequest): Promise<FastifyRequest> {
  if (!hasBody(request)) return request;
  const { bodyLimit } = request.routeOptions;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.raw.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > bodyLimit) throw new errorCodes.FST_ERR_CTP_BODY_TOO_LARGE();
    chunks.push(chunk);
  }
  try {
    request.body = JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new errorCodes.FST_ERR_CTP_INVALID_JSON_BODY();
  }
  return request;
}

/** Checks a JSON body as it is. Fastify's own check would turn a number into the string that a schema asks for. */
export function createBodyCheck(
  schema: TSchema,
  code: 'INVALID_REQUEST' | 'INVALID_INPUT',
): (request: FastifyRequest) => void {
  let validate: ValidateFunction | undefined;
  return (request) => {
    if (Buffer.isBuffer(request.body) && request.body.length > 0) {
      throw new CprmvError('UNSUPPORTED_MEDIA_TYPE', 'Send the body as JSON, with Content-Type: application/json.');
    }
    if (request.body === undefined || Buffer.isBuffer(request.body)) request.body = {};
    validate ??= new Ajv({ strict: false }).compile(schema);
    if (validate(checkNesting(request.body))) return;
    const [{ instancePath = '', message = 'is not valid', params = {} } = {}] = validate.errors ?? [];
    const [extra, allowed] = [
      params.additionalProperty as string | undefined,
      params.allowedValues as string[] | undefined,
    ];
    const cause = extra
      ? `has an unknown member "${extra}"`
      : allowed
        ? `must be one of: ${allowed.join(', ')}`
        : message;
    throw new CprmvError(code, `${instancePath ? `"${instancePath.slice(1)}" in the body` : 'The body'} ${cause}.`);
  };
}
