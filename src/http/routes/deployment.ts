import type { FastifyRequest } from 'fastify';
import { Type } from 'typebox';
import { combineModels } from '../../dmn/combine.js';
import type { Engine, ModelFile } from '../../engine/engine.js';
import { CprmvError } from '../../model/errors.js';
import { modelOn } from '../../service/decisions.js';
import { envelope, type Answer } from '../answer.js';
import { privateAnswer } from '../audited.js';
import { deploying } from '../deploying.js';
import { attachment } from '../headers.js';
import type { Routes } from '../route.js';
import { enveloped, optionalText, privateProblems, problems, text } from '../schemas.js';
import { ENDPOINT } from './catalogue-schemas.js';
import { ENGINE } from './decision-schemas.js';

const common = {
  tags: ['decisions'],
  querystring: Type.Object({ engine: ENGINE }),
  bodyFault: 'INVALID_INPUT',
  security: [{ bearer: [] }],
} as const;
const REFUSALS = privateProblems(400, 401, 403, 404, 413, 415, 429, 501, 502, 503, 504);
const deploymentName = text('A name for the deployment.', { minLength: 1, maxLength: 200, pattern: '\\S' });
const DEPLOYED = {
  deploymentId: Type.String(),
  decisions: Type.Array(Type.Object({ key: Type.String(), version: Type.Integer() })),
};

export const deploymentRoutes: Routes = (router, services) => {
  const { decisions, store, config, now } = services;
  const { admit, refuse, visitOf, deploy: deployAudited } = deploying(services);

  async function deploy(request: FastifyRequest, engine: Engine, file: ModelFile, more = {}): Promise<Answer> {
    const data = { ...(await deployAudited(request, engine, file)), ...more };
    return privateAnswer({ data, timestamp: now().toISOString() }, visitOf(request).trail);
  }

  router.post(
    '/v1/dmns/deploy',
    {
      ...common,
      operationId: 'deployModel',
      summary: 'Validate a model and deploy it',
      admit,
      refuse,
      body: Type.Object({
        xml: text('The model.', { minLength: 1 }),
        deploymentName,
        filename: optionalText('{deploymentName}.dmn if absent.', { maxLength: 200 }),
      }),
      response: { 200: enveloped(Type.Object(DEPLOYED)), ...REFUSALS },
    },
    (request) => {
      const { xml, deploymentName: name, filename = name } = request.body;
      return deploy(request, decisions.engine(request.query.engine), { name, filename, xml });
    },
  );

  router.post(
    '/v1/dmns/drd/deploy',
    {
      ...common,
      operationId: 'deployChain',
      summary: 'Deploy a chain of decisions as one model',
      admit,
      refuse,
      body: Type.Object({
        dmnIds: Type.Array(Type.String(), { minItems: 2, maxItems: 100, description: 'The last is the entry point.' }),
        deploymentName,
      }),
      response: {
        200: enveloped(
          Type.Object({ ...DEPLOYED, entryPointId: Type.String(), filename: Type.String(), dmnCount: Type.Integer() }),
        ),
        ...REFUSALS,
      },
    },
    async (request) => {
      const { dmnIds, deploymentName: name } = request.body;
      const engine = decisions.engine(request.query.engine);
      const members = [];
      for (const key of dmnIds) {
        const { model, id } = await modelOn(engine, decisions.models, key, store.context.limits);
        members.push({ definitions: model.definitions, id });
      }
      const { xml, entryPointId } = combineModels(members, name);
      const filename = `${entryPointId}.dmn`;
      return deploy(request, engine, { name, filename, xml }, { entryPointId, filename, dmnCount: dmnIds.length });
    },
  );

  router.get(
    '/v1/dmns/deploy/options',
    {
      operationId: 'getDeployOptions',
      summary: 'Says that there are no anonymous test deployments',
      tags: ['decisions'],
      response: {
        200: enveloped(Type.Object({ testDeploy: Type.Object({ enabled: Type.Boolean() }) })),
        ...problems(),
      },
    },
    () => envelope({ testDeploy: { enabled: false } }),
  );

  router.get(
    '/v1/dmns/:identifier/xml',
    {
      operationId: 'getModelXml',
      summary: 'The DMN file that holds a decision',
      description: 'From the engine that evaluates; else from the data folders.',
      tags: ['catalogue'],
      params: Type.Object({ identifier: text('The key of a decision.', { examples: ['fietsvergoeding'] }) }),
      querystring: Type.Object({ engine: ENGINE, ...ENDPOINT }),
      response: {
        200: { description: 'The file.', content: { 'application/xml': { schema: { type: 'string' } } } },
        ...problems(400, 404, 422, 501, 502, 504),
      },
    },
    async ({ params: { identifier }, query }) => {
      const isOnlyLocal = (error: unknown): boolean =>
        error instanceof CprmvError && error.code === 'DMN_NOT_FOUND' && !query.engine && config.operatonBaseUrl !== '';
      const body = await decisions
        .engine(query.engine)
        .xml(identifier)
        .catch((error: unknown) => {
          if (!isOnlyLocal(error)) throw error;
          return decisions.engine('embedded').xml(identifier);
        });
      return { body, contentType: 'application/xml', headers: attachment(`${identifier}.dmn`) };
    },
  );
};
