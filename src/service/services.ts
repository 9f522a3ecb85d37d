import { existsSync } from 'node:fs';
import type { Logger } from 'pino';
import { openAudit } from '../audit/open.js';
import type { AuditLog } from '../audit/row.js';
import { adminTokenPath, ensureAdminToken } from '../auth/admin-token.js';
import { createRateLimit, type RateLimit } from '../auth/rate-limit.js';
import { createAuthenticator, type Authenticate } from '../auth/tokens.js';
import { limitsOf, type Config } from '../config.js';
import { openDeployments, type DeploymentFolder } from '../engine/deployments.js';
import { createGateway, type Gateway } from '../gateway/gateway.js';
import { CprmvError, messageOf } from '../model/errors.js';
import { atFirstUse } from '../model/first-use.js';
import { createSparqlEndpoint, type SparqlEndpoint } from '../sparql/endpoint.js';
import { createCurrentLaw, type CurrentLaw } from './current-law.js';
import { openDecisions, type Decisions } from './decisions.js';
import { readDependents, type Dependents } from './dependents.js';
import { readGovernance, type Governance } from './governance.js';
import { openLaw, openUpstreams, type Law, type Upstreams } from './law.js';
import { describeMethods, type Methods } from './methods.js';
import { createMetrics, type Metrics } from './metrics.js';
import { createValidator, type Validator } from './validation.js';

/** What lives as long as the process. */
interface Lasting {
  config: Config;
  log: Logger;
  now: () => Date;
  methods: Methods;
  upstreams: Upstreams;
  deployments: DeploymentFolder;
  validator: Validator;
  authenticate: Authenticate;
  limitEvaluations: RateLimit;
  gateway: Gateway;
  audit: AuditLog;
  metrics: Metrics;
}

/** All that routes work with. What is not lasting comes from one reading of the data folders. */
export interface Services extends Lasting, Law {
  sparql: SparqlEndpoint;
  /** Read from the data folders at first use. */
  governance: () => Promise<Governance>;
  dependents: () => Promise<Dependents>;
  currentLaw: () => Promise<CurrentLaw>;
  decisions: Decisions;
  /** The services for the data folders as they are now. These ones go on working. */
  reread(): Promise<Services>;
  /** Frees what this reading holds, once the requests under way are done with it. */
  retire(): void;
  close(): Promise<void>;
}

export async function openServices(config: Config, log: Logger, now = (): Date => new Date()): Promise<Services> {
  const authenticate = createAuthenticator(config, await adminTokenOf(config, log), now);
  return readData({
    config,
    log,
    now,
    authenticate,
    gateway: createGateway(config, authenticate, now),
    methods: await describeMethods(config),
    upstreams: openUpstreams(config, log, now),
    deployments: openDeployments(config.state),
    validator: createValidator(limitsOf(config)),
    limitEvaluations: createRateLimit(config.evaluationLimit, '--evaluation-limit', now),
    metrics: createMetrics(),
    audit: await openAudit(config, log, now),
  });
}

async function readData(lasting: Lasting): Promise<Services> {
  const { config, log, now, upstreams, deployments, validator, audit } = lasting;
  const law = await openLaw(config, log, now, upstreams);
  const sparql = createSparqlEndpoint(law.store, config, (message) => log.warn(message));
  const governance = atFirstUse(() => readGovernance(law.store));
  const retired = new AbortController();
  const onIndexFault = (error: unknown): void => log.error({ err: error }, 'The search index stays unfinished');
  return {
    ...lasting,
    ...law,
    sparql,
    governance,
    dependents: atFirstUse(async () => readDependents(law, await governance())),
    currentLaw: createCurrentLaw(law, config.searchTextMb, now, onIndexFault, retired.signal),
    decisions: openDecisions(deployments, law.store, law.operaton, now),
    async reread() {
      // A volume that is gone for a moment must not take the law with it.
      const absent = config.data.find((folder) => !existsSync(folder));
      if (absent !== undefined) throw new CprmvError('INVALID_SETTING', `The data folder ${absent} is gone.`);
      return readData(lasting);
    },
    retire() {
      retired.abort();
      sparql.closeWhenIdle();
    },
    close() {
      retired.abort();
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
