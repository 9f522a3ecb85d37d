import type { FastifyRequest } from 'fastify';
import { asAuthor, type Caller } from '../auth/tokens.js';
import type { Engine, ModelFile } from '../engine/engine.js';
import { deployModel } from '../service/decisions.js';
import type { Services } from '../service/services.js';
import { audited, type Audited } from './audited.js';

interface Deploying extends Audited<Caller> {
  /** For a request that `admit` has let through. */
  deploy: (request: FastifyRequest, engine: Engine, file: ModelFile) => ReturnType<Engine['deploy']>;
}

/** The one way to deploy, for the API and the page alike: with a token, and audited. */
export function deploying(services: Services): Deploying {
  const guard = audited(
    services,
    () => ({ action: 'decision.deploy', resourceType: 'deployment' }),
    async (trail, authorization) => asAuthor((trail.caller = await services.authenticate(authorization))),
  );
  return {
    ...guard,
    deploy: (request, engine, file) =>
      guard.visitOf(request).trail.change(
        () => deployModel(engine, services.validator, file),
        ({ deploymentId, decisions }) => ({
          deploymentId,
          engine: engine.name,
          keys: decisions.map(({ key }) => key).join(),
        }),
      ),
  };
}
