import type { IncomingMessage, ServerResponse } from 'node:http';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import type { Config } from '../config.js';
import { MEGABYTE } from '../model/limits.js';
import { pack, send, type Answer, type Packed } from './answer.js';
import { FRESH_SECONDS } from './headers.js';

/** Sends answers, and keeps those that may be given again. */
export interface Responder {
  /** Makes a route handler of a function that gives an answer. */
  handler<Request extends FastifyRequest>(
    answerOf: (request: Request) => Answer | Promise<Answer>,
  ): (request: Request, reply: FastifyReply) => Promise<void>;
  /** Sends the kept answer to a request, if there is one. */
  repeat(request: IncomingMessage, response: ServerResponse): boolean;
}

interface Kept extends Packed {
  until: number;
}

const BYTES_PER_ANSWER = 1000;
/** About what a socket takes without waiting for the client. */
const SOCKET_BYTES = 64 * 1024;
const FRESH_MS = FRESH_SECONDS * 1000;

const keyOf = ({ url, headers }: IncomingMessage): string =>
  `${url}\n${headers.accept ?? ''}\n${headers['accept-encoding'] ?? ''}\n${headers['accept-language'] ?? ''}`;

/** A small buffer is cut from a shared slab, all of which would stay in memory with it. */
function ownCopy(body: Buffer): Buffer {
  if (body.length === body.buffer.byteLength) return body;
  const copy = Buffer.allocUnsafeSlow(body.length);
  body.copy(copy);
  return copy;
}

export function createResponder({ responseCacheMb, clientTimeout }: Config, now: () => Date): Responder {
  const maxSize = Math.floor(responseCacheMb * MEGABYTE);
  const kept = maxSize >= 4 ? new LRUCache<string, Kept>({ maxSize, maxEntrySize: maxSize >>> 2 || 1 }) : undefined;
  function deliver(response: ServerResponse, packed: Packed): void {
    // A client that stops reading would keep a large answer in memory for good.
    if (packed.body.length > SOCKET_BYTES) response.setTimeout(clientTimeout * 1000, () => response.destroy());
    send(response, packed);
  }
  return {
    handler: (answerOf) => async (request, reply) => {
      // Counted from before the version is chosen, so that an answer never outlives the day that it was made for.
      const soon = (Math.floor(now().getTime() / FRESH_MS) + 1) * FRESH_MS;
      const answer = await answerOf(request);
      const packed = await pack(answer, request.headers);
      if (kept && answer.reuse) {
        const key = keyOf(request.raw);
        const until = answer.reuse === 'always' ? Infinity : soon;
        const size = packed.body.length + key.length + BYTES_PER_ANSWER;
        kept.set(key, { ...packed, body: ownCopy(packed.body), until }, { size });
      }
      deliver(reply.hijack().raw, packed);
    },
    repeat(request, response) {
      const found = request.method === 'GET' ? kept?.get(keyOf(request)) : undefined;
      if (!found || (found.until !== Infinity && found.until <= now().getTime())) return false;
      deliver(response, found);
      return true;
    },
  };
}
