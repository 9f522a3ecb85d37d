import { Type } from 'typebox';
import type { RulePath } from '../../model/path.js';
import { contentsPage } from '../../pages/law/contents.js';
import { diffPage } from '../../pages/law/diff.js';
import { impactPage } from '../../pages/law/impact.js';
import { versionsPage } from '../../pages/law/versions.js';
import { contentsOf } from '../../service/contents.js';
import { diffSets, versionsBetween } from '../../service/diff.js';
import { impactOf } from '../../service/impact.js';
import { locateRule, readPath } from '../../service/rules.js';
import { listVersions } from '../../service/versions.js';
import { envelope, json, jsonList } from '../answer.js';
import { reuseOf, versionHeaders } from '../headers.js';
import { encodedTail, type Routes } from '../route.js';
import { enveloped, OFFSET, optionalText, problems, text } from '../schemas.js';

const tags = ['history'];
const params = Type.Object({ '*': text('A path, as for /rules.', { examples: ['BWBR9999901, Artikel 3'] }) });
const DELIMITER = { path_delimiter: optionalText('As for /rules.', { minLength: 1 }) };
const BETWEEN = {
  from: optionalText('A date or a version id; the version before `to` if absent.'),
  to: optionalText('A date or a version id; the version that the id names if absent.'),
};
const REFUSALS = problems(400, 404, 414, 422, 502, 504);

const free = { additionalProperties: true };
const orNull = (type: string): ReturnType<typeof Type.Unsafe> => Type.Unsafe({ type, nullable: true });
const [string, TEXTS] = [Type.String(), { before: orNull('string'), after: orNull('string') }];
const CITING = { kind: text('What cites.', { enum: ['norm', 'decisionRule'] }), iri: string, citation: string };

const CONTENTS = Type.Object(
  { id: string, kind: string, iri: string, items: Type.Array(Type.Object({ id: string, iri: string }, free)) },
  { ...free, description: 'Each item may have items of its own.' },
);
const VERSIONS = Type.Object(
  {
    total: Type.Integer(),
    confirmed: Type.Boolean({ description: 'False if only the local files are behind the list.' }),
    items: Type.Array(
      Type.Object(
        {
          id: string,
          validFrom: Type.Optional(string),
          validUntil: optionalText('The first day on which it is no longer valid.'),
          superseded: Type.Boolean(),
          changed: orNull('boolean'),
        },
        free,
      ),
    ),
  },
  { description: 'Oldest first.' },
);
const CHANGE = Type.Object(
  {
    change: text('What happened.', { enum: ['added', 'removed', 'changed', 'moved'] }),
    key: string,
    display: string,
    iri: string,
    ...TEXTS,
    fromKey: Type.Optional(string),
  },
  free,
);
const IMPACT = Type.Object({
  from: string,
  to: string,
  affected: Type.Array(
    Type.Object({
      ...CITING,
      rule: text('The address of the provision.'),
      path: string,
      ...TEXTS,
      models: Type.Array(string),
    }),
  ),
  dangling: Type.Array(Type.Object(CITING)),
  models: Type.Array(Type.Object({ id: string, identifier: string, validationStatus: string })),
});

export const historyRoutes: Routes = (router, services) => {
  const { store, dependents, now } = services;
  const { base } = store.context;
  const pathOf = ({ url, query }: { url: string; query: { path_delimiter?: string } }): RulePath =>
    readPath(store, encodedTail(url), query.path_delimiter);

  router.get(
    '/toc/*',
    {
      operationId: 'getContents',
      summary: 'The table of contents',
      tags,
      params,
      querystring: Type.Object(DELIMITER),
      response: { 200: CONTENTS, ...REFUSALS },
    },
    async (request) => {
      const asked = now();
      const found = await locateRule(store, { path: pathOf(request) });
      return { ...json(contentsOf(base, found.set, found.rule), versionHeaders(found, asked)), reuse: reuseOf(found) };
    },
    async (request, view) => contentsPage(view, await locateRule(store, { path: pathOf(request) })),
  );

  router.get(
    '/versions/*',
    {
      operationId: 'listVersions',
      summary: 'The versions of a law, and in which of them a provision changed',
      tags,
      params,
      querystring: Type.Object({
        ...DELIMITER,
        limit: Type.Optional(Type.Integer({ minimum: 1, maximum: 500, default: 100 })),
        offset: OFFSET,
      }),
      response: { 200: VERSIONS, ...REFUSALS },
    },
    async (request) => ({ ...json(await listVersions(store, pathOf(request), request.query)), reuse: 'briefly' }),
    (request, view) => versionsPage(view, services, pathOf(request), request.query),
  );

  router.get(
    '/diff/*',
    {
      operationId: 'getDiff',
      summary: 'What differs between two versions',
      tags,
      params,
      querystring: Type.Object({ ...BETWEEN, ...DELIMITER }),
      response: {
        200: Type.Object(
          { from: string, to: string, changes: Type.Array(CHANGE) },
          { description: 'What is removed comes first.' },
        ),
        ...REFUSALS,
      },
    },
    async (request) => {
      const { set, pieces } = pathOf(request);
      return {
        ...(await jsonList(
          await diffSets(base, ...(await versionsBetween(store, set, request.query)), pieces),
          'changes',
        )),
        reuse: 'briefly',
      };
    },
    (request, view) => diffPage(view, store, pathOf(request), request.query),
  );

  router.get(
    '/v1/impact/:law',
    {
      operationId: 'getImpact',
      summary: 'The norms and decision rules that rest on text which changed',
      tags,
      params: Type.Object({ law: text('The id of a law.', { examples: ['BWBR9999901'] }) }),
      querystring: Type.Object(BETWEEN),
      response: { 200: enveloped(IMPACT), ...REFUSALS },
    },
    async ({ params: { law }, query }) => envelope(await impactOf(store, await dependents(), law, query)),
    async ({ params: { law }, query }, view) => impactPage(view, await impactOf(store, await dependents(), law, query)),
  );
};
