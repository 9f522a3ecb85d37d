import { isIP } from 'node:net';

/** The columns of `audit_logs` that the writer gives. */
export interface AuditRow {
  timestamp: string;
  tenant_id: string;
  user_id: string;
  action: string;
  resource_type: string | null;
  resource_id: string | null;
  details: Record<string, string | number | undefined>;
  ip_address: string | null;
  user_agent: string | null;
  /** `pending` announces a change; the row with its outcome has the same `request_id`. */
  result: 'pending' | 'success' | 'failure' | 'error';
  error_message: string | null;
  request_id: string;
}

export interface StoredRow extends AuditRow {
  id: number;
  created_at: string;
}

export interface AuditLog {
  /** Resolves when the row is on disk. */
  append(row: AuditRow): Promise<void>;
  /** Newest first. */
  read(limit: number, offset: number): Promise<{ items: StoredRow[]; total: number }>;
  close(): Promise<void>;
}

// PostgreSQL refuses a NUL and half a surrogate pair, which the cut itself can leave.
const cut = (text: string, length: number): string => text.slice(0, length).replace(/[\p{Cc}\p{Cs}]/gu, '\uFFFD');

/** Makes each value fit its column, so that no caller can make its own row fail. */
export function bounded(row: AuditRow): AuditRow {
  const [address = ''] = row.ip_address?.split('%') ?? [];
  const details = Object.entries(row.details).map(
    ([name, value]) => [name, typeof value === 'string' ? cut(value, 255) : value] as const,
  );
  return {
    ...row,
    tenant_id: cut(row.tenant_id, 255),
    user_id: cut(row.user_id, 255),
    action: cut(row.action, 100),
    resource_id: row.resource_id && cut(row.resource_id, 255),
    details: Object.fromEntries(details),
    ip_address: isIP(address) ? address : null,
    user_agent: row.user_agent && cut(row.user_agent, 255),
    error_message: row.error_message && cut(row.error_message, 500),
  };
}
