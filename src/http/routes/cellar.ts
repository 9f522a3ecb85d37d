import { Type } from 'typebox';
import { itemsUrl } from '../../repository/cellar-items.js';
import { json, redirect } from '../answer.js';
import type { Routes } from '../route.js';
import { optionalText, problems, REDIRECT, text } from '../schemas.js';

const CELEX = text('A CELEX number.', { examples: ['32016R0679'] });
const [LANGUAGE, FORMAT] = ['A language of CELLAR, such as NLD.', 'A format of CELLAR, such as fmx4.'];
const tags = ['references'];

export const cellarRoutes: Routes = (router, { config: { cellarUrl } }) => {
  router.get(
    '/cellar-by-celex/:celex',
    {
      operationId: 'findCellarItemsByCelex',
      summary: "To CELLAR's list of the files of an act",
      tags,
      params: Type.Object({ celex: CELEX }),
      querystring: Type.Object({ language: optionalText(LANGUAGE), format: optionalText(FORMAT) }),
      response: { 307: REDIRECT, ...problems(400) },
    },
    ({ params, query: { language = 'NLD', format = 'fmx4' } }) =>
      redirect(itemsUrl(cellarUrl, { work: params, language, format, limit: 100 })),
  );

  router.get(
    '/cellar-by-celex/:celex/:language/:format',
    {
      operationId: 'getCellarItemsUrl',
      summary: 'The URL of that list',
      tags,
      params: Type.Object({ celex: CELEX, language: text(LANGUAGE), format: text(FORMAT) }),
      response: { 200: Type.Object({ url: Type.String() }, { description: 'The URL.' }), ...problems(400) },
    },
    ({ params: { celex, language, format } }) =>
      json({ url: itemsUrl(cellarUrl, { work: { celex }, language, format, limit: 1000 }) }),
  );

  router.get(
    '/cellar-by-eli/*',
    {
      operationId: 'findCellarItemsByEli',
      summary: "To CELLAR's list of the files of an act, by its ELI",
      tags,
      params: Type.Object({
        '*': text('{ELI}/{language}/{format}', { examples: ['http://data.europa.eu/eli/reg/2016/679/oj/NLD/fmx4'] }),
      }),
      response: { 307: REDIRECT, ...problems(400) },
    },
    ({ params }) => {
      const [, eli = params['*'], language = 'NLD', format = 'fmx4'] =
        /^(.+)\/([a-z]{3})\/([a-z]\w+)$/i.exec(params['*']) ?? [];
      return redirect(itemsUrl(cellarUrl, { work: { eli }, language, format, limit: 100 }));
    },
  );
};
