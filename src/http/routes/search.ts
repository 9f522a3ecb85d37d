import { Type } from 'typebox';
import { linksPage } from '../../pages/law/links.js';
import { searchPage } from '../../pages/law/search.js';
import { linksOf } from '../../service/links.js';
import { locateRule, readPath, type LocatedRule } from '../../service/rules.js';
import { search } from '../../service/search.js';
import { json } from '../answer.js';
import { encodedTail, type Routes } from '../route.js';
import { OFFSET, optionalText, problems, text } from '../schemas.js';

const string = Type.String();
const complete = Type.Boolean({ description: 'False while the index is being built, and if it is full.' });
const LINKS = Type.Array(
  Type.Object({
    kind: text('What it is.', { enum: ['provision', 'norm', 'decisionRule', 'other'] }),
    iri: string,
    display: string,
    resolved: Type.Boolean({ description: 'False if the IRI is a way to look the rule up, and not its address.' }),
  }),
);
const HIT = Type.Object({ iri: string, display: string, snippet: string, set: string, title: Type.Optional(string) });

export const searchRoutes: Routes = (router, services) => {
  const { store, currentLaw } = services;
  const locate = ({ url, query }: { url: string; query: { path_delimiter?: string } }): Promise<LocatedRule> =>
    locateRule(store, { path: readPath(store, encodedTail(url), query.path_delimiter) });

  router.get(
    '/search',
    {
      operationId: 'search',
      summary: 'Search the current text of the local laws, or look up a citation',
      tags: ['rules'],
      querystring: Type.Object({
        q: text('Words, or a citation.', { pattern: '\\S', maxLength: 500, examples: ['bakfiets'] }),
        set: optionalText('Only this law.'),
        limit: Type.Optional(Type.Integer({ minimum: 1, maximum: 200, default: 20 })),
        offset: OFFSET,
      }),
      response: {
        200: Type.Object(
          { total: Type.Integer(), items: Type.Array(HIT), complete, citation: Type.Optional(Type.Boolean()) },
          { description: 'Best first.' },
        ),
        ...problems(400, 404, 502, 504),
      },
    },
    async ({ query }) => json(await search(services, currentLaw, query.q, query)),
    async ({ query }, view) => {
      const found = await search(services, currentLaw, query.q, query);
      const [cited] = found.citation ? found.items : [];
      return cited ? { location: view.link(cited.iri) } : searchPage(view, found, query);
    },
  );

  router.get(
    '/links/*',
    {
      operationId: 'getLinks',
      summary: 'What a rule refers to, and what refers to it or rests on it',
      tags: ['rules'],
      params: Type.Object({ '*': text('A path, as for /rules.', { examples: ['BWBR9999901, Artikel 3'] }) }),
      querystring: Type.Object({ path_delimiter: optionalText('As for /rules.', { minLength: 1 }) }),
      response: {
        200: Type.Object({ outgoing: LINKS, incoming: LINKS, complete }, { description: 'The links.' }),
        ...problems(400, 404, 414, 422, 502, 504),
      },
    },
    async (request) => json(await linksOf(services, await locate(request))),
    async (request, view) => {
      const found = await locate(request);
      return linksPage(view, found, await linksOf(services, found));
    },
  );
};
