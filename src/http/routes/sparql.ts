import { isUtf8 } from 'node:buffer';
import type { FastifyRequest } from 'fastify';
import { Type } from 'typebox';
import { CprmvError } from '../../model/errors.js';
import { sparqlPage } from '../../pages/data/sparql.js';
import { rewriteGraph } from '../../sparql/graph-result.js';
import {
  givesGraph,
  N_TRIPLES,
  readOnly,
  RESULT_TYPES,
  type CheckedQuery,
  type ResultType,
} from '../../sparql/query.js';
import { describeService } from '../../sparql/service-description.js';
import { formatNamed, RDF_FORMATS, type Format } from '../../writers/formats.js';
import { writeNTriples } from '../../writers/n-triples.js';
import type { Answer } from '../answer.js';
import { chooseFormat, negotiate } from '../negotiate.js';
import type { Routes } from '../route.js';
import { inFormats, optionalText, problems, text } from '../schemas.js';

const [FORM, DIRECT] = ['application/x-www-form-urlencoded', 'application/sparql-query'];

const TABLE_FORMATS = [
  ...Object.entries(RESULT_TYPES).map(([name, type]) => ({ name, mediaType: type, type })),
  { name: 'json', mediaType: 'application/json', type: RESULT_TYPES.json },
  { name: 'xml', mediaType: 'application/xml', type: RESULT_TYPES.xml },
];
const GRAPH_FORMATS: readonly Format[] = [
  formatNamed('turtle'),
  ...RDF_FORMATS.filter(({ name }) => name !== 'turtle'),
  { name: 'ntriples', mediaType: N_TRIPLES, contentType: N_TRIPLES, write: writeNTriples },
  // For clients that ask for JSON whatever their query is.
  ...['application/json', RESULT_TYPES.json].map((mediaType) => ({
    ...formatNamed('json-ld'),
    name: 'json',
    mediaType,
  })),
];

function tableType(name: string | undefined, accept = ''): ResultType {
  if (name === undefined) return negotiate(accept, TABLE_FORMATS)[0].type;
  const found = TABLE_FORMATS.find((one) => one.name === name || one.mediaType === name);
  if (found) return found.type;
  const formats = Object.keys(RESULT_TYPES);
  throw new CprmvError(
    'UNKNOWN_FORMAT',
    `A SELECT or ASK has no format "${name}". Use one of: ${formats.join(', ')}.`,
    { formats },
  );
}

/** The parameters of the URL, with those of the body. */
function parametersOf({ url, method, headers, body }: FastifyRequest): URLSearchParams {
  const parameters = new URLSearchParams(/\?(.*)/.exec(url)?.[1]);
  if (method !== 'POST') return parameters;
  const [type = '', ...rest] = (headers['content-type'] ?? '')
    .toLowerCase()
    .split(';')
    .map((part) => part.trim());
  if (type === 'application/sparql-update') throw readOnly();
  const bytes = Buffer.isBuffer(body) ? body : Buffer.alloc(0);
  const isOtherCharset =
    rest.some((one) => /^charset=(?!"?(?:utf-?8|us-ascii))/.test(one)) && (type === DIRECT || !isUtf8(bytes));
  if ((type !== FORM && type !== DIRECT) || isOtherCharset || !isUtf8(bytes)) {
    throw new CprmvError('UNSUPPORTED_MEDIA_TYPE', `Send the query in UTF-8, as ${DIRECT} or ${FORM}.`);
  }
  if (type === DIRECT) parameters.append('query', bytes.toString().replace(/^\ufeff/, ''));
  else for (const [name, value] of new URLSearchParams(bytes.toString())) parameters.append(name, value);
  return parameters;
}

const graphs = (description: string): ReturnType<typeof Type.Optional> =>
  Type.Optional(Type.Array(Type.String(), { description }));
const PARAMETERS = {
  'default-graph-uri': graphs('The graphs that make the default graph; wins over FROM.'),
  'named-graph-uri': graphs('The named graphs; wins over FROM NAMED.'),
  format: optionalText('json, xml, csv or tsv; for a graph, an RDF format or ntriples. Wins over Accept.'),
};
const QUERY = 'SELECT * { ?s ?p ?o } LIMIT 10';
const RESPONSES = {
  200: inFormats('The result.', [...TABLE_FORMATS.slice(0, 4), ...GRAPH_FORMATS.slice(0, -2)]),
  ...problems(400, 404, 406, 413, 415, 422, 502, 503, 504, 507),
};

export const sparqlRoutes: Routes = (router, services) => {
  const { sparql, store } = services;

  async function queryIn(parameters: URLSearchParams): Promise<CheckedQuery> {
    if (parameters.has('update')) throw readOnly();
    const [written, ...more] = parameters.getAll('query');
    if (written === undefined || more.length > 0) throw new CprmvError('INVALID_REQUEST', 'Give exactly one query.');
    const own = await sparql.check(written);
    const dataset = {
      defaultGraphs: parameters.getAll('default-graph-uri').filter(Boolean),
      namedGraphs: parameters.getAll('named-graph-uri').filter(Boolean),
    };
    return dataset.defaultGraphs.length + dataset.namedGraphs.length > 0 ? { ...own, dataset } : own;
  }

  async function answer(request: FastifyRequest): Promise<Answer> {
    const parameters = parametersOf(request);
    const { accept } = request.headers;
    const name = parameters.get('format') ?? undefined;
    const graphFormat = (): Format =>
      chooseFormat(GRAPH_FORMATS.find(({ mediaType }) => mediaType === name)?.name ?? name, accept, GRAPH_FORMATS);
    if (!parameters.has('query') && !parameters.has('update') && request.method !== 'POST') {
      const format = graphFormat();
      return { body: await format.write(describeService(store.context.base)), contentType: format.contentType };
    }
    const query = await queryIn(parameters);
    const format = givesGraph(query) ? graphFormat() : undefined;
    const type = format ? N_TRIPLES : tableType(name, accept);
    const bytes = await sparql.run(query, type, () => request.socket.destroyed);
    const headers =
      !query.dataset && store.catalogue.problems.size > 0 ? { 'dataset-status': 'incomplete' } : undefined;
    if (!format)
      return { body: bytes, contentType: type.startsWith('text/') ? `${type}; charset=utf-8` : type, headers };
    const body = format.mediaType === N_TRIPLES ? bytes : await rewriteGraph(bytes, format, store.context);
    return { body, contentType: format.contentType, headers };
  }

  const tags = ['linked data'];
  router.get(
    '/sparql',
    {
      operationId: 'query',
      summary: 'A SPARQL 1.1 query; without one, the service description',
      tags,
      querystring: Type.Object({ query: optionalText('The query.', { examples: [QUERY] }), ...PARAMETERS }),
      response: RESPONSES,
    },
    answer,
    (request, view) => {
      const parameters = parametersOf(request);
      return sparqlPage(
        view,
        services,
        parameters.get('query') ?? undefined,
        () => queryIn(parameters),
        () => request.socket.destroyed,
      );
    },
  );
  router.post(
    '/sparql',
    {
      operationId: 'queryByPost',
      summary: 'A SPARQL 1.1 query in the body',
      tags,
      querystring: Type.Object(PARAMETERS),
      bodies: {
        [DIRECT]: text('The query.', { examples: [QUERY] }),
        [FORM]: Type.Object({ query: Type.String(), ...PARAMETERS }),
      },
      response: RESPONSES,
    },
    answer,
  );
  router.post(
    '/v1/triplydb/query',
    {
      operationId: 'queryForEditor',
      summary: 'A SELECT or ASK, as the CPSV Editor sends it',
      tags,
      body: Type.Object({ query: text('The query.', { examples: [QUERY] }), endpoint: optionalText('Never fetched.') }),
      response: {
        200: Type.Object(
          { success: Type.Boolean() },
          { description: 'With the members of the JSON result.', additionalProperties: true },
        ),
        ...problems(400, 413, 415, 422, 503, 504, 507),
      },
    },
    async ({ body }) => {
      const query = await sparql.check(body.query);
      if (givesGraph(query)) throw new CprmvError('INVALID_QUERY', 'Send a CONSTRUCT or DESCRIBE to /sparql.');
      const result = await sparql.run(query, RESULT_TYPES.json);
      const members = result.subarray(result.indexOf('{') + 1);
      return {
        body: Buffer.concat([Buffer.from('{"success":true,'), members]),
        contentType: 'application/json; charset=utf-8',
      };
    },
  );
};
