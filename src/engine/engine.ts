import { CprmvError } from '../model/errors.js';

/** A variable as Operaton's REST API takes and gives it. */
export interface TypedValue {
  type: string | null;
  value: unknown;
  valueInfo?: object | null;
}
export type Variables = Record<string, TypedValue>;

export interface ModelFile {
  /** The name of the deployment. */
  name: string;
  filename: string;
  xml: string;
}

/** What both engines do. An unknown key is DMN_NOT_FOUND in each. */
export interface Engine {
  name: 'embedded' | 'operaton';
  /** One object for each row of the result. `onMissing` gets the names that were read without a value, if the engine tells. */
  evaluate(key: string, variables: Variables, onMissing?: (names: string[]) => void): Promise<Variables[]>;
  deploy(file: ModelFile): Promise<{ deploymentId: string; decisions: { key: string; version: number }[] }>;
  /** The latest version of a decision, as Operaton describes one. */
  definition(key: string): Promise<object>;
  xml(key: string): Promise<Buffer>;
}

export const unknownDecision = (key: string): CprmvError =>
  new CprmvError('DMN_NOT_FOUND', `There is no decision with the key "${key}".`);

const TYPES = ['String', 'Boolean', 'Integer', 'Short', 'Long', 'Double', 'Date', 'Null', 'Json'];

function infer(value: unknown): TypedValue {
  if (value === null) return { type: 'Null', value };
  if (typeof value === 'string') return { type: 'String', value };
  if (typeof value === 'boolean') return { type: 'Boolean', value };
  if (typeof value !== 'number') return { type: 'Json', value: JSON.stringify(value) };
  return { type: !Number.isSafeInteger(value) ? 'Double' : Math.abs(value) < 2 ** 31 ? 'Integer' : 'Long', value };
}

function typedValue(name: string, given: unknown): TypedValue {
  const isTyped =
    typeof given === 'object' &&
    given !== null &&
    'value' in given &&
    Object.keys(given).every((key) => /^(?:value|type|valueInfo)$/.test(key));
  if (!isTyped) return infer(given);
  if (!('type' in given)) return infer(given.value);
  const type = TYPES.find((one) => one.toLowerCase() === String(given.type).toLowerCase());
  // A serialised Java object would run code in the engine.
  if (!type)
    throw new CprmvError(
      'INVALID_INPUT',
      `The variable "${name}" has the type ${JSON.stringify(given.type)}. Use one of: ${TYPES.join(', ')}.`,
    );
  const isUnserialised = type === 'Json' && given.value !== null && typeof given.value !== 'string';
  return { type, value: isUnserialised ? JSON.stringify(given.value) : given.value };
}

/** Takes typed variables and plain JSON values alike. */
export function typedVariables(given: Readonly<Record<string, unknown>> = {}): Variables {
  return Object.fromEntries(Object.entries(given).map(([name, value]) => [name, typedValue(name, value)]));
}

export function plainValue({ type, value }: TypedValue): unknown {
  if (type !== 'Json' || typeof value !== 'string') return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

export function plainValues(variables: Variables): Record<string, unknown> {
  return Object.fromEntries(Object.entries(variables).map(([name, one]) => [name, plainValue(one)]));
}
