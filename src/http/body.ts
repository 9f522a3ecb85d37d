import { Ajv, type ValidateFunction } from 'ajv';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { TSchema } from 'typebox';
import { CprmvError } from '../model/errors.js';

/** JSON is parsed; any other body stays bytes, for its route to read. */
export function acceptBodies(app: FastifyInstance): void {
  app.removeContentTypeParser('text/plain');
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, bytes, done) => done(null, bytes));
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
    if (validate(request.body)) return;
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
