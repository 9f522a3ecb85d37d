import type { Caller } from '../auth/tokens.js';
import { CprmvError } from '../model/errors.js';

/** Who a gateway request acts for. Without a tenant it is a listed client, which works across tenants. */
export interface Party extends Caller {
  tenant: string | undefined;
  /** The operations of a client. */
  grants?: ReadonlySet<string>;
}

/** What a tenant route asks of a person, beside a tenant. */
export interface TenantRule {
  staffOnly?: true;
  assurance?: 'basis' | 'midden';
}

/** The label of what a client starts for no tenant. */
export const MACHINE_LABEL = 'm2m';

const LEVELS = [['basis', 'laag', 'low'], ['midden'], ['substantieel', 'substantial'], ['hoog', 'high']];
const rankOf = (level: unknown): number => LEVELS.findIndex((spellings) => spellings.some((one) => one === level));

export const isStaff = ({ roles }: Caller): boolean => roles.includes('caseworker');

export function admitPerson(caller: Caller, { staffOnly, assurance }: TenantRule): Party {
  const { municipality: tenant, loa } = caller.claims;
  if (typeof tenant !== 'string' || !/^[^\p{Cc}\p{Cs}]{1,255}$/u.test(tenant) || tenant === MACHINE_LABEL) {
    throw new CprmvError('MISSING_TENANT', 'The token names no tenant in "municipality". Systems use /v1/m2m.');
  }
  if (!isStaff(caller) && (staffOnly || !caller.roles.includes('citizen'))) {
    throw new CprmvError('FORBIDDEN', `This needs the role ${staffOnly ? '' : 'citizen or '}caseworker.`);
  }
  if (assurance && rankOf(loa) < rankOf(assurance)) {
    throw new CprmvError('INSUFFICIENT_ASSURANCE', `This needs a login with "loa" at ${assurance} or higher.`);
  }
  return { ...caller, tenant };
}

/** The one check on a case, by its variables. A case without a label is nobody's. */
export function requireCase(party: Party, label: Record<string, unknown>, assignee?: string | null): void {
  if (label.municipality !== party.tenant) {
    throw new CprmvError('TENANT_MISMATCH', 'This case does not belong to your organisation.');
  }
  // A citizen's own case also has tasks, and those are the staff's unless the model says otherwise.
  const owner = assignee === undefined ? label.applicantId : assignee;
  if (!isStaff(party) && owner !== party.subject) {
    throw new CprmvError('FORBIDDEN', `This ${assignee === undefined ? 'case' : 'task'} is not yours.`);
  }
}

/** Conditions for the engine's JSON queries, in which no sign of a value has a meaning. */
export function labelFilter({ tenant }: Party, applicantId?: string): object[] {
  return Object.entries({ municipality: tenant, applicantId }).flatMap(([name, value]) =>
    value === undefined ? [] : [{ name, operator: 'eq', value }],
  );
}
