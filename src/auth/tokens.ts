import { hash, timingSafeEqual } from 'node:crypto';
import { createRemoteJWKSet, errors, jwtVerify, type JWTPayload, type JWTVerifyGetKey } from 'jose';
import type { Config } from '../config.js';
import { CprmvError } from '../model/errors.js';
import { MEGABYTE } from '../model/limits.js';
import { createUpstream } from '../sources/upstream.js';

/** Who a valid token speaks for. */
export interface Caller {
  subject: string;
  client: string | undefined;
  roles: string[];
  claims: JWTPayload;
}

/** Takes the Authorization header. */
export type Authenticate = (header: string | undefined) => Promise<Caller>;

// Never a shared secret: a public key would do as one.
const ALGORITHMS = ['RS256', 'PS256', 'ES256'];
const KEYS_MS = { timeoutDuration: 5000, cacheMaxAge: 300_000, cooldownDuration: 1000 };

const invalid = (cause: string): CprmvError => new CprmvError('UNAUTHENTICATED', `The token is not valid: ${cause}.`);
const textsIn = (value: unknown): string[] =>
  Array.isArray(value) ? value.filter((one) => typeof one === 'string') : [];

function createKeys({ oidcIssuer, oidcJwksUrl }: Config): JWTVerifyGetKey {
  const get = createUpstream({ urls: [oidcIssuer], timeoutMs: KEYS_MS.timeoutDuration, concurrency: 1 });
  let keys: Promise<JWTVerifyGetKey> | undefined;

  async function discover(): Promise<JWTVerifyGetKey> {
    if (oidcJwksUrl) return createRemoteJWKSet(new URL(oidcJwksUrl), KEYS_MS);
    const document = await get(`${oidcIssuer.replace(/\/$/, '')}/.well-known/openid-configuration`, {
      maxBytes: MEGABYTE,
      once: true,
    });
    const url = new URL((JSON.parse(String(document)) as { jwks_uri: string }).jwks_uri);
    if (url.origin !== new URL(oidcIssuer).origin) throw new Error('The keys are on another host.');
    return createRemoteJWKSet(url, KEYS_MS);
  }

  return async (header, token) => {
    try {
      const find = await (keys ??= discover()).catch((error: unknown) => {
        keys = undefined;
        throw error;
      });
      return await find(header, token);
    } catch (error) {
      if (error instanceof errors.JWKSNoMatchingKey || error instanceof errors.JWKSMultipleMatchingKeys) throw error;
      const advice = 'If they are on another host than the issuer, set CPRMV_OIDC_JWKS_URL.';
      throw new CprmvError('KEYS_UNAVAILABLE', `The keys of the token issuer cannot be fetched. ${advice}`, {
        retryAfter: 5,
      });
    }
  };
}

function callerOf(claims: JWTPayload): Caller {
  if (typeof claims.sub !== 'string' || claims.sub === '') throw invalid('it has no subject');
  const [client] = textsIn([claims.azp, claims.client_id]);
  const roles = [...textsIn(claims.roles), ...textsIn((claims.realm_access as { roles?: unknown } | undefined)?.roles)];
  return { subject: claims.sub, client, roles, claims };
}

/** With an issuer, only its JWTs count. Without one, only the admin token does. */
export function createAuthenticator(config: Config, adminToken: string | undefined, now: () => Date): Authenticate {
  const { oidcIssuer: issuer, oidcAudience: audience } = config;
  const keys = issuer ? createKeys(config) : undefined;
  const digest = (text: string): Buffer => hash('sha256', text, 'buffer');
  return async (header) => {
    const token = /^Bearer +(\S+)$/i.exec(header ?? '')?.[1];
    const wanted = keys
      ? 'a token of the configured issuer'
      : 'the admin token (CPRMV_ADMIN_TOKEN, or the file admin-token in the state folder)';
    if (!token) throw new CprmvError('UNAUTHENTICATED', `Send ${wanted} as "Authorization: Bearer …".`);
    if (!keys) {
      if (!adminToken || !timingSafeEqual(digest(token), digest(adminToken))) throw invalid(`it is not ${wanted}`);
      return { subject: 'admin', client: 'admin-token', roles: ['admin'], claims: {} };
    }
    const options = { issuer, audience, algorithms: ALGORITHMS, requiredClaims: ['exp', 'sub'], currentDate: now() };
    const { payload } = await jwtVerify(token, keys, options).catch((error: unknown) => {
      throw error instanceof CprmvError
        ? error
        : invalid(error instanceof errors.JOSEError ? error.message : 'it cannot be read');
    });
    return callerOf(payload);
  };
}

/** Who may deploy, and evaluate on Operaton. */
export async function requireAuthor(authenticate: Authenticate, header: string | undefined): Promise<Caller> {
  return asAuthor(await authenticate(header));
}

export function asAuthor(caller: Caller): Caller {
  if (caller.roles.some((role) => role === 'lde-author' || role === 'admin')) return caller;
  throw new CprmvError('FORBIDDEN', 'This needs the role lde-author or admin.');
}
