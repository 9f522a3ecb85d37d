import type { Logger } from 'pino';
import { openAudit } from '../audit/open.js';
import type { AuditLog } from '../audit/row.js';
import { adminTokenPath, ensureAdminToken } from '../auth/admin-token.js';
import { createRateLimit, type RateLimit } from '../auth/rate-limit.js';
import { createAuthenticator, type Authenticate } from '../auth/tokens.js';
import type { Config } from '../config.js';
import { createGateway, type Gateway } from '../gateway/gateway.js';
import { messageOf } from '../model/errors.js';
import { atFirstUse } from '../model/first-use.js';
import { createSparqlEndpoint, type SparqlEndpoint } from '../sparql/endpoint.js';
import { createCurrentLaw, type CurrentLaw } from './current-law.js';
import { openDecisions, type Decisions } from './decisions.js';
import { readDependents, type Dependents } from './dependents.js';
import { readGovernance, type Governance } from './governance.js';
import { openLaw, type Law } from './law.js';
import { describeMethods, type Methods } from './methods.js';
import { createValidator, type Validator } from './validation.js';

/** All that routes work with. */
export interface Services extends Law {
  config: Config;
  log: Logger;
  now: () => Date;
  methods: Methods;
  sparql: SparqlEndpoint;
  /** Read from the data folders at first use. */
  governance: () => Promise<Governance>;
  dependents: () => Promise<Dependents>;
  currentLaw: () => Promise<CurrentLaw>;
  validator: Validator;
  decisions: Decisions;
  authenticate: Authenticate;
  limitEvaluations: RateLimit;
  gateway: Gateway;
  audit: AuditLog;
  close(): Promise<void>;
}

export async function openServices(config: Config, log: Logger, now = (): Date => new Date()): Promise<Services> {
  const authenticate = createAuthenticator(config, await adminTokenOf(config, log), now);
  const gateway = createGateway(config, authenticate, now);
  const law = await openLaw(config, log, now);
  const { store } = law;
  const sparql = createSparqlEndpoint(store, config, (message) => log.warn(message));
  const validator = createValidator(store.context.limits);
  const governance = atFirstUse(() => readGovernance(store));
  const audit = await openAudit(config, log, now);
  return {
    ...law,
    config,
    log,
    now,
    methods: await describeMethods(config),
    sparql,
    governance,
    dependents: atFirstUse(async () => readDependents(law, await governance())),
    currentLaw: createCurrentLaw(law, now, (error) => log.error({ err: error }, 'The search index stays unfinished')),
    validator,
    decisions: openDecisions(config, store, law.operaton, now),
    authenticate,
    gateway,
    audit,
    limitEvaluations: createRateLimit(config.evaluationLimit, '--evaluation-limit', now),
    close() {
      sparql.close();
      validator.close();
      return audit.close();
    },
  };
}

async function adminTokenOf({ oidcIssuer, adminToken, state }: Config, log: Logger): Promise<string | undefined> {
  if (oidcIssuer || adminToken) return adminToken || undefined;
  return ensureAdminToken(state).catch((error: unknown) => {
    log.warn(`Nothing can be deployed, as ${adminTokenPath(state)} cannot be written: ${messageOf(error)}.`);
    return undefined;
  });
}
