import { evaluateDecision, fromVariables } from '../dmn/evaluate/index.js';
import type { Engine, Variables } from './engine.js';
import type { LoadedModel, Models } from './models.js';

export type Evaluation = ReturnType<typeof evaluateDecision>;

/** One evaluation on the embedded evaluator, which follows Operaton wherever that can run the model. */
export function runDecision(
  { compiled }: LoadedModel,
  id: string,
  variables: Variables,
  now: Date,
  trace = false,
): Evaluation {
  return evaluateDecision(compiled, id, fromVariables(variables), { dialect: 'operaton', trace, now });
}

export function createEmbeddedEngine(models: Models, now: () => Date): Engine {
  return {
    name: 'embedded',
    async evaluate(key, variables, onMissing) {
      const decision = await models.find(key);
      const { typedRows, missing } = runDecision(await decision.load(), decision.id, variables, now());
      if (missing.length > 0) onMissing?.(missing);
      return typedRows;
    },
    deploy: (file) => models.deploy(file),
    xml: async (key) => (await (await models.find(key)).load()).bytes,
    async definition(key) {
      const { id, version, deploymentId, resource, load } = await models.find(key);
      const { definitions } = await load();
      const name = definitions.decisions.find((one) => one.id === id)?.name || null;
      const place = { deploymentId, resource, tenantId: null, category: definitions.namespace ?? null };
      return { id: `${key}:${version}:${deploymentId ?? 'file'}`, key, name, version, ...place };
    },
  };
}
