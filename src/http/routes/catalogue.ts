import { Type, type TSchema } from 'typebox';
import { modelCycles } from '../../governance/cycles.js';
import { chainLinks, chains, equivalences } from '../../governance/links.js';
import { VALIDATION_STATUSES } from '../../governance/models.js';
import { encodeSegment } from '../../model/address.js';
import { filterModels, modelsNamed, type Governance } from '../../service/governance.js';
import { envelope, type Answer } from '../answer.js';
import { alternateLinks } from '../headers.js';
import type { Routes } from '../route.js';
import { enveloped, oneOf, optionalText, problems, text } from '../schemas.js';
import { CHAIN, CHAIN_LINK, CYCLE, DMN_MODEL, ENDPOINT, EQUIVALENCE, VENDORS } from './catalogue-schemas.js';

const tags = ['catalogue'];
const IDENTIFIER = Type.Object({
  identifier: text('The exact dct:identifier of a model.', { examples: ['fietsvergoeding'] }),
});

const OVERVIEWS: [
  url: string,
  operationId: string,
  summary: string,
  data: TSchema,
  answer: (all: Governance) => Answer,
][] = [
  [
    '/v1/dmns/semantic-equivalences',
    'listEquivalences',
    'Variables of different models that stand for one concept',
    Type.Array(EQUIVALENCE),
    ({ ports }) => envelope(equivalences(ports)),
  ],
  [
    '/v1/dmns/enhanced-chain-links',
    'listChainLinks',
    'Outputs that fit an input of another model',
    Type.Array(CHAIN_LINK),
    ({ links }) => envelope(chainLinks(links)),
  ],
  [
    '/v1/dmns/cycles',
    'listCycles',
    'Models that feed each other in a ring',
    Type.Array(CYCLE),
    ({ links }) => {
      const { cycles, truncated } = modelCycles(links);
      return envelope(cycles, truncated ? { truncated } : {});
    },
  ],
  [
    '/v1/chains',
    'listChains',
    'The models that each model can feed, by the names of their variables',
    Type.Object({ total: Type.Integer(), chains: Type.Array(CHAIN) }),
    ({ links }) => {
      const all = chains(links);
      return envelope({ total: all.length, chains: all });
    },
  ],
  [
    '/v1/vendors',
    'listVendors',
    'The services of vendors that implement a model',
    VENDORS,
    ({ vendors }) => envelope({ vendorServices: vendors, count: vendors.length }),
  ],
];

export const catalogueRoutes: Routes = (router, { governance, config }) => {
  router.get(
    '/v1/dmns',
    {
      operationId: 'listModels',
      summary: 'The decision models, with their governance',
      tags,
      querystring: Type.Object({
        status: oneOf('A model without a status counts as not-validated.', VALIDATION_STATUSES),
        organization: optionalText('The IRI or the name of the responsible organisation.'),
        organisation: optionalText('The same.'),
        refresh: optionalText('Accepted for existing clients; it only sets fromCache.'),
        ...ENDPOINT,
      }),
      response: {
        200: enveloped(Type.Object({ total: Type.Integer(), dmns: Type.Array(DMN_MODEL), fromCache: Type.Boolean() })),
        ...problems(400, 422),
      },
    },
    async ({ query: { status, organisation, organization = organisation, refresh } }) => {
      const dmns = filterModels((await governance()).models, { status, organization });
      return envelope({ total: dmns.length, dmns, fromCache: refresh !== 'true' && refresh !== '1' });
    },
  );

  router.get(
    '/v1/dmns/:identifier',
    {
      operationId: 'getModel',
      summary: 'One decision model',
      tags,
      params: IDENTIFIER,
      querystring: Type.Object({
        id: optionalText('The IRI, to choose among models with this identifier.'),
        ...ENDPOINT,
      }),
      response: { 200: enveloped(DMN_MODEL), ...problems(400, 404, 422) },
    },
    async ({ params: { identifier }, query }) => {
      const [model, ...others] = modelsNamed(await governance(), identifier, query.id);
      const addresses = others.map(
        ({ id }) => `${config.baseUrl}/v1/dmns/${encodeSegment(identifier)}?id=${encodeURIComponent(id)}`,
      );
      return { ...envelope(model), headers: alternateLinks(addresses) };
    },
  );

  for (const [url, operationId, summary, data, answer] of OVERVIEWS) {
    const response = { 200: enveloped(data), ...problems(400, 422) };
    router.get(url, { operationId, summary, tags, querystring: Type.Object(ENDPOINT), response }, async () =>
      answer(await governance()),
    );
  }

  router.get(
    '/v1/vendors/dmn/:identifier',
    {
      operationId: 'listVendorsOfModel',
      summary: 'The services of vendors that implement one model',
      tags,
      params: IDENTIFIER,
      querystring: Type.Object(ENDPOINT),
      response: { 200: enveloped(VENDORS), ...problems(400, 422) },
    },
    async ({ params: { identifier } }) => {
      const vendorServices = (await governance()).vendors.filter(
        ({ basedOnIdentifier }) => basedOnIdentifier === identifier,
      );
      return envelope({ vendorServices, count: vendorServices.length, dmnIdentifier: identifier });
    },
  );
};
