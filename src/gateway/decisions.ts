import type { Engine } from '../engine/engine.js';
import { CprmvError } from '../model/errors.js';
import { MACHINE_LABEL } from './party.js';
import type { GatewayRequest, Outcome } from './request.js';
import { modelFailure } from './rest.js';
import { checkedVariables, contextOf, refuseReserved } from './variables.js';

/** Gives an engine's refusal the code that the gateway's clients know. */
const refusalOn =
  ({ name }: Engine) =>
  (error: unknown): never => {
    if (!(error instanceof CprmvError)) throw error;
    if (error.code === 'DMN_NOT_FOUND') throw new CprmvError('DECISION_NOT_FOUND', error.message);
    if (name === 'operaton' && error.status < 500) throw modelFailure('DECISION_EVALUATION_FAILED', error.message);
    throw error.code === 'EVALUATION_FAILED' ? new CprmvError('DECISION_EVALUATION_FAILED', error.message) : error;
  };

export async function evaluateDecision({ engine, id, party, body }: GatewayRequest): Promise<Outcome> {
  // A client asks on behalf of others, and no access rests on the answer, so its other names are plain inputs.
  const context = party.tenant ? contextOf(party, party.tenant) : { municipality: MACHINE_LABEL };
  if (party.tenant) refuseReserved(body.variables, context);
  const variables = checkedVariables({ ...body.variables, ...context });
  return { data: await engine.evaluate(id, variables).catch(refusalOn(engine)) };
}

export async function getDecision({ engine, id }: GatewayRequest): Promise<Outcome> {
  return { data: await engine.definition(id).catch(refusalOn(engine)) };
}
