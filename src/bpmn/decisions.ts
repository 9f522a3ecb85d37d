import type { Decision, Definitions, Text } from '../dmn/model.js';
import { BOOLEAN, NUMBER, typeNamed, type Type } from './types.js';

export const MAPPINGS = ['singleEntry', 'singleResult', 'collectEntries', 'resultList'];

/** What a decision answers with. */
export interface Result {
  outputs: { name: string; type: Type | undefined }[];
  /** The hit policy, if it lets several rules through. */
  many: string | undefined;
}

export interface Known {
  key: string;
  /** Absent for logic that Operaton does not run. */
  result: Result | undefined;
  /** Its own outputs and those of the decisions that it requires. */
  outputNames: string[];
}

const STRING = /^"[^"\\]*"$/;

function typeOfCells(typeRef: string | undefined, cells: (Text | undefined)[]): Type | undefined {
  const texts = cells.map((cell) => cell?.text ?? '').filter((text) => text !== '' && text !== 'null');
  const all = (pattern: RegExp): boolean => texts.length > 0 && texts.every((text) => pattern.test(text));
  const declared = typeNamed(typeRef);
  if (all(STRING) && (!typeRef || declared?.kind === 'String'))
    return { kind: 'String', values: new Set(texts.map((text) => text.slice(1, -1))), closed: true };
  if (typeRef) return declared;
  return all(/^(?:true|false)$/) ? BOOLEAN : all(/^-?\d+(?:\.\d+)?$/) ? NUMBER : undefined;
}

function resultOf({ logic, variable, name }: Decision): Result | undefined {
  if (logic?.kind === 'literal')
    return {
      outputs: [{ name: variable?.name ?? name, type: typeOfCells(variable?.typeRef, [logic]) }],
      many: undefined,
    };
  if (logic?.kind !== 'table' || logic.outputs.length === 0) return undefined;
  const aggregates = logic.hitPolicy === 'COLLECT' && Boolean(logic.aggregation);
  return {
    outputs: logic.outputs.map(({ name, typeRef, fallback }, at) => ({
      name,
      type: aggregates ? NUMBER : typeOfCells(typeRef, [fallback, ...logic.rows.map(({ outputs }) => outputs[at])]),
    })),
    many: !aggregates && /^(?:COLLECT|(?:RULE|OUTPUT) ORDER)$/.test(logic.hitPolicy) ? logic.hitPolicy : undefined,
  };
}

function knownOf(key: string, decision: Decision, { decisions }: Definitions): Known {
  const byId = new Map(decisions.map((one) => [one.id, one]));
  const needed = new Set([decision]);
  for (const { requiredDecisions } of needed)
    for (const { id, namespace } of requiredDecisions) needed.add((!namespace && byId.get(id)) || decision);
  const outputNames = [...needed].flatMap((one) => resultOf(one)?.outputs.map(({ name }) => name) ?? []);
  return { key, result: resultOf(decision), outputNames };
}

/** Finds a decision by its key. Of several models that have it, the first counts. */
export function createFinder(models: readonly Definitions[]): (key: string) => Known | undefined {
  const places = new Map<string | undefined, [Decision, Definitions]>();
  for (const model of models)
    for (const one of model.decisions) if (!places.has(one.id)) places.set(one.id, [one, model]);
  const found = new Map<string, Known>();
  return (key) => {
    const place = places.get(key);
    if (place && !found.has(key)) found.set(key, knownOf(key, ...place));
    return found.get(key);
  };
}

export function fittingMapping({ outputs, many }: Result): string {
  if (many) return outputs.length > 1 ? 'resultList' : 'collectEntries';
  return outputs.length > 1 ? 'singleResult' : 'singleEntry';
}

/** What a mapping stores. That it is a Map or a List holds for any decision. */
export function storedType(mapping = 'resultList', result: Result | undefined): Type | undefined {
  const entry = result?.outputs.length === 1 ? result.outputs[0]?.type : undefined;
  const row: Type = { kind: 'Map', fields: result && new Map(result.outputs.map(({ name, type }) => [name, type])) };
  if (mapping === 'singleEntry') return entry;
  if (mapping === 'singleResult') return row;
  if (mapping === 'collectEntries') return { kind: 'List', item: entry };
  return mapping === 'resultList' ? { kind: 'List', item: row } : undefined;
}
