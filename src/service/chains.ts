import { plainValues, typedVariables, type Engine, type Variables } from '../engine/engine.js';
import type { Link } from '../governance/links.js';
import { CprmvError } from '../model/errors.js';

export interface ChainStep {
  dmnId: string;
  inputs: Record<string, unknown>;
  outputs: Record<string, unknown>;
  duration: number;
}

export interface ChainResult {
  success: boolean;
  chainId: string;
  executionTime: number;
  finalOutputs: Record<string, unknown>;
  /** Names that a step read and that had no value, if the engine tells. */
  missingVariables?: string[] | undefined;
  steps: ChainStep[];
}

/** Of several rows each output becomes a list, so that no row is lost. */
function outputsOf(rows: Variables[]): Variables {
  if (rows.length < 2) return rows[0] ?? {};
  const plain = rows.map(plainValues);
  const names = new Set(plain.flatMap((row) => Object.keys(row)));
  return typedVariables(Object.fromEntries(Array.from(names, (name) => [name, plain.map((row) => row[name] ?? null)])));
}

/** Runs decisions in turn. Each gets the inputs and all earlier outputs, by name and by the catalogue's concepts. */
export async function executeChain(
  engine: Engine,
  links: readonly Link[],
  keys: readonly string[],
  inputs: Variables,
): Promise<ChainResult> {
  const started = performance.now();
  const since = (time: number): number => Math.round(performance.now() - time);
  const results = new Map<string, Variables>();
  const steps: ChainStep[] = [];
  const missing = new Set<string>();
  const onMissing = (names: string[]): void => names.forEach((name) => missing.add(name));
  let outputs: Variables = {};
  const resultOf = (success: boolean): ChainResult => ({
    success,
    chainId: keys.join('->'),
    executionTime: since(started),
    finalOutputs: plainValues(outputs),
    missingVariables: missing.size > 0 ? [...missing] : undefined,
    steps,
  });

  for (const key of keys) {
    const byConcept = links.flatMap(({ matchType, output, input }) => {
      const value =
        matchType === 'semantic' && input.model.identifier === key
          ? results.get(output.model.identifier)?.[output.variable.identifier]
          : undefined;
      return value ? [[input.variable.identifier, value] as const] : [];
    });
    const variables = { ...inputs, ...Object.fromEntries(byConcept), ...outputs };
    const asked = performance.now();
    const rows = await engine.evaluate(key, variables, onMissing).catch((error: unknown) => {
      if (!(error instanceof CprmvError)) throw error;
      throw new CprmvError(error.code, `Step ${steps.length + 1}, ${key}: ${error.message}`, {
        data: { ...resultOf(false), error: error.message },
      });
    });
    const own = outputsOf(rows);
    results.set(key, own);
    outputs = { ...outputs, ...own };
    steps.push({ dmnId: key, inputs: plainValues(variables), outputs: plainValues(own), duration: since(asked) });
  }
  return resultOf(true);
}
