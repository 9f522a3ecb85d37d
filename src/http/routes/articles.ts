import { Type } from 'typebox';
import { RULE_STATUSES } from '../../model/rule.js';
import { listArticles } from '../../service/articles.js';
import { jsonList } from '../answer.js';
import { reuseOf, versionHeaders } from '../headers.js';
import type { Routes } from '../route.js';
import { listing, OFFSET, oneOf, optionalText, problems, SET_PARAMETER, text } from '../schemas.js';

const IDENTITY = {
  bijlage: optionalText('The annex.'),
  artikel: optionalText('The number of the article, such as `420bis.1`.'),
  lid: optionalText('The number of the paragraph.'),
  onderdeel: Type.Optional(Type.Array(Type.String(), { description: 'The list item; one value a level.' })),
};

const ITEM = Type.Object({
  id: Type.Object(IDENTITY),
  key: text('The parts of the id joined by §; unique in the rule set.'),
  display: Type.String(),
  iri: Type.String(),
  text: text('Its own text, without that of the paragraphs and items under it.'),
  status: oneOf('Absent for a rule in force.', RULE_STATUSES),
});

export const articleRoutes: Routes = (router, { store, now }) => {
  router.get(
    '/articles/:set',
    {
      operationId: 'listArticles',
      summary: 'The articles, paragraphs and items of a rule set, as a flat list',
      tags: ['rules'],
      params: SET_PARAMETER,
      querystring: Type.Object({
        ...IDENTITY,
        limit: Type.Optional(Type.Integer({ minimum: 0, description: 'All items if absent.' })),
        offset: OFFSET,
      }),
      response: { 200: listing('In document order.', ITEM), ...problems(400, 404, 422, 502, 504) },
    },
    async ({ params, query }) => {
      const asked = now();
      const [choice, articles] = await listArticles(store, params.set, query);
      return { ...(await jsonList(articles, 'items', versionHeaders(choice, asked))), reuse: reuseOf(choice) };
    },
  );
};
