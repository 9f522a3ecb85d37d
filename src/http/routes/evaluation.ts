import { Type } from 'typebox';
import { MOST_CASES, readCases } from '../../dmn/cases/read.js';
import { typedVariables } from '../../engine/engine.js';
import { encodeSegment } from '../../model/address.js';
import { CprmvError } from '../../model/errors.js';
import { executeChain } from '../../service/chains.js';
import { modelOn } from '../../service/decisions.js';
import { explain } from '../../service/explain.js';
import { asJUnit, runCases } from '../../service/test-cases.js';
import { engineFor } from '../access.js';
import { envelope, json } from '../answer.js';
import type { Headers } from '../headers.js';
import type { Routes } from '../route.js';
import { enveloped, oneOf, optionalText, problems, text } from '../schemas.js';
import { ENDPOINT } from './catalogue-schemas.js';
import { CHAIN_RESULT, ENGINE, EXPLAINED, RESULT, TEST_REPORT, VARIABLES } from './decision-schemas.js';

const tags = ['decisions'];
const REFUSALS = problems(400, 401, 403, 404, 413, 415, 422, 429, 501, 502, 503, 504);

export const evaluationRoutes: Routes = (router, services) => {
  const { decisions, governance, store, now } = services;
  const { limits } = store.context;

  router.post(
    '/v1/dmns/evaluate/:decisionKey',
    {
      operationId: 'evaluateDecision',
      summary: 'Evaluate a decision',
      tags,
      params: Type.Object({ decisionKey: text('The id of any decision.', { examples: ['fietsvergoeding'] }) }),
      querystring: Type.Object({
        explain: Type.Optional(Type.Boolean({ description: 'Add the rows that fired, with the law that they cite.' })),
        engine: ENGINE,
        tenantId: optionalText('Refused: there are no test deployments.'),
      }),
      body: Type.Object({ variables: Type.Optional(VARIABLES) }, { additionalProperties: false }),
      bodyFault: 'INVALID_INPUT',
      response: {
        200: Type.Union([RESULT, EXPLAINED], { description: "As Operaton's; with explain, in `result`." }),
        ...REFUSALS,
      },
    },
    async (request) => {
      const { params, query, body } = request;
      if (query.tenantId !== undefined)
        throw new CprmvError(
          'INVALID_PARAM',
          'Decisions are deployed without a tenant here, so tenantId cannot be used.',
        );
      const engine = await engineFor(services, request, query.engine);
      const variables = typedVariables(body.variables);
      const headers: Headers = { 'decision-engine': engine.name };
      const onMissing = (names: string[]): void => {
        headers['missing-variables'] = names
          .slice(0, 20)
          .map((name) => encodeSegment(name.slice(0, 100)))
          .join(', ');
      };
      const result = await (query.explain
        ? explain(services, engine, params.decisionKey, variables)
        : engine.evaluate(params.decisionKey, variables, onMissing));
      return { ...json(result, headers), etag: false };
    },
  );

  router.post(
    '/v1/chains/execute',
    {
      operationId: 'executeChain',
      summary: 'Evaluate decisions in turn, each with the outputs of those before it',
      tags,
      querystring: Type.Object({ engine: ENGINE }),
      body: Type.Object({
        dmnIds: Type.Array(Type.String(), {
          minItems: 1,
          maxItems: 100,
          examples: [['leeftijdsbepaling', 'fietsvergoeding']],
        }),
        inputs: VARIABLES,
        isDrd: Type.Optional(Type.Boolean({ description: 'Evaluate drdEntryPointId alone.' })),
        drdEntryPointId: Type.Optional(Type.String()),
        options: Type.Optional(Type.Object({ includeIntermediateSteps: Type.Optional(Type.Boolean()) })),
        ...ENDPOINT,
      }),
      response: { 200: enveloped(CHAIN_RESULT), ...REFUSALS },
    },
    async (request) => {
      const { dmnIds, inputs, isDrd, drdEntryPointId, options } = request.body;
      const keys = isDrd && drdEntryPointId ? [drdEntryPointId] : dmnIds;
      const engine = await engineFor(services, request, request.query.engine, keys.length);
      const { steps, ...result } = await executeChain(engine, (await governance()).links, keys, typedVariables(inputs));
      return envelope(options?.includeIntermediateSteps ? { ...result, steps } : result);
    },
  );

  router.post(
    '/v1/dmns/test',
    {
      operationId: 'testDecision',
      summary: 'Run test cases on a model',
      tags,
      querystring: Type.Object({ engine: ENGINE, format: oneOf('`junit` gives JUnit XML.', ['json', 'junit']) }),
      body: Type.Object({
        content: optionalText(
          'A model, to run on the embedded engine. If absent, the one that is deployed under decisionKey.',
        ),
        decisionKey: optionalText('The primary decision of `content` if absent.'),
        cases: Type.Array(Type.Unknown(), {
          maxItems: MOST_CASES,
          description: 'In either format of the CPSV Editor.',
        }),
        intermediate: Type.Optional(Type.Boolean({ description: 'Also run each required decision on its own.' })),
      }),
      bodyFault: 'INVALID_INPUT',
      response: {
        200: {
          description: 'The report.',
          content: {
            'application/json': { schema: enveloped(TEST_REPORT) },
            'application/xml': { schema: Type.String() },
          },
        },
        ...REFUSALS,
      },
    },
    async (request) => {
      const { content, decisionKey, intermediate } = request.body;
      const cases = readCases(request.body.cases);
      if (content === undefined ? !decisionKey : request.query.engine === 'operaton') {
        throw new CprmvError(
          'INVALID_INPUT',
          'Give decisionKey for a deployed model, or content for one to run on the embedded engine.',
        );
      }
      const engine = await engineFor(
        services,
        request,
        content === undefined ? request.query.engine : 'embedded',
        cases.length,
      );
      const run = { intermediate, now: now() };
      const operaton = engine.name === 'operaton' ? engine : undefined;
      const report = await (content === undefined
        ? runCases(cases, { ...run, ...(await modelOn(engine, decisions.models, decisionKey ?? '', limits)), operaton })
        : services.validator.test({ ...run, source: content, decisionKey, cases }));
      return request.query.format === 'junit'
        ? { body: Buffer.from(asJUnit(report)), contentType: 'application/xml' }
        : envelope(report);
    },
  );
};
