import { RESERVED } from '../bpmn/names.js';
import { fromVariables } from '../dmn/evaluate/variables.js';
import { typedVariables, type Variables } from '../engine/engine.js';
import { CprmvError } from '../model/errors.js';
import type { Party } from './party.js';

type Given = Readonly<Record<string, unknown>>;

// The last three are not set here, but models written for the RONL Business API trust them.
const NOT_WRITABLE = [...RESERVED, 'organisationType', 'originTenantId', 'edocsAuthor', 'edocsAuthorName'];
/** The engine's columns. It would report an overflow as a failure of its database. */
const LONGEST = { name: 255, text: 4000 };

/** What the token says, under the names that models read. */
export function contextOf({ subject, claims, tenant }: Party, label: string): Given {
  const context = {
    municipality: label,
    initiator: subject,
    applicantId: subject,
    assuranceLevel: claims.loa,
    organisationType: claims.organisation_type,
    originTenantId: tenant,
  };
  return Object.fromEntries(Object.entries(context).filter(([, value]) => typeof value === 'string'));
}

/** Refuses each reserved name that `replaced` does not overwrite. */
export function refuseReserved(given: Given = {}, replaced: Given = {}): void {
  const reserved = NOT_WRITABLE.filter((name) => Object.hasOwn(given, name) && !Object.hasOwn(replaced, name));
  if (reserved.length === 0) return;
  throw new CprmvError('RESERVED_VARIABLE', `Only the gateway sets ${reserved.join(', ')}.`, { reserved });
}

/** Checks each value here, so that the refusal names the variable and need not quote the engine. */
export function checkedVariables(given: Given): Variables {
  fromVariables(given);
  const variables = typedVariables(given);
  for (const [name, { type, value }] of Object.entries(variables)) {
    const text = type === 'String' ? String(value) : '';
    if (name === '' || name.length > LONGEST.name || text.length > LONGEST.text || (name + text).includes('\0')) {
      const rule = `A name has 1 to ${LONGEST.name} characters, a String up to ${LONGEST.text}, and neither a NUL.`;
      throw new CprmvError('INVALID_INPUT', `The engine cannot store "${name.slice(0, 60)}". ${rule}`);
    }
  }
  return variables;
}
