import type { Logger } from 'pino';
import type { Config } from '../config.js';
import { CprmvError, messageOf } from '../model/errors.js';
import { auditPath, openAuditFile } from './file.js';
import { openAuditDatabase } from './postgres.js';
import { bounded, type AuditLog } from './row.js';

/** The configured log. Its faults are AUDIT_UNAVAILABLE, and a row that it refuses goes to the server's log. */
export async function openAudit(config: Config, log: Logger, now: () => Date): Promise<AuditLog> {
  const { databaseUrl, state, auditWithoutAddress } = config;
  const place = databaseUrl ? 'database' : 'file in the state folder';
  // Only the message: the driver's errors carry its connection, password and all.
  const report = (error: unknown, more = {}): void => log.error(more, `The audit ${place} fails: ${messageOf(error)}`);
  const kept = databaseUrl ? await openAuditDatabase(databaseUrl, report) : openAuditFile(auditPath(state), now);

  function fail(verb: string, error: unknown, more?: object): never {
    report(error, more);
    const { code = 'no answer' } = error as { code?: string };
    const message = `The request is refused, as the audit ${place} cannot be ${verb} (${code}).`;
    throw new CprmvError('AUDIT_UNAVAILABLE', message, { retryAfter: 5 });
  }

  return {
    append(given) {
      const row = bounded(auditWithoutAddress ? { ...given, ip_address: null, user_agent: null } : given);
      return kept.append(row).catch((error: unknown) => fail('written', error, { row }));
    },
    read: (limit, offset) => kept.read(limit, offset).catch((error: unknown) => fail('read', error)),
    close: () => kept.close(),
  };
}
