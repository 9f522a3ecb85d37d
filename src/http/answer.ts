import { createHash, hash } from 'node:crypto';
import type { IncomingHttpHeaders, ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { forEachPaced, slicesOf } from '../model/pace.js';
import { writeJsonList } from '../writers/json.js';
import { COMMON_HEADERS, type Headers } from './headers.js';
import { chooseEncoding, type Encoding } from './negotiate.js';

/** What a route has to say. */
export interface Answer {
  status?: number | undefined;
  body: Buffer;
  contentType: string;
  headers?: Headers | undefined;
  /** For a body with a time stamp in it, whose hash would never match; `false` for none. */
  etag?: string | false | undefined;
  /** The server may give this answer again: always, or for a few seconds. */
  reuse?: 'always' | 'briefly' | undefined;
}

/** An answer as it goes on the wire. */
export interface Packed {
  status: number;
  body: Buffer;
  etag: string | false;
  /** Names and values in turn: the form that Node writes fastest. */
  headers: string[];
}

export function json(value: unknown, headers?: Headers): Answer {
  return { body: Buffer.from(JSON.stringify(value)), contentType: 'application/json; charset=utf-8', headers };
}

/** For a list that can hold a whole law. */
export async function jsonList<Name extends string>(
  value: Record<Name, readonly object[]>,
  name: Name,
  headers?: Headers,
): Promise<Answer> {
  return { ...json(null, headers), body: await writeJsonList(value, name) };
}

export function redirect(location: string, headers?: Headers): Answer {
  return { ...json({ location }, { ...headers, location }), status: 307 };
}

/** The form of every success under /v1 and /v2. */
export function envelope(data: unknown, more: object = {}): Answer {
  const text = JSON.stringify(data);
  const rest = JSON.stringify({ ...more, timestamp: new Date().toISOString() }).slice(1);
  return {
    ...json(null),
    body: Buffer.from(`{"success":true,"data":${text},${rest}`),
    etag: `W/"${hash('sha1', text, 'base64url')}"`,
  };
}

const COMPRESS_FROM = 1024;
const SLICE_FROM = 1024 * 1024;
const brotli = promisify(brotliCompress);
const COMPRESS: Record<Encoding, (body: Buffer) => Promise<Buffer>> = {
  br: (body) => brotli(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } }),
  gzip: promisify(gzip),
};

const DEFAULT_HEADERS = Object.entries({
  ...COMMON_HEADERS,
  'cache-control': 'no-cache',
  vary: 'Accept, Accept-Encoding',
});

async function digestInSlices(body: Buffer): Promise<string> {
  const digest = createHash('sha1');
  await forEachPaced(slicesOf(body), (slice) => digest.update(slice));
  return digest.digest('base64url');
}

export async function pack(
  { status = 200, body, contentType, headers = {}, etag }: Answer,
  request: IncomingHttpHeaders,
): Promise<Packed> {
  const encoding = body.length > COMPRESS_FROM ? chooseEncoding(request['accept-encoding']) : undefined;
  if (etag === undefined) {
    const digest = body.length < SLICE_FROM ? hash('sha1', body, 'base64url') : await digestInSlices(body);
    // Turtle and N3 can be the same bytes, and a cache tells representations apart by their tags.
    etag = `"${digest}-${/\b\w+(?=;|$)/.exec(contentType)?.[0]}${encoding ? `-${encoding}` : ''}"`;
  }
  const sent = encoding ? await COMPRESS[encoding](body) : body;
  const flat = ['content-type', contentType, 'content-length', String(sent.length)];
  if (etag) flat.push('etag', etag);
  if (encoding) flat.push('content-encoding', encoding);
  for (const [name, value] of DEFAULT_HEADERS) if (headers[name] === undefined) flat.push(name, value);
  for (const name in headers) flat.push(name, headers[name] as string);
  return { status, body: sent, etag, headers: flat };
}

const BODY_HEADERS = new Set(['content-type', 'content-length', 'content-encoding']);

export function send(response: ServerResponse, { status, body, etag, headers }: Packed): void {
  const known = response.req.headers['if-none-match'];
  const isKnown = known !== undefined && etag && (known === '*' || known.includes(etag.replace('W/', '')));
  if (isKnown && status === 200 && response.req.method !== 'POST') {
    response.writeHead(
      304,
      headers.filter((_, at) => !BODY_HEADERS.has(headers[at - (at % 2)] as string)),
    );
    response.end();
  } else {
    response.writeHead(status, headers).end(body);
  }
}
