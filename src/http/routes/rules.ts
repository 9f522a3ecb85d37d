import { Type } from 'typebox';
import { ruleSetsPage } from '../../pages/home.js';
import { rulePage } from '../../pages/law/rule.js';
import { listRuleSets } from '../../service/rule-sets.js';
import { getRule, locateRule, needsCprmvJson, readPath } from '../../service/rules.js';
import { UNFORMAT_SCOPES } from '../../service/unformat.js';
import { CPRMV_JSON, FORMATS } from '../../writers/formats.js';
import { json } from '../answer.js';
import { inAnyLanguage } from '../browser.js';
import { alternateLinks, apiKeyOf, reuseOf, versionHeaders } from '../headers.js';
import { chooseFormat } from '../negotiate.js';
import { encodedTail, type Routes } from '../route.js';
import { formatParameter, inFormats, listing, OFFSET, oneOf, optionalText, problems, text } from '../schemas.js';
import { CPRMV_VERSION } from './vocabulary-parameter.js';

const RULE_SET = Type.Object({
  id: Type.String(),
  iri: Type.String(),
  title: Type.Optional(Type.String()),
  validFrom: Type.Optional(Type.String({ format: 'date' })),
  method: optionalText('The name of its method under /methods.'),
  file: optionalText('The bare name of its local file.'),
  partial: Type.Optional(Type.Boolean({ description: 'Built from norm records, so most of the law is absent.' })),
});

const RULE_QUERY = Type.Object({
  format: formatParameter(FORMATS),
  cprmv_version: CPRMV_VERSION,
  path_delimiter: optionalText('What stands between the pieces of the path; a comma if absent.', { minLength: 1 }),
  unformat: optionalText('A pattern whose fields are read from the definition. Forces cprmv-json before CPRMV 0.4.1.'),
  unformat_scope: oneOf('`all` applies the pattern to every rule under the path.', UNFORMAT_SCOPES),
  language: optionalText('Of a text in several languages, the one to give, such as `nl`.'),
  whole: Type.Optional(
    Type.Boolean({ description: 'On the page of a long text, show all of it instead of its contents.' }),
  ),
  strict: Type.Optional(Type.Boolean({ description: 'Answer 300 if the path fits more than one rule.' })),
});

export const ruleRoutes: Routes = (router, services) => {
  const { config, store, methods, now } = services;

  router.get(
    '/rules',
    {
      operationId: 'listRuleSets',
      summary: 'The rule sets of the data folders',
      tags: ['rules'],
      querystring: Type.Object({
        limit: Type.Optional(Type.Integer({ minimum: 0, maximum: 1000, default: 100 })),
        offset: OFFSET,
      }),
      response: { 200: listing('In order of id.', RULE_SET), ...problems(400) },
    },
    ({ query }) => json(listRuleSets(store, query)),
    ({ query }, view) => ruleSetsPage(view, store, query),
  );

  router.get(
    '/rules/*',
    {
      operationId: 'getRule',
      summary: 'A rule, with all its parts',
      tags: ['rules'],
      params: Type.Object({
        '*': text('A rule set id and labels: `{set}, Artikel 3, lid 1` or `{set}/Artikel_3/lid_1`.', {
          examples: ['BWBR9999901, Artikel 3, lid 1'],
        }),
      }),
      querystring: RULE_QUERY,
      response: { 200: inFormats('The rule.', FORMATS), ...problems(300, 400, 404, 406, 414, 422, 502, 504) },
    },
    async ({ url, query, headers }) => {
      const { unformat, strict } = query;
      const version = query.cprmv_version ?? config.vocabulary;
      const format = needsCprmvJson({ unformat, version })
        ? CPRMV_JSON
        : chooseFormat(query.format, headers.accept, FORMATS);
      const path = readPath(store, encodedTail(url), query.path_delimiter);
      const language = query.language?.toLowerCase();
      const asked = now();
      const request = {
        path,
        language,
        strict,
        apiKey: apiKeyOf(headers),
        version,
        unformat,
        unformatScope: query.unformat_scope,
      };
      const [found, description] = await getRule(store, methods, request);
      return {
        body: await format.write(description),
        contentType: format.contentType,
        headers: Object.assign(
          versionHeaders(found, asked),
          { 'content-location': found.address },
          alternateLinks(found.others),
        ),
        reuse: reuseOf(found),
      };
    },
    async ({ url, query, headers }, view) => {
      const request = {
        path: readPath(store, encodedTail(url), query.path_delimiter),
        strict: query.strict,
        apiKey: apiKeyOf(headers),
      };
      const found = await inAnyLanguage(query.language?.toLowerCase(), (language) =>
        locateRule(store, { ...request, language }),
      );
      // Even a pinned text is not kept long, as its page says whether it is the current one.
      const passing = { ...found, status: 'unversioned' } as const;
      return {
        ...(await rulePage(view, services, found, query)),
        headers: {
          ...versionHeaders(passing, now()),
          'version-status': found.status,
          'content-location': found.address,
        },
        reuse: reuseOf(passing),
      };
    },
  );
};
