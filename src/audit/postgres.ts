import { atFirstUse } from '../model/first-use.js';
import { migrate } from './migrations.js';
import type { AuditLog, AuditRow, StoredRow } from './row.js';

const COLUMNS = [
  'timestamp',
  'tenant_id',
  'user_id',
  'action',
  'resource_type',
  'resource_id',
  'details',
  'ip_address',
  'user_agent',
  'result',
  'error_message',
  'request_id',
] as const satisfies (keyof AuditRow)[];

const INSERT = `INSERT INTO audit_logs (${COLUMNS.join()}) VALUES (${COLUMNS.map((_, at) => `$${at + 1}`).join()})`;
const PAGE = `SELECT id, created_at, ${COLUMNS.join()} FROM audit_logs ORDER BY id DESC LIMIT $1 OFFSET $2`;
const LIMITS = { max: 10, connectionTimeoutMillis: 5000, query_timeout: 15_000 };

type Selected = Omit<StoredRow, 'id' | 'timestamp' | 'created_at'> & { id: string; timestamp: Date; created_at: Date };

/** A database that is down does not stop the start: each use tries again. */
export async function openAuditDatabase(url: string, onFault: (error: unknown) => void): Promise<AuditLog> {
  // Most servers have no database, and start faster without its driver.
  const { Pool } = await import('pg');
  const pool = new Pool({ connectionString: url, application_name: 'cprmv-server', ...LIMITS }).on('error', onFault);
  const ready = atFirstUse(() => migrate(pool));
  ready().catch(onFault);
  return {
    async append(row) {
      const values = COLUMNS.map((name) => row[name]);
      await ready();
      await pool.query(INSERT, values);
    },
    async read(limit, offset) {
      await ready();
      const page = await pool.query<Selected>(PAGE, [limit, offset]);
      const counted = await pool.query<{ count: string }>('SELECT count(*) FROM audit_logs');
      const items = page.rows.map((row) => ({
        ...row,
        id: Number(row.id),
        timestamp: row.timestamp.toISOString(),
        created_at: row.created_at.toISOString(),
      }));
      return { items, total: Number(counted.rows[0]?.count) };
    },
    close: () => pool.end(),
  };
}
