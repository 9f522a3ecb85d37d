import type { Caller } from '../auth/tokens.js';
import type { Config } from '../config.js';
import { CprmvError } from '../model/errors.js';
import type { Party } from './party.js';

/** Not an operation but a right within one, so `all` leaves it out. */
export const CLAIM_FOR_OTHERS = 'task.claim-for-others';

/** The operations of each listed client. */
export type Clients = ReadonlyMap<string, ReadonlySet<string>>;

const wordsOf = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);
const invalid = (cause: string): CprmvError => new CprmvError('INVALID_SETTING', `M2M_ALLOWED_OPERATIONS ${cause}.`);

/** Reads `task.list,task.get; robot=all`: the list of every client, and lists that replace it for one. */
export function readClients({ m2mAllowedClients, m2mAllowedOperations }: Config, operations: string[]): Clients {
  const clients = wordsOf(m2mAllowedClients);
  const lists = new Map<string | undefined, Set<string>>();
  for (const part of m2mAllowedOperations.split(';').filter((one) => one.trim())) {
    const at = part.lastIndexOf('=');
    const client = at < 0 ? undefined : part.slice(0, at).trim();
    const names = wordsOf(part.slice(at + 1));
    const known = [...operations, CLAIM_FOR_OTHERS, 'all', 'none'];
    const unknown = names.find((name) => !known.includes(name));
    if (unknown) throw invalid(`has "${unknown}", which is not one of ${known.join(', ')}`);
    if (client !== undefined && !clients.includes(client)) {
      throw invalid(`has a list for "${client}", which is not in M2M_ALLOWED_CLIENTS`);
    }
    if (lists.has(client)) throw invalid(`has two lists for ${client ?? 'every client'}`);
    lists.set(client, new Set(names.flatMap((name) => (name === 'all' ? operations : [name]))));
  }
  return new Map(clients.map((client) => [client, lists.get(client) ?? lists.get(undefined) ?? new Set()]));
}

export function requireGrant({ grants }: Party, name: string): void {
  if (grants?.has(name)) return;
  throw new CprmvError('OPERATION_NOT_PERMITTED', `${name} is not in M2M_ALLOWED_OPERATIONS for this client.`);
}

export function admitClient(caller: Caller, clients: Clients, operation: string): Party {
  const grants = clients.get(caller.client ?? '');
  if (!grants) throw new CprmvError('M2M_CLIENT_NOT_ALLOWED', "The token's client is not in M2M_ALLOWED_CLIENTS.");
  const party = { ...caller, tenant: undefined, grants };
  requireGrant(party, operation);
  return party;
}
