import { Type } from 'typebox';
import { ENGINE_NAMES } from '../../service/decisions.js';
import { oneOf, optionalText, text } from '../schemas.js';

const free = (description: string): ReturnType<typeof Type.Unsafe<Record<string, unknown>>> =>
  Type.Unsafe<Record<string, unknown>>({ type: 'object', additionalProperties: true, description });

export const ENGINE = oneOf('Operaton if it is set, else the embedded one.', ENGINE_NAMES);
export const VARIABLES = free('By name: `{value, type}` as Operaton takes it, or a plain JSON value.');

export const RESULT = Type.Array(free('A row: `{type, value, valueInfo}` for each output.'));

const PROVISION = Type.Object({
  citation: Type.String(),
  iri: Type.Optional(Type.String()),
  path: Type.Optional(Type.String()),
  text: Type.Optional(Type.String()),
  versionStatus: Type.Optional(Type.String()),
  error: optionalText('Why the provision cannot be shown.'),
});

export const EXPLAINED = Type.Object({
  result: RESULT,
  engine: Type.String(),
  traceEngine: text('Always `embedded`.'),
  traceAgrees: Type.Optional(Type.Boolean({ description: "Whether the trace comes to Operaton's result." })),
  missingVariables: Type.Array(Type.String()),
  trace: Type.Array(
    Type.Object({
      decision: Type.String(),
      name: Type.String(),
      inputs: free('Plain values.'),
      result: Type.Array(free('Plain values.')),
      firedRows: Type.Array(
        Type.Object({
          id: Type.Optional(Type.String()),
          number: Type.Integer(),
          description: Type.Optional(Type.String()),
          inputEntries: Type.Array(Type.String()),
          outputEntries: Type.Array(Type.String()),
          provisions: Type.Array(PROVISION),
        }),
      ),
    }),
  ),
});

export const CHAIN_RESULT = Type.Object({
  success: Type.Boolean(),
  chainId: Type.String(),
  executionTime: Type.Integer({ description: 'In milliseconds.' }),
  finalOutputs: free('The outputs of all steps.'),
  missingVariables: Type.Optional(Type.Array(Type.String())),
  steps: Type.Optional(
    Type.Array(
      Type.Object({
        dmnId: Type.String(),
        inputs: free('Plain values.'),
        outputs: free('Plain values.'),
        duration: Type.Integer(),
      }),
    ),
  ),
});

export const TEST_REPORT = Type.Object({
  decisionKey: Type.String(),
  engine: Type.String(),
  summary: Type.Object(
    Object.fromEntries(['total', 'pass', 'fail', 'unverified', 'error'].map((name) => [name, Type.Integer()])),
  ),
  cases: Type.Array(
    Type.Object(
      {
        name: Type.String(),
        verdict: text('The outcome.', { enum: ['pass', 'fail', 'unverified', 'error'] }),
        mismatches: Type.Array(free('`key`, `expected` and `actual`.')),
      },
      { additionalProperties: true },
    ),
  ),
  unfiredRows: Type.Array(free('`decision`, `id`, `number` and `line`.')),
});
