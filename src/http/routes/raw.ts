import { basename } from 'node:path';
import { Type } from 'typebox';
import { getSource } from '../../service/rule-sets.js';
import { apiKeyOf, attachment, versionHeaders } from '../headers.js';
import type { Routes } from '../route.js';
import { optionalText, problems, SET_PARAMETER } from '../schemas.js';

const FILE = { description: 'The file.', content: { '*/*': { schema: { type: 'string', format: 'binary' } } } };

export const rawRoutes: Routes = (router, { store, now }) => {
  router.get(
    '/raw/:set',
    {
      operationId: 'getSource',
      summary: 'The source file of a rule set, byte for byte',
      tags: ['rules'],
      params: SET_PARAMETER,
      querystring: Type.Object({ file: optionalText('Which file, if the set has several; the first if absent.') }),
      response: { 200: FILE, ...problems(400, 404, 422, 502, 504) },
    },
    async ({ params, query, headers: sent }) => {
      const asked = now();
      const source = await getSource(store, params.set, query.file, apiKeyOf(sent));
      const headers = { ...versionHeaders(source, asked), ...attachment(basename(source.name)) };
      return { body: source.bytes, contentType: source.mediaType, headers };
    },
  );
};
