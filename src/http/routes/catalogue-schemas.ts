import { Type, type TOptional, type TSchema, type TString } from 'typebox';
import { optionalText, text } from '../schemas.js';

const texts = (...names: string[]): Record<string, TString> =>
  Object.fromEntries(names.map((name) => [name, Type.String()]));
const optionalTexts = (...names: string[]): Record<string, TOptional<TString>> =>
  Object.fromEntries(names.map((name) => [name, Type.Optional(Type.String())]));

export const ENDPOINT = { endpoint: optionalText('Accepted for existing clients, and never fetched.') };

const VARIABLES = Type.Array(
  Type.Object({
    ...texts('identifier', 'title', 'type'),
    ...optionalTexts('description'),
    testValue: Type.Optional(Type.Unknown()),
  }),
);

export const DMN_MODEL: TSchema = Type.Object({
  id: text('The IRI. Two models can share an identifier, but not this.'),
  ...texts('identifier', 'title', 'xmlUrl'),
  ...optionalTexts('description', 'deploymentId', 'deployedAt', 'implementedBy', 'lastTested', 'testStatus'),
  ...optionalTexts('service', 'serviceTitle', 'organization', 'organizationName', 'logoUrl'),
  validationStatus: optionalText('validated, in-review or not-validated, as the data has it.'),
  ...optionalTexts('validatedBy', 'validatedByName', 'validatedAt', 'validationNote'),
  inputs: VARIABLES,
  outputs: VARIABLES,
  vendorCount: Type.Integer(),
});

const DMN = Type.Object({ ...texts('uri', 'title'), ...optionalTexts('identifier') });
const CONCEPT = Type.Object({
  ...texts('uri', 'label'),
  ...optionalTexts('notation'),
  variable: Type.Object(texts('uri', 'identifier', 'type')),
});

export const EQUIVALENCE = Type.Object({
  sharedConcept: Type.String(),
  concept1: CONCEPT,
  concept2: CONCEPT,
  dmn1: DMN,
  dmn2: DMN,
});

export const CHAIN_LINK = Type.Object({
  dmn1: DMN,
  dmn2: DMN,
  ...texts('outputVariable', 'inputVariable', 'variableType', 'sharedConcept'),
  matchType: text('By name, or by concept.', { enum: ['exact', 'semantic'] }),
});

export const CYCLE = Type.Object({ path: Type.Array(DMN), type: text('Its length, as in `three-hop`.') });

export const CHAIN = Type.Object({
  from: Type.String(),
  connections: Type.Array(Type.Object(texts('to', 'variable', 'variableType'))),
});

export const VENDORS = Type.Object({
  vendorServices: Type.Array(
    Type.Object({
      id: Type.String(),
      ...optionalTexts('basedOn', 'basedOnIdentifier', 'implementedBy', 'implementedByName'),
      ...optionalTexts('serviceUrl', 'license', 'accessType', 'description'),
      provider: Type.Object({
        ...optionalTexts('name', 'logoUrl', 'homepage'),
        contactPoint: Type.Optional(Type.Object(optionalTexts('name', 'email', 'telephone'))),
      }),
    }),
  ),
  count: Type.Integer(),
  ...optionalTexts('dmnIdentifier'),
});
