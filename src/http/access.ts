import type { FastifyRequest } from 'fastify';
import { requireAuthor } from '../auth/tokens.js';
import type { Engine } from '../engine/engine.js';
import { CprmvError } from '../model/errors.js';
import type { Services } from '../service/services.js';

/** The engine for a request to evaluate on, if its caller may. `cost` is the number of evaluations. */
export async function engineFor(
  services: Services,
  { headers, ip }: Pick<FastifyRequest, 'headers' | 'ip'>,
  name: Engine['name'] | undefined,
  cost = 1,
): Promise<Engine> {
  const { decisions, authenticate, config, limitEvaluations } = services;
  const engine = decisions.engine(name);
  if (engine.name === 'operaton' && !config.publicEvaluation) {
    await requireAuthor(authenticate, headers.authorization).catch((error: unknown) => {
      const hint = ' The models of the data folders need none with engine=embedded.';
      throw error instanceof CprmvError && !headers.authorization
        ? new CprmvError(error.code, error.message + hint)
        : error;
    });
  } else {
    limitEvaluations(ip, cost);
  }
  return engine;
}
