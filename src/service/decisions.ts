import { readDmn } from '../dmn/read.js';
import type { DeploymentFolder } from '../engine/deployments.js';
import { createEmbeddedEngine } from '../engine/embedded.js';
import type { Engine, ModelFile } from '../engine/engine.js';
import { createModels, loadedModel, type LoadedModel, type Models } from '../engine/models.js';
import type { OperatonClient } from '../engine/operaton-client.js';
import { createOperatonEngine } from '../engine/operaton.js';
import { CprmvError } from '../model/errors.js';
import type { Limits } from '../model/limits.js';
import type { Store } from '../store/store.js';
import type { Validator } from './validation.js';

export const ENGINE_NAMES = ['embedded', 'operaton'] as const;

export interface Decisions {
  models: Models;
  /** Absent without OPERATON_BASE_URL. */
  operaton: OperatonClient | undefined;
  /** Without a name: Operaton if there is one. */
  engine(name?: Engine['name']): Engine;
}

export function openDecisions(
  deployments: DeploymentFolder,
  store: Store,
  operaton: OperatonClient | undefined,
  now: () => Date,
): Decisions {
  const models = createModels(store, deployments, now);
  const engines = { embedded: createEmbeddedEngine(models, now), operaton: operaton && createOperatonEngine(operaton) };
  return {
    models,
    operaton,
    engine(name = operaton ? 'operaton' : 'embedded') {
      const engine = engines[name];
      if (!engine) throw new CprmvError('NO_ENGINE', 'This needs Operaton. Set OPERATON_BASE_URL to its engine-rest.');
      return engine;
    },
  };
}

/** The model that an engine runs for a key, ready for the embedded evaluator. */
export async function modelOn(
  engine: Engine,
  models: Models,
  key: string,
  limits: Limits,
): Promise<{ model: LoadedModel; id: string }> {
  if (engine.name === 'embedded') {
    const { id, load } = await models.find(key);
    return { model: await load(), id };
  }
  const bytes = await engine.xml(key);
  return { model: loadedModel(bytes, await readDmn(bytes.toString(), limits)), id: key };
}

/** Deploys a model that has no errors. */
export async function deployModel(engine: Engine, validator: Validator, file: ModelFile): ReturnType<Engine['deploy']> {
  const validation = await validator.dmn(file.xml);
  const issues = Object.values(validation.layers).flatMap((layer) => layer.issues);
  const [first, ...more] = issues.filter(({ severity, code }) => severity === 'error' || code === 'BASE-EMPTY');
  if (first) {
    const rest = more.length > 0 ? ` There are ${more.length} more errors.` : '';
    throw new CprmvError(
      'INVALID_MODEL',
      `The model is not deployed. Line ${first.line}, ${first.code}: ${first.message}${rest}`,
      { validation },
    );
  }
  // It is stored and sent as UTF-8 without a byte-order mark; the engine passes over a file of another name.
  const xml = file.xml.trimStart().replace(/^(<\?xml[^>]*?encoding\s*=\s*["'])(?!utf-8)[^"']*/i, '$1UTF-8');
  const filename = file.filename.replace(/[^\p{L}\d ._-]/gu, '_').replace(/(?:\.dmn)?$/i, '.dmn');
  return engine.deploy({ name: file.name, filename, xml });
}
