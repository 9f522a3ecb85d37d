import { CprmvError } from '../model/errors.js';
import { unknownDecision, type Engine, type Variables } from './engine.js';
import { faultOf, jsonOf, outage, type EngineAnswer, type OperatonClient } from './operaton-client.js';

interface Deployed {
  id: string;
  deployedDecisionDefinitions: Record<string, { key: string; version: number }> | null;
}

export function createOperatonEngine(call: OperatonClient): Engine {
  function about<T>(key: string, answer: EngineAnswer): T {
    if (answer.status === 200) return jsonOf<T>(answer);
    const { type, message } = faultOf(answer);
    if (answer.status === 404) throw unknownDecision(key);
    if (answer.status === 400) throw new CprmvError('INVALID_INPUT', message);
    throw message.startsWith('Cannot evaluate decision')
      ? new CprmvError('EVALUATION_FAILED', message)
      : outage(`failed (${type}).`);
  }
  const at = (key: string, ...rest: string[]): string[] => ['decision-definition', 'key', key, ...rest];

  return {
    name: 'operaton',
    evaluate: async (key, variables) =>
      about<Variables[]>(key, await call(at(key, 'evaluate'), { method: 'POST', body: { variables } })),
    definition: async (key) => about<object>(key, await call(at(key))),
    xml: async (key) => Buffer.from(about<{ dmnXml: string }>(key, await call(at(key, 'xml'))).dmnXml),
    async deploy({ name, filename, xml }) {
      const body = new FormData();
      body.set('deployment-name', name);
      body.set('upload', new Blob([xml]), filename);
      const answer = await call(['deployment', 'create'], { method: 'POST', body });
      if (answer.status !== 200) {
        const { type, message } = faultOf(answer);
        throw answer.status === 400 || /ENGINE-(?:22004|12018)/.test(message)
          ? new CprmvError('INVALID_MODEL', `Operaton refuses the model: ${message}`)
          : outage(`failed (${type}).`);
      }
      const { id, deployedDecisionDefinitions } = jsonOf<Deployed>(answer);
      return {
        deploymentId: id,
        decisions: Object.values(deployedDecisionDefinitions ?? {}).map(({ key, version }) => ({ key, version })),
      };
    },
  };
}
