import { Type } from 'typebox';
import { CprmvError } from '../../model/errors.js';
import { audited, privateAnswer } from '../audited.js';
import type { Routes } from '../route.js';
import { privateProblems, text } from '../schemas.js';

const NULLABLE = Type.Unsafe({ type: 'string', nullable: true });
const TIME = Type.String({ format: 'date-time' });

const ROW = Type.Object({
  id: Type.Integer(),
  timestamp: TIME,
  created_at: TIME,
  tenant_id: text('The claim `municipality`, else the client.'),
  user_id: Type.String(),
  action: Type.String(),
  resource_type: NULLABLE,
  resource_id: NULLABLE,
  details: Type.Object({}, { additionalProperties: true }),
  ip_address: NULLABLE,
  user_agent: NULLABLE,
  result: text('`pending` announces a change.', { enum: ['pending', 'success', 'failure', 'error'] }),
  error_message: NULLABLE,
  request_id: Type.String(),
});

const PAGINATION = Type.Object({
  limit: Type.Integer(),
  offset: Type.Integer(),
  total: Type.Integer(),
  hasMore: Type.Boolean(),
});

export const auditRoutes: Routes = (router, services) => {
  const { audit, gateway } = services;
  const { admit, refuse, visitOf } = audited(
    services,
    () => ({ action: 'audit.read' }),
    async (trail, authorization) => {
      const caller = (trail.caller = await gateway.identify(authorization));
      gateway.limitCaller(caller);
      if (!caller.roles.includes('admin')) throw new CprmvError('FORBIDDEN', 'This needs the role admin.');
    },
  );

  router.get(
    '/v1/admin/audit',
    {
      operationId: 'getAudit',
      summary: 'The audit log of all tenants, newest first',
      tags: ['server'],
      security: [{ bearer: [] }],
      admit,
      refuse,
      querystring: Type.Object({
        limit: Type.Optional(Type.Integer({ minimum: 1, maximum: 200, description: '50 if absent.', examples: [20] })),
        offset: Type.Optional(
          Type.Integer({ minimum: 0, maximum: 1e12, description: 'How many rows to skip.', examples: [0] }),
        ),
      }),
      response: {
        200: Type.Object(
          { success: Type.Boolean(), data: Type.Object({ items: Type.Array(ROW), pagination: PAGINATION }) },
          { description: 'One page.' },
        ),
        ...privateProblems(400, 401, 403, 429, 503),
      },
    },
    async (request) => {
      const { limit = 50, offset = 0 } = request.query;
      const { items, total } = await audit.read(limit, offset);
      const pagination = { limit, offset, total, hasMore: offset + limit < total };
      return privateAnswer({ data: { items, pagination } }, visitOf(request).trail);
    },
  );
};
