import { Type } from 'typebox';
import { CprmvError, SourceError } from '../../model/errors.js';
import { VOCABULARY_VERSIONS } from '../../model/vocabulary.js';
import { describeDmn } from '../../service/describe-dmn.js';
import { formatNamed, RDF_FORMATS } from '../../writers/formats.js';
import { envelope } from '../answer.js';
import type { Routes } from '../route.js';
import { enveloped, formatParameter, oneOf, optionalText, problems, text } from '../schemas.js';

const ISSUES = Type.Array(
  Type.Object(
    {
      severity: text('Only an error makes a model not valid.', { enum: ['error', 'warning', 'info'] }),
      code: Type.String(),
      message: Type.String(),
      location: Type.Optional(Type.String()),
      line: Type.Optional(Type.Integer()),
      column: Type.Optional(Type.Integer()),
    },
    { additionalProperties: true },
  ),
);
const VERDICT = {
  valid: Type.Boolean(),
  parseError: Type.Unsafe({ type: 'string', nullable: true }),
  summary: Type.Object({ errors: Type.Integer(), warnings: Type.Integer(), infos: Type.Integer() }),
};
const LAYER = Type.Object({ label: Type.String(), issues: ISSUES });
const LAYERS = Type.Object({ base: LAYER, business: LAYER, execution: LAYER, interaction: LAYER, content: LAYER });

const content = text('The XML.', { minLength: 1 });
const tags = ['models'];
const REFUSALS = problems(400, 413, 415, 422, 503);

export const modelRoutes: Routes = (router, { validator, decisions, store }) => {
  router.post(
    '/v1/dmns/validate',
    {
      operationId: 'validateDmn',
      summary: 'Check a DMN model',
      description: 'Answers 200 also for a model that is not valid.',
      tags,
      body: Type.Object({ content }),
      response: { 200: enveloped(Type.Object({ ...VERDICT, layers: LAYERS })), ...REFUSALS },
    },
    async ({ body }) => envelope(await validator.dmn(body.content)),
  );

  router.post(
    '/v1/bpmn/validate',
    {
      operationId: 'validateBpmn',
      summary: 'Check a BPMN process, with the decisions that it calls',
      tags,
      body: Type.Object({
        content,
        decisions: Type.Optional(
          Type.Array(Type.String(), { description: 'DMN texts; if absent, the models that the server knows.' }),
        ),
      }),
      response: { 200: enveloped(Type.Object({ ...VERDICT, issues: ISSUES })), ...REFUSALS },
    },
    async ({ body }) =>
      envelope(
        await validator.bpmn(body.content, body.decisions ?? (await decisions.models.mentionedIn(body.content))),
      ),
  );

  router.post(
    '/v1/dmns/describe',
    {
      operationId: 'describeDmn',
      summary: 'A DMN model as linked data, for the description of its service',
      tags,
      body: Type.Object({
        content,
        service: text('The identifier of the service, which the IRIs are made from.', { minLength: 1 }),
        organisation: optionalText('An IRI, or a short id.'),
        organization: optionalText('The same.'),
        filename: optionalText('The title of the model.'),
        decisionKey: optionalText('Instead of the primary decision.'),
        cprmv_version: oneOf('0.3.0 if absent.', VOCABULARY_VERSIONS),
        format: formatParameter(RDF_FORMATS),
      }),
      response: {
        200: enveloped(
          Type.Object({
            decisionKey: Type.Optional(Type.String()),
            skippedConstants: Type.Array(Type.String()),
            otherCandidates: Type.Array(Type.String()),
            mediaType: Type.String(),
            rdf: text('The description; Turtle unless another format is asked for.'),
          }),
        ),
        ...problems(400, 406, 413, 415),
      },
    },
    async ({
      body: {
        content,
        organization,
        organisation = organization,
        filename,
        cprmv_version,
        format: name = 'turtle',
        ...rest
      },
    }) => {
      const request = {
        service: rest.service,
        decisionKey: rest.decisionKey,
        organisation,
        fileName: filename,
        version: cprmv_version,
      };
      const { description, ...primary } = await describeDmn(content, request, store.context.limits).catch(asBadInput);
      const format = formatNamed(name, RDF_FORMATS);
      return envelope({ ...primary, mediaType: format.mediaType, rdf: (await format.write(description)).toString() });
    },
  );
};

/** A fault in a model that came with the request is the client's. */
function asBadInput(error: unknown): never {
  throw error instanceof SourceError ? new CprmvError('INVALID_MODEL', error.message, error.details) : error;
}
