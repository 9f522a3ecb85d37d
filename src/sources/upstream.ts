import { setTimeout as sleep } from 'node:timers/promises';
import { CprmvError } from '../model/errors.js';
import { MEGABYTE } from '../model/limits.js';
import { VERSION } from '../package.js';
import { createTurns } from './turns.js';

export interface UpstreamOptions {
  /** The only hosts that are ever called. */
  urls: readonly string[];
  timeoutMs: number;
  concurrency: number;
}

export interface Call {
  method?: string;
  body?: string | Buffer;
  /** No second try. */
  once?: boolean;
  maxBytes: number;
  headers?: Record<string, string>;
  /** The statuses that mean "there is no such thing". */
  absent?: readonly number[];
}

/** Gives the body at a URL, or nothing if it does not exist. Any other outcome is an error that names the cause. */
export type Upstream = (url: string, call: Call) => Promise<Buffer | undefined>;

const PAUSES_MS = [100, 400];
const LONGEST_PAUSE_MS = 5000;
const REDIRECTS = 5;
/** Each time limit grows by what has come in at this rate, so that a large law can arrive and a trickle cannot. */
const BYTES_PER_MS = 100;

export function upstreamFault(url: string, cause: string, details: Record<string, unknown> = {}): CprmvError {
  return new CprmvError('UPSTREAM_FAILED', `${url.split('?')[0]} ${cause}`, details);
}

/** `user:password` is sent as Basic, anything else as a Bearer token. */
export function authorization(credentials: string): Record<string, string> {
  if (!credentials) return {};
  return {
    authorization: credentials.includes(':')
      ? `Basic ${Buffer.from(credentials).toString('base64')}`
      : `Bearer ${credentials}`,
  };
}

/** A fault that may be over in a moment. */
class Passing extends Error {
  constructor(
    readonly fault: CprmvError,
    readonly pauseMs = 0,
  ) {
    super(fault.message);
  }
}

export function createUpstream({ urls, timeoutMs, concurrency }: UpstreamOptions): Upstream {
  const hosts = new Map(urls.map((url) => [new URL(url).origin, createTurns(concurrency, 3 * timeoutMs)]));

  /** CELLAR writes its links with `http`; they are followed over `https`. */
  function allowed(target: URL): string | undefined {
    const secure = target.href.replace(/^http:/, 'https:');
    return [target.href, secure].find((url) => hosts.has(new URL(url).origin) && !target.username);
  }

  async function follow(url: string, call: Call, signal: AbortSignal): Promise<Response> {
    const headers = { 'user-agent': `cprmv-server/${VERSION}`, ...call.headers };
    for (let at = url, hops = 0; hops <= REDIRECTS; hops++) {
      const response = await fetch(at, {
        method: call.method,
        body: call.body as BodyInit | undefined,
        headers,
        signal,
        redirect: 'manual',
      });
      const location = response.status >= 301 && response.status <= 308 ? response.headers.get('location') : null;
      if (location === null) return response;
      await response.body?.cancel();
      const next = URL.canParse(location, at) ? allowed(new URL(location, at)) : undefined;
      if (!next) throw upstreamFault(url, 'redirects to a host that is not in the settings.');
      at = next;
    }
    throw upstreamFault(url, `redirects more than ${REDIRECTS} times.`);
  }

  async function attempt(url: string, call: Call): Promise<Buffer | undefined> {
    const [controller, started] = [new AbortController(), performance.now()];
    const silence = setTimeout(() => controller.abort(), timeoutMs);
    const tooLarge = (): CprmvError =>
      upstreamFault(url, `is larger than ${+(call.maxBytes / MEGABYTE).toFixed(3)} MB.`);
    try {
      const response = await follow(url, call, controller.signal);
      if ((call.absent ?? [404, 410]).includes(response.status)) return undefined;
      if (call.method ? !response.ok : response.status !== 200) throw refusalOf(url, response);
      if (Number(response.headers.get('content-length')) > call.maxBytes) throw tooLarge();
      const chunks: Uint8Array[] = [];
      let size = 0;
      for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
        if ((size += chunk.length) > call.maxBytes) throw tooLarge();
        if (performance.now() - started > timeoutMs + size / BYTES_PER_MS) throw timeOut(url);
        chunks.push(chunk);
        silence.refresh();
      }
      return Buffer.concat(chunks);
    } catch (error) {
      if (error instanceof CprmvError || error instanceof Passing) throw error;
      throw controller.signal.aborted ? timeOut(url) : networkFault(url, error);
    } finally {
      clearTimeout(silence);
      controller.abort();
    }
  }

  function timeOut(url: string): CprmvError {
    const limit = `${timeoutMs / 1000} s`;
    return new CprmvError('UPSTREAM_TIMEOUT', `${url.split('?')[0]} did not answer within ${limit}.`);
  }

  return async (url, call) => {
    const inTurn = hosts.get(new URL(url).origin);
    if (!inTurn) throw upstreamFault(url, 'is on a host that is not in the settings.');
    for (let tries = 0; ; tries++) {
      try {
        return await inTurn(
          () => attempt(url, call),
          () => timeOut(url),
        );
      } catch (error) {
        if (!(error instanceof Passing)) throw error;
        const pause = Math.max(PAUSES_MS[tries] ?? Infinity, error.pauseMs);
        if (call.once || pause > LONGEST_PAUSE_MS) throw error.fault;
        await sleep(pause);
      }
    }
  };
}

function refusalOf(url: string, { status, headers }: Response): Error {
  const asked = headers.get('retry-after') ?? '';
  const pauseMs = /^\d+$/.test(asked) ? Number(asked) * 1000 : Math.max(0, Date.parse(asked) - Date.now() || 0);
  const fault = upstreamFault(url, `answered ${status}.`, {
    upstreamStatus: status,
    retryAfter: Math.ceil(pauseMs / 1000) || undefined,
  });
  return status === 429 || status >= 500 ? new Passing(fault, pauseMs) : fault;
}

const INCOMPLETE_CHAIN = /^UNABLE_TO_(?:VERIFY_LEAF_SIGNATURE|GET_ISSUER_CERT)/;

function networkFault(url: string, error: unknown): Error {
  const { code = '', message = 'an unknown fault' } = ((error as Error).cause ??
    error) as Partial<NodeJS.ErrnoException>;
  if (INCOMPLETE_CHAIN.test(code)) {
    const advice =
      'Save the intermediate certificate as a PEM file, and start the server with NODE_EXTRA_CA_CERTS set to it. ' +
      'For the Dutch repository that is "certSIGN Web CA": http://www.certsign.ro/certcrl/certsign-webca.crt';
    return upstreamFault(url, `sends an incomplete certificate chain (${code}). ${advice}`);
  }
  if (/CERT|TLS|SSL/.test(code)) return upstreamFault(url, `has no trusted connection (${code}).`);
  const isCutOff = code === 'UND_ERR_SOCKET' || code === 'ECONNRESET' || code.endsWith('LENGTH_MISMATCH');
  return new Passing(
    upstreamFault(url, isCutOff ? 'broke off its answer.' : `cannot be reached (${code || message}).`),
  );
}
