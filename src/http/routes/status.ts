import { Type } from 'typebox';
import { dateInAmsterdam } from '../../model/dates.js';
import { VERSION } from '../../package.js';
import { homePage } from '../../pages/home.js';
import { json } from '../answer.js';
import type { Routes } from '../route.js';
import { inFormats, oneOf, problems } from '../schemas.js';

const NAME = 'CPRMV Rules Serve API';
const FINDINGS_LISTED = 1000;

const PROBES = { live: 'Whether the process answers', ready: 'Whether the data folders are read' };

const findings = Type.Array(
  Type.Object({
    file: Type.String(),
    line: Type.Optional(Type.Integer()),
    column: Type.Optional(Type.Integer()),
    message: Type.String(),
  }),
  { maxItems: FINDINGS_LISTED },
);

const HEALTH = Type.Object(
  {
    status: oneOf('A bad file does not change it.', ['ok']),
    live: Type.Boolean(),
    ready: Type.Boolean(),
    version: Type.String(),
    ruleSets: Type.Integer(),
    files: Type.Integer(),
    problems: findings,
    warnings: findings,
    memory: Type.Object({ items: Type.Integer(), bytes: Type.Integer(), budget: Type.Integer() }),
  },
  { description: 'The server is up.' },
);

export const statusRoutes: Routes = (router, { store, metrics, now }) => {
  router.get(
    '/',
    {
      operationId: 'getVersion',
      summary: 'The version of the server',
      tags: ['server'],
      response: { 200: Type.Object({ [NAME]: Type.String() }, { description: 'The version.' }), ...problems(400) },
    },
    () => json({ [NAME]: VERSION }),
    (_request, view) => ({ ...homePage(view, store, dateInAmsterdam(now())), reuse: 'briefly' }),
  );

  router.get(
    '/health',
    {
      operationId: 'getHealth',
      summary: 'What the server holds, and the files that it cannot read',
      tags: ['server'],
      response: { 200: HEALTH, ...problems() },
    },
    () => {
      const { byId, files, problems, warnings } = store.catalogue;
      return json({
        status: 'ok',
        live: true,
        ready: true,
        version: VERSION,
        ruleSets: [...byId.values()].filter(({ fault }) => !fault).length,
        files: files.length,
        problems: [...problems.values()].slice(0, FINDINGS_LISTED),
        warnings: warnings.slice(0, FINDINGS_LISTED),
        memory: store.memory.usage(),
      });
    },
  );

  for (const [probe, summary] of Object.entries(PROBES)) {
    const response = {
      200: Type.Object({ [probe]: Type.Boolean() }, { description: 'It is.' }),
      ...(probe === 'ready' ? problems(503) : problems()),
    };
    router.get(`/health/${probe}`, { operationId: `${probe}Probe`, summary, tags: ['server'], response }, () =>
      json({ [probe]: true }),
    );
  }

  router.get(
    '/metrics',
    {
      operationId: 'getMetrics',
      summary: 'Counts and timings, for Prometheus',
      tags: ['server'],
      response: { 200: inFormats('The metrics.', [{ mediaType: 'text/plain' }]) },
    },
    async () => ({
      body: Buffer.from(await metrics.report(store)),
      contentType: 'text/plain; version=0.0.4; charset=utf-8',
      etag: false,
    }),
  );
};
