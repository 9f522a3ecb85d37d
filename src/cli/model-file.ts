import { primaryDecision } from '../dmn/primary.js';
import { readDmn } from '../dmn/read.js';
import { loadedModel, type LoadedModel } from '../engine/models.js';
import { CprmvError } from '../model/errors.js';
import { parseJson } from '../model/json.js';
import type { Limits } from '../model/limits.js';
import { decodeText } from '../readers/decode.js';
import { inFile, readArgument } from './options.js';

/** A model on the command line, with the decision that is meant. */
export async function openModel(
  path: string,
  decision: string | undefined,
  limits: Limits,
  importPaths: string[] = [],
): Promise<{ model: LoadedModel; id: string }> {
  const read = async (one: string): Promise<Omit<LoadedModel, 'compiled'>> => {
    const { bytes } = await readArgument(one, limits);
    return { bytes, definitions: await readDmn(bytes, limits).catch(inFile(one)) };
  };
  const [{ bytes, definitions }, imports] = [await read(path), await Promise.all(importPaths.map(read))];
  const keys = definitions.decisions.flatMap((one) => one.id ?? []);
  const id = decision ?? primaryDecision(definitions).key ?? '';
  if (!keys.includes(id))
    throw new CprmvError('DMN_NOT_FOUND', `${path} has no decision "${id}". It has: ${keys.join(', ') || 'none'}.`);
  return {
    model: loadedModel(
      bytes,
      definitions,
      imports.map((one) => one.definitions),
    ),
    id,
  };
}

export async function readJson(path: string, limits: Limits): Promise<unknown> {
  const { bytes } = await readArgument(path, limits);
  return parseJson(await new Promise<string>((resolve) => resolve(decodeText(bytes))).catch(inFile(path)), path);
}
