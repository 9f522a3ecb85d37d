import { Type } from 'typebox';
import { dateInAmsterdam } from '../../model/dates.js';
import { VERSION } from '../../package.js';
import { homePage } from '../../pages/home.js';
import { json } from '../answer.js';
import type { Routes } from '../route.js';
import { oneOf, problems } from '../schemas.js';

const NAME = 'CPRMV Rules Serve API';
const FINDINGS_LISTED = 1000;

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
    version: Type.String(),
    ruleSets: Type.Integer(),
    files: Type.Integer(),
    problems: findings,
    warnings: findings,
    memory: Type.Object({ items: Type.Integer(), bytes: Type.Integer(), budget: Type.Integer() }),
  },
  { description: 'The server is up.' },
);

export const statusRoutes: Routes = (router, { store, now }) => {
  router.get(
    '/',
    {
      operationId: 'getVersion',
      summary: 'The version of the server',
      tags: ['server'],
      response: { 200: Type.Object({ [NAME]: Type.String() }, { description: 'The version.' }), ...problems() },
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
        version: VERSION,
        ruleSets: [...byId.values()].filter(({ fault }) => !fault).length,
        files: files.length,
        problems: [...problems.values()].slice(0, FINDINGS_LISTED),
        warnings: warnings.slice(0, FINDINGS_LISTED),
        memory: store.memory.usage(),
      });
    },
  );
};
