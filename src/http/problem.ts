import { STATUS_CODES, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import type { FastifyError, FastifyReply, FastifyRequest, FastifySchemaValidationError } from 'fastify';
import { CprmvError } from '../model/errors.js';
import { errorPage } from '../pages/error.js';
import { renderPage } from '../pages/layout.js';
import { pageAnswer, viewOf, wantsPage } from './browser.js';
import { alternateLinks, COMMON_HEADERS } from './headers.js';

const PROBLEM_HEADERS = {
  ...COMMON_HEADERS,
  'content-type': 'application/problem+json; charset=utf-8',
  'cache-control': 'no-store',
};

const IN_ENVELOPE = /^\/(?:v1|v2|api)(?:[/?]|$)/;

const ONLY_DATA = /^\/(?:v1(?!\/impact\/)|v2|api|mcp)(?:[/?]|$)/;

declare module 'fastify' {
  interface FastifyInstance {
    /** For the links on an error's page. */
    baseUrl: string;
  }
}

/** An RFC 9457 problem. `error` and `message` are where existing clients look. */
function problemOf({ status, code, message, details }: CprmvError, url = ''): string {
  const problem = { type: 'about:blank', title: STATUS_CODES[status], status, code, detail: message, message };
  if (!IN_ENVELOPE.test(url)) return JSON.stringify({ ...problem, error: message, ...details });
  const envelope = { success: false, error: { code, message }, timestamp: new Date().toISOString() };
  return JSON.stringify({ ...problem, instance: url.split('?')[0], ...envelope, ...details });
}

function invalidValue({ instancePath, keyword, params, message }: FastifySchemaValidationError): CprmvError {
  const name = instancePath.split('/')[1] ?? '';
  if (keyword === 'required') {
    return new CprmvError('INVALID_REQUEST', `The parameter "${String(params.missingProperty)}" is missing.`);
  }
  if (keyword === 'enum') {
    const values = params.allowedValues as string[];
    const text = `The parameter "${name}" must be one of: ${values.join(', ')}.`;
    if (name === 'format') return new CprmvError('UNKNOWN_FORMAT', text, { formats: values });
    return new CprmvError('INVALID_REQUEST', text, { values });
  }
  const cause = keyword === 'type' && params.type === 'string' ? 'must be given once' : message;
  return new CprmvError('INVALID_REQUEST', `The parameter "${name}" ${cause}.`);
}

export function refusalOf(error: unknown, { url, server }: FastifyRequest): CprmvError | undefined {
  if (error instanceof CprmvError) return error;
  const { validation: [invalid] = [], code, statusCode = 500, message } = error as FastifyError;
  if (invalid)
    return IN_ENVELOPE.test(url)
      ? new CprmvError('INVALID_PARAM', invalidValue(invalid).message)
      : invalidValue(invalid);
  if (statusCode === 413) {
    return new CprmvError(
      'PAYLOAD_TOO_LARGE',
      `The body has more than ${server.initialConfig.bodyLimit} bytes (--max-body-mb).`,
    );
  }
  if (statusCode === 415) return new CprmvError('UNSUPPORTED_MEDIA_TYPE', 'The Content-Type is absent or not valid.');
  if (code?.endsWith('_JSON_BODY')) return new CprmvError('MALFORMED_BODY', 'The body is not valid JSON.');
  if (code === 'FST_ERR_BAD_URL') {
    return new CprmvError('INVALID_PATH', 'The path is not percent-encoded UTF-8; write a percent sign as %25.');
  }
  if (statusCode === 404) return new CprmvError('NOT_FOUND', message);
  return statusCode >= 400 && statusCode < 500 ? new CprmvError('INVALID_REQUEST', message) : undefined;
}

/** The query of a gateway request can hold a variable or name a person. */
export const GATEWAY_URL = /^\/v1\/(?:m2m|process|task|decision|admin)(?:[/?]|$)/;
export const loggedUrl = (url: string): string => (GATEWAY_URL.test(url) ? url.replace(/\?.*/s, '') : url);

/** The one error handler. */
export function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  let refusal = refusalOf(error, request);
  if (!refusal) {
    request.log.error({ err: error, url: loggedUrl(request.url) }, 'The request failed');
    refusal = new CprmvError('INTERNAL_ERROR', 'The server failed; its log has the cause.');
  }
  const candidates = (refusal.details.candidates ?? []) as { iri: string }[];
  if (refusal.status === 401) reply.header('www-authenticate', 'Bearer');
  if (refusal.details.retryAfter) reply.header('retry-after', refusal.details.retryAfter);
  reply.code(refusal.status).headers({ ...PROBLEM_HEADERS, ...alternateLinks(candidates.map(({ iri }) => iri)) });
  if (ONLY_DATA.test(request.url) || !wantsPage(request)) return void reply.send(problemOf(refusal, request.url));
  const view = viewOf(request.server.baseUrl, request);
  const page = errorPage(view, refusal);
  const { body, contentType, headers } = pageAnswer(view, page, Buffer.from(renderPage(view, page)));
  reply.headers({ ...headers, 'content-type': contentType }).send(body);
}

/** For a request that comes before there are routes. */
export function refuseEarly(response: ServerResponse, refusal: CprmvError): void {
  response.writeHead(refusal.status, PROBLEM_HEADERS).end(problemOf(refusal));
}

function connectionFault(code = ''): CprmvError | undefined {
  if (code === 'HPE_HEADER_OVERFLOW') return new CprmvError('PATH_TOO_LONG', 'The URL and the headers are too long.');
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT')
    return new CprmvError('REQUEST_TIMEOUT', 'The request came too slowly (--client-timeout).');
  const message = 'The request is not valid HTTP. In a URL, percent-encode spaces and signs such as €.';
  return code.startsWith('HPE_') ? new CprmvError('INVALID_REQUEST', message) : undefined;
}

/** For what Node refuses before it is a request. */
export function refuseConnection({ code }: NodeJS.ErrnoException, socket: Duplex): void {
  const refusal = connectionFault(code);
  if (!socket.writable || !refusal) return void socket.destroy();
  // The client may never close its side.
  setTimeout(() => socket.destroy(), 1000).unref();
  const body = problemOf(refusal);
  const headers = { ...PROBLEM_HEADERS, 'content-length': Buffer.byteLength(body), connection: 'close' };
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
  socket.end(`HTTP/1.1 ${refusal.status} ${STATUS_CODES[refusal.status]}\r\n${lines.join('')}\r\n${body}`);
}
