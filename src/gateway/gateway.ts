import { createRateLimit, type RateLimit } from '../auth/rate-limit.js';
import type { Authenticate, Caller } from '../auth/tokens.js';
import type { Config } from '../config.js';
import { CprmvError } from '../model/errors.js';
import { admitClient, readClients } from './clients.js';
import { OPERATION_NAMES, OPERATIONS, type OperationName } from './operations.js';
import { admitPerson, type Party, type TenantRule } from './party.js';

/** The checks before an operation, in their order. */
export interface Gateway {
  limitAddress: RateLimit;
  /** Whether an address that is over its limit still gets an audit row: once a minute, or it could fill the disk. */
  isFirstExcess(address: string): boolean;
  /** Throws without an issuer. */
  requireOpen(): void;
  identify: Authenticate;
  limitCaller(caller: Caller): void;
  /** As a person under the rule; without one, as a client. */
  admit(caller: Caller, name: OperationName, rule: TenantRule | undefined): Party;
}

export function createGateway(config: Config, authenticate: Authenticate, now: () => Date): Gateway {
  const forClients = OPERATION_NAMES.filter((name) => !OPERATIONS[name].peopleOnly);
  const clients = readClients(config, forClients);
  const limitCaller = createRateLimit(config.gatewayCallerLimit, '--gateway-caller-limit', now);
  const limitExcess = createRateLimit(1, '', now);
  return {
    limitAddress: createRateLimit(config.gatewayAddressLimit, '--gateway-address-limit', now),
    isFirstExcess(address) {
      try {
        limitExcess(address);
        return true;
      } catch {
        return false;
      }
    },
    requireOpen() {
      if (config.oidcIssuer) return;
      const advice = 'To open it, set CPRMV_OIDC_ISSUER, and for /v1/m2m also M2M_ALLOWED_CLIENTS.';
      throw new CprmvError('GATEWAY_CLOSED', `The gateway is closed. ${advice}`);
    },
    identify: (header) =>
      authenticate(header).catch((error: unknown) => {
        if (!(error instanceof CprmvError) || error.code !== 'UNAUTHENTICATED') throw error;
        throw new CprmvError(/^Bearer +\S/i.test(header ?? '') ? 'INVALID_TOKEN' : 'MISSING_TOKEN', error.message);
      }),
    // Not by tenant, or one citizen could shut out a whole municipality.
    limitCaller: ({ subject }) => limitCaller(subject),
    admit: (caller, name, rule) => (rule ? admitPerson(caller, rule) : admitClient(caller, clients, name)),
  };
}

/** Ids and keys go into the engine's URLs, so they hold nothing that means something there. */
export function requireId(id: string): string {
  if (/^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.:~-]{0,254}$/u.test(id)) return id;
  throw new CprmvError('INVALID_PARAM', 'An id or a key has up to 255 letters, digits and the signs _ . : ~ -');
}
