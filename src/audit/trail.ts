import { randomUUID } from 'node:crypto';
import type { Caller } from '../auth/tokens.js';
import type { CprmvError } from '../model/errors.js';
import type { AuditLog, AuditRow } from './row.js';

/** What a request is about. Never its query or its body, which can hold personal data. */
export interface Subject {
  action: string;
  resourceType?: string | undefined;
  resourceId?: string | undefined;
  address: string | undefined;
  userAgent: string | undefined;
  details: AuditRow['details'];
}

/** The rows of one request. */
export interface Trail {
  readonly requestId: string;
  /** Set once the token is found valid. */
  caller?: Caller;
  /** Gives the result of the work only once its row is written. */
  read<T>(work: () => Promise<T>): Promise<T>;
  /** Starts the work only once a row announces it. `idsOf` names what it made. */
  change<T>(work: () => Promise<T>, idsOf: (result: T) => AuditRow['details'], status?: number): Promise<T>;
  refuse(refusal: CprmvError): Promise<void>;
}

const NOBODY = 'anonymous';

/** Other messages can quote a variable or a model, so of those only the code is kept. */
const WITH_MESSAGE = [401, 403, 429, 501, 502, 503, 504];

export function startTrail(audit: AuditLog, subject: Subject, now: () => Date): Trail {
  const started = performance.now();

  function write(result: AuditRow['result'], details: AuditRow['details'], message?: string): Promise<void> {
    const { caller, requestId } = trail;
    const tenant = caller?.claims.municipality;
    const duration = Math.round(performance.now() - started);
    return audit.append({
      timestamp: now().toISOString(),
      tenant_id: (typeof tenant === 'string' && tenant) || caller?.client || NOBODY,
      user_id: caller?.subject ?? NOBODY,
      action: subject.action,
      resource_type: subject.resourceType ?? null,
      resource_id: subject.resourceId ?? null,
      details: { ...subject.details, client: caller?.client, ...details, duration },
      ip_address: subject.address ?? null,
      user_agent: subject.userAgent ?? null,
      result,
      error_message: message ?? null,
      request_id: requestId,
    });
  }

  const trail: Trail = {
    requestId: randomUUID(),
    async read(work) {
      const result = await work();
      await write('success', { statusCode: 200 });
      return result;
    },
    async change(work, idsOf, statusCode = 200) {
      await write('pending', {});
      const result = await work();
      // The change is made and has its first row. An error now would invite the caller to make it twice.
      await write('success', { ...idsOf(result), statusCode }).catch(() => undefined);
      return result;
    },
    async refuse({ status, code, message }) {
      if (code === 'AUDIT_UNAVAILABLE') return;
      const text = WITH_MESSAGE.includes(status) ? `${code}: ${message}` : code;
      await write(status < 500 ? 'failure' : 'error', { statusCode: status }, text).catch(() => undefined);
    },
  };
  return trail;
}
