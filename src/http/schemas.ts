import { Type, type TOptional, type TSchema, type TUnsafe } from 'typebox';
import { ERROR_STATUS } from '../model/errors.js';
import type { Format } from '../writers/formats.js';

export const text = (description: string, more: object = {}): TUnsafe<string> =>
  Type.Unsafe<string>({ type: 'string', description, ...more });

export const optionalText = (description: string, more?: object): TOptional<TUnsafe<string>> =>
  Type.Optional(text(description, more));

export const oneOf = <T extends string>(description: string, values: readonly T[]): TOptional<TUnsafe<T>> =>
  Type.Optional(Type.Unsafe<T>({ type: 'string', description, enum: values }));

export const formatParameter = (among: readonly Format[]): TOptional<TUnsafe<string>> =>
  oneOf(`Wins over Accept. Without either: ${among[0]?.name}.`, [...new Set(among.map(({ name }) => name))]);

export const SET_PARAMETER = Type.Object({
  set: text('The id of a rule set: {id}, {id}_{date}_latest or {id}_{date}_{index}.', { examples: ['BWBR9999901'] }),
});

export const OFFSET = Type.Optional(Type.Integer({ minimum: 0, description: 'How many items to skip.' }));

export function listing(description: string, item: TSchema): TSchema {
  return Type.Object({ total: Type.Integer(), items: Type.Array(item) }, { description });
}

/** A response in any of the formats. */
export function inFormats(description: string, among: readonly { mediaType: string }[]): object {
  const schemaOf = (mediaType: string): object => ({
    schema: { type: mediaType.endsWith('json') ? 'object' : 'string' },
  });
  return { description, content: Object.fromEntries(among.map(({ mediaType }) => [mediaType, schemaOf(mediaType)])) };
}

export function enveloped(data: TSchema): TSchema {
  return Type.Object(
    { success: Type.Boolean(), data, timestamp: Type.String({ format: 'date-time' }) },
    { description: 'In `data`.', additionalProperties: true },
  );
}

export const REDIRECT = Type.Object({ location: Type.String() }, { description: 'To this server or to CELLAR.' });

export const PROBLEM = Type.Object(
  {
    type: Type.String(),
    title: Type.String(),
    status: Type.Integer(),
    code: text('Stable across releases.', { enum: Object.keys(ERROR_STATUS) }),
    detail: Type.String(),
    error: Type.Union([Type.String(), Type.Object({ code: Type.String(), message: Type.String() })], {
      description: 'The message; under /v1 and /v2 with its code.',
    }),
    message: text('The same as detail.'),
  },
  { $id: 'Problem', additionalProperties: true },
);

const MEANINGS = {
  300: 'The path fits several rules; `candidates` lists them.',
  400: 'The request is wrong.',
  401: 'There is no valid token.',
  403: 'The token does not allow this.',
  429: 'The rate limit is reached.',
  501: 'This needs Operaton.',
  404: 'There is no such thing.',
  406: 'No format that the request allows can carry the answer.',
  409: 'The request conflicts with the state of the engine.',
  500: 'The state folder is damaged.',
  413: 'The body is too large.',
  415: 'The body has the wrong media type.',
  503: 'The server cannot do this now; `code` says why.',
  507: 'The data is too large for the embedded store.',
  414: 'The path is too long.',
  422: 'The source file is bad, the model fails, or the answer takes too much work.',
  502: 'Another server failed.',
  504: 'The time limit was reached.',
};

/** The responses of a route beside its 200. */
export function problems(...statuses: (keyof typeof MEANINGS)[]): Record<number, object> {
  const content = { 'application/problem+json': { schema: { $ref: 'Problem#' } } };
  return {
    304: { description: 'If-None-Match holds the current ETag.', type: 'null' },
    ...Object.fromEntries(statuses.map((status) => [status, { description: MEANINGS[status], content }])),
  };
}

export type ProblemStatus = keyof typeof MEANINGS;

/** The same for a route whose answers have no ETag. */
export function privateProblems(...statuses: ProblemStatus[]): Record<number, object> {
  return Object.fromEntries(Object.entries(problems(...statuses)).filter(([status]) => status !== '304'));
}
