import { Type } from 'typebox';
import { descriptionPage } from '../../pages/data/description.js';
import { describeResource, isDescribed } from '../../service/resource.js';
import { FORMATS, RDF_FORMATS } from '../../writers/formats.js';
import { chooseFormat } from '../negotiate.js';
import type { Routes } from '../route.js';
import { formatParameter, inFormats, problems, text } from '../schemas.js';
import { CPRMV_VERSION } from './vocabulary-parameter.js';

// The methods are many resources, which cprmv-json cannot hold; JSON-LD is the JSON that there is.
const METHOD_FORMATS = [
  ...RDF_FORMATS,
  ...RDF_FORMATS.slice(0, 1).map((one) => ({ ...one, mediaType: 'application/json' })),
];

export const graphRoutes: Routes = (router, { config, store, methods }) => {
  const isKnown = (iri: string): boolean => isDescribed(store, methods, iri);

  router.get(
    '/methods',
    {
      operationId: 'getMethods',
      summary: 'The methods graph and the vocabulary',
      tags: ['linked data'],
      querystring: Type.Object({ format: formatParameter(RDF_FORMATS), cprmv_version: CPRMV_VERSION }),
      response: { 200: inFormats('The graph.', RDF_FORMATS), ...problems(400, 406) },
    },
    async ({ query, headers }) => {
      const format = chooseFormat(query.format, headers.accept, METHOD_FORMATS);
      const { graph } = methods[query.cprmv_version ?? config.vocabulary];
      return { body: await format.write(graph), contentType: format.contentType, reuse: 'always' };
    },
    ({ query }, view) =>
      descriptionPage(
        view,
        methods[query.cprmv_version ?? config.vocabulary].graph,
        isKnown,
        view.say('Methoden en vocabulaire', 'Methods and vocabulary'),
      ),
  );

  router.get(
    '/resource',
    {
      operationId: 'getResource',
      summary: 'The Concise Bounded Description of any resource in the data',
      tags: ['linked data'],
      querystring: Type.Object({
        uri: text('The IRI of the resource.', { minLength: 1 }),
        format: formatParameter(FORMATS),
      }),
      response: { 200: inFormats('The description.', FORMATS), ...problems(300, 400, 404, 406, 414, 422, 502, 504) },
    },
    async ({ query, headers }) => {
      const format = chooseFormat(query.format, headers.accept, FORMATS);
      const description = await describeResource(store, methods, query.uri, config.vocabulary);
      return { body: await format.write(description), contentType: format.contentType, reuse: 'briefly' };
    },
    async ({ query }, view) =>
      descriptionPage(view, await describeResource(store, methods, query.uri, config.vocabulary), isKnown),
  );
};
