import type { Engine } from '../engine/engine.js';
import type { OperatonClient } from '../engine/operaton-client.js';
import type { Party } from './party.js';
import type { Paging } from './rest.js';

/** An admitted request, with the engines to run it on. */
export interface GatewayRequest {
  party: Party;
  /** The id or the key in the path. */
  id: string;
  query: Paging & { applicantId?: string };
  body: Paging & { variables?: Record<string, unknown>; businessKey?: string; userId?: string; reason?: string };
  call: OperatonClient;
  engine: Engine;
  now: Date;
}

/** The members of the answer beside `success`. */
export type Outcome = Record<string, unknown>;
