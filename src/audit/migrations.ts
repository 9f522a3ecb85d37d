import type { Pool } from 'pg';

/** Step n makes version n of the schema. A released step never changes. */
const STEPS = [
  // An installation of the RONL Business API has this table already, and keeps it.
  `CREATE TABLE IF NOT EXISTS audit_logs (
     id bigserial PRIMARY KEY,
     timestamp timestamptz NOT NULL DEFAULT now(),
     created_at timestamptz NOT NULL DEFAULT now(),
     tenant_id varchar(255) NOT NULL,
     user_id varchar(255) NOT NULL,
     action varchar(100) NOT NULL,
     resource_type varchar(100),
     resource_id varchar(255),
     details jsonb,
     ip_address inet,
     user_agent text,
     result varchar(50) NOT NULL,
     error_message text,
     request_id varchar(255)
   );
   CREATE INDEX IF NOT EXISTS audit_logs_tenant_id ON audit_logs (tenant_id);
   CREATE INDEX IF NOT EXISTS audit_logs_user_id ON audit_logs (user_id);
   CREATE INDEX IF NOT EXISTS audit_logs_timestamp ON audit_logs (timestamp);
   CREATE INDEX IF NOT EXISTS audit_logs_action ON audit_logs (action);
   CREATE INDEX IF NOT EXISTS audit_logs_request_id ON audit_logs (request_id);`,
];

/** All steps or none. Replicas that start together wait for each other at the lock. */
export async function migrate(pool: Pool): Promise<void> {
  const client = await pool.connect();
  // A lost connection also fails the query under way; unheard, it would end the process.
  client.on('error', () => undefined);
  try {
    await client.query(`BEGIN ISOLATION LEVEL READ COMMITTED;
      SELECT pg_advisory_xact_lock(hashtext('cprmv audit_schema'));
      CREATE TABLE IF NOT EXISTS audit_schema (version integer PRIMARY KEY, applied_at timestamptz NOT NULL DEFAULT now())`);
    const { rows } = await client.query<{ version: number | null }>('SELECT max(version) AS version FROM audit_schema');
    const version = rows[0]?.version ?? 0;
    if (version > STEPS.length) {
      const message = `The audit schema has version ${version}, and this release knows up to ${STEPS.length}.`;
      throw Object.assign(new Error(message), { code: 'its schema is of a later release' });
    }
    for (const [at, step] of STEPS.slice(version).entries()) {
      await client.query(step);
      await client.query('INSERT INTO audit_schema (version) VALUES ($1)', [version + at + 1]);
    }
    await client.query('COMMIT');
  } finally {
    // Closing the connection rolls back what is unfinished.
    client.release(true);
  }
}
