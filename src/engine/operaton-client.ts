import type { Config } from '../config.js';
import { CprmvError } from '../model/errors.js';
import { MEGABYTE } from '../model/limits.js';
import { authorization } from '../sources/upstream.js';

export interface EngineCall {
  method?: 'GET' | 'POST' | 'DELETE';
  query?: Record<string, string>;
  body?: object;
}

export interface EngineAnswer {
  status: number;
  contentType: string;
  bytes: Buffer;
}

/** Calls `engine-rest`. The path comes as segments, so that no id or key can change which resource is called. */
export type OperatonClient = (segments: readonly string[], call?: EngineCall) => Promise<EngineAnswer>;

const SECONDS = 30;
const MAX_BYTES = 64 * MEGABYTE;
/** A token is renewed this long before it ends, or halfway if it lives shorter. */
const MARGIN_MS = 30_000;

/** Clients see these messages, so they do not hold the engine's address. */
export const outage = (cause: string): CprmvError => new CprmvError('UPSTREAM_FAILED', `Operaton ${cause}`);

async function exchange(who: string, url: string, init: RequestInit): Promise<EngineAnswer> {
  const signal = AbortSignal.timeout(SECONDS * 1000);
  try {
    const response = await fetch(url, { ...init, signal, redirect: 'manual' });
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      if ((size += chunk.length) > MAX_BYTES) throw new Error('', { cause: { code: 'its answer is too large' } });
      chunks.push(chunk);
    }
    return {
      status: response.status,
      contentType: response.headers.get('content-type') ?? '',
      bytes: Buffer.concat(chunks),
    };
  } catch (error) {
    if (signal.aborted) throw new CprmvError('UPSTREAM_TIMEOUT', `${who} did not answer within ${SECONDS} s.`);
    const { code = 'no connection' } = ((error as Error).cause ?? {}) as { code?: string };
    throw new CprmvError('UPSTREAM_FAILED', `${who} cannot be reached (${code}).`);
  }
}

export function jsonOf<T>({ bytes, status }: EngineAnswer): T {
  try {
    return JSON.parse(bytes.toString()) as T;
  } catch {
    throw outage(`answered ${status} with something else than JSON.`);
  }
}

export function createOperatonClient(config: Config, now: () => Date): OperatonClient {
  const {
    operatonBaseUrl,
    operatonUsername,
    operatonPassword,
    operatonTokenUrl,
    operatonClientId,
    operatonClientSecret,
  } = config;
  let token: { value: Promise<string>; renewAt: number } | undefined;

  async function fetchToken(): Promise<string> {
    const asked = now().getTime();
    const body = new URLSearchParams({
      grant_type: 'client_credentials',
      client_id: operatonClientId,
      client_secret: operatonClientSecret,
    });
    const answer = await exchange("Operaton's token service", operatonTokenUrl, { method: 'POST', body });
    const { access_token: value, expires_in: seconds = 60 } =
      answer.status === 200 ? jsonOf<{ access_token?: string; expires_in?: number }>(answer) : {};
    if (!value)
      throw outage(
        `cannot be called: its token service answered ${answer.status}. Check OPERATON_CLIENT_ID and OPERATON_CLIENT_SECRET.`,
      );
    if (token) token.renewAt = asked + Math.max(seconds * 500, seconds * 1000 - MARGIN_MS);
    return value;
  }

  async function credentials(): Promise<Record<string, string>> {
    if (!operatonTokenUrl) return authorization(operatonUsername && `${operatonUsername}:${operatonPassword}`);
    if (!token || token.renewAt <= now().getTime()) token = { value: fetchToken(), renewAt: Infinity };
    const current = token;
    return {
      authorization: `Bearer ${await current.value.catch((error: unknown) => {
        if (token === current) token = undefined;
        throw error;
      })}`,
    };
  }

  return async (segments, { method = 'GET', query, body } = {}) => {
    const odd = segments.find((one) => /^\.{0,2}$|[/\\\p{Cc}\p{Cs}]/u.test(one));
    if (odd !== undefined) throw new CprmvError('INVALID_INPUT', `${JSON.stringify(odd)} is not an id or a key.`);
    const url = `${operatonBaseUrl}/${segments.map(encodeURIComponent).join('/')}${query ? `?${new URLSearchParams(query).toString()}` : ''}`;
    const isForm = body instanceof FormData;
    const send = async (): Promise<EngineAnswer> => {
      const headers = { ...(await credentials()), ...(body && !isForm && { 'content-type': 'application/json' }) };
      return exchange('Operaton', url, { method, headers, body: isForm ? body : body && JSON.stringify(body) });
    };
    let answer = await send();
    if (answer.status === 401 && token) {
      // The token may have been withdrawn before its time.
      token = undefined;
      answer = await send();
    }
    if (answer.status === 401 || answer.status === 403)
      throw outage(`refuses this server's credentials (${answer.status}). Check the OPERATON_ settings.`);
    return answer;
  };
}

/** The engine's own account of a fault. Without one, something before the engine answered, and that is an outage. */
export function faultOf(answer: EngineAnswer): { type: string; message: string } {
  const { type, message } =
    (answer.status >= 400 && answer.contentType.includes('json')
      ? jsonOf<{ type?: string; message?: string | null } | null>(answer)
      : null) ?? {};
  // The web framework's own 404 says that the base URL is wrong, not that a decision is absent.
  if (!type || answer.status > 500 || (type === 'NotFoundException' && /^HTTP 404/.test(message ?? '')))
    throw outage(`answered ${answer.status}.`);
  return { type, message: message ?? type };
}

/** A file of a deployment; nothing if there is none. */
export async function deployedResource(
  call: OperatonClient,
  deployment: string,
  resource: string,
): Promise<Buffer | undefined> {
  const answer = await call(['deployment', deployment, 'resources', resource, 'data']);
  if (answer.status === 200) return answer.bytes;
  const { type } = faultOf(answer);
  // Operaton 1.0 answers 500 for an id that it does not know.
  if (answer.status < 500 || type === 'NullValueException') return undefined;
  throw outage(`failed (${type}).`);
}
