import { z } from 'zod';
import type { Issue } from '../dmn/validate.js';
import { plainValues, typedVariables } from '../engine/engine.js';
import type { DmnVariable } from '../governance/models.js';
import { explain } from '../service/explain.js';
import { issuesOf, validateFiles } from '../service/validate-files.js';
import { tool, type Tool } from './tool.js';

const typesOf = (variables: DmnVariable[]): object =>
  Object.fromEntries(variables.map(({ identifier, type }) => [identifier, type]));
const RANKS: Issue['severity'][] = ['error', 'warning', 'info'];

export const DECISION_TOOLS: Tool[] = [
  tool({
    name: 'list_decisions',
    description:
      'The decision models, with their inputs, outputs and governance status. `runnable` ones can be explained.',
    input: { offset: z.number().int().min(0).optional() },
    run: async ({ offset = 0 }, { governance, decisions }) => {
      const [{ models }, held] = [await governance(), await decisions.models.all()];
      const items = models
        .slice(offset, offset + 20)
        .map(({ id, identifier, title, validationStatus, inputs, outputs }) => ({
          key: identifier,
          iri: id,
          title,
          validationStatus,
          runnable: held.has(identifier),
          inputs: typesOf(inputs),
          outputs: typesOf(outputs),
        }));
      return { total: models.length, items };
    },
  }),
  tool({
    name: 'validate_model',
    description: 'Check a DMN or BPMN model. Errors come first, each with its line.',
    input: { xml: z.string() },
    run: async ({ xml }, { validator, decisions, store }) => {
      const file = { name: 'model', bytes: Buffer.from(xml) };
      const [result] = await validateFiles(
        validator,
        [file],
        (text) => decisions.models.mentionedIn(text),
        store.context.limits,
      );
      const issues = result && issuesOf(result).sort((a, b) => RANKS.indexOf(a.severity) - RANKS.indexOf(b.severity));
      return { valid: result?.valid, summary: result?.summary, issues };
    },
  }),
  tool({
    name: 'explain_decision',
    description:
      'Evaluate a decision on the embedded engine. Gives the result, the rows that fired, and the provisions that they cite. Check `missingVariables`.',
    input: {
      key: z.string(),
      variables: z
        .record(z.string(), z.unknown())
        .describe('Plain JSON values, or {value, type} as Operaton takes them.'),
    },
    run: async ({ key, variables }, context) => {
      const { result, missingVariables, trace } = await explain(
        context,
        await context.engine(),
        key,
        typedVariables(variables),
      );
      return { result: result.map(plainValues), missingVariables, trace };
    },
  }),
];
