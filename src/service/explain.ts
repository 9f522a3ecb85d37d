import { isDeepStrictEqual } from 'node:util';
import { citationsOf } from '../dmn/citations.js';
import { toTyped } from '../dmn/evaluate/index.js';
import type { Decision, Row } from '../dmn/model.js';
import { runDecision, type Evaluation } from '../engine/embedded.js';
import { plainValue, plainValues, type Engine, type Variables } from '../engine/engine.js';
import type { LoadedModel } from '../engine/models.js';
import { pathOf } from '../model/address.js';
import { CprmvError } from '../model/errors.js';
import { fullText } from '../model/provisions.js';
import { modelOn } from './decisions.js';
import type { Law } from './law.js';
import { readReference, resolveReference } from './references.js';
import type { Services } from './services.js';

/** A provision that a model cites. `error` says why it cannot be shown. */
export interface Provision {
  citation: string;
  iri?: string;
  path?: string;
  text?: string;
  versionStatus?: string;
  error?: string;
}

export interface FiredRow {
  id: string | undefined;
  number: number;
  description: string | undefined;
  inputEntries: string[];
  outputEntries: string[];
  provisions: Provision[];
}

export interface TraceStep {
  decision: string | undefined;
  name: string;
  inputs: Record<string, unknown>;
  firedRows: FiredRow[];
  result: Record<string, unknown>[];
}

export interface Explained {
  result: Variables[];
  engine: Engine['name'];
  traceEngine: 'embedded';
  /** With Operaton: whether the embedded evaluator came to the same result. */
  traceAgrees?: boolean;
  /** Names that the model read and that had no value. */
  missingVariables: string[];
  trace: TraceStep[];
}

const TEXT_LENGTH = 5000;

export const citationsOfRow = (row: Row): string[] => [
  ...new Set([row, ...row.inputs, ...row.outputs].flatMap(({ element }) => citationsOf(element))),
];

/** A citation without a version means the one that its decision says it implements. */
export function withVersion(citation: string, { element: { attributes } }: Decision): string {
  const [law, version] = [attributes['cprmv:implements']?.trim(), attributes['cprmv:implementsVersion']?.trim()];
  if (!law || !version || !/^\d{4}-\d\d-\d\d_\d+$/.test(version) || !citation.startsWith(law)) return citation;
  const rest = citation.slice(law.length);
  return /^(?:$|[/,](?!\d))/.test(rest) ? `${law}_${version}${rest}` : citation;
}

export async function provisionOf({ store, lawNames }: Law, citation: string, decision: Decision): Promise<Provision> {
  try {
    const { set, rule, address, status } = await resolveReference(
      store,
      lawNames,
      readReference(store, withVersion(citation, decision)),
    );
    const whole = rule.kind === 'set' ? (set.header.title ?? '') : fullText(rule);
    const text = whole.length > TEXT_LENGTH ? `${whole.slice(0, TEXT_LENGTH)}…` : whole;
    return { citation, iri: address, path: pathOf(set, rule), text, versionStatus: status };
  } catch (error) {
    if (!(error instanceof CprmvError)) throw error;
    return { citation, error: error.message };
  }
}

export async function traceOf(law: Law, { trace = [] }: Evaluation): Promise<TraceStep[]> {
  const plain = (values: (typeof trace)[number]['inputs']): Record<string, unknown> =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, plainValue(toTyped(value))]));
  const steps: TraceStep[] = [];
  for (const { decision, inputs, firedRows: rows, rows: result } of trace) {
    const firedRows: FiredRow[] = [];
    for (const row of rows) {
      const provisions = await Promise.all(citationsOfRow(row).map((citation) => provisionOf(law, citation, decision)));
      const [inputEntries = [], outputEntries = []] = [row.inputs, row.outputs].map((cells) =>
        cells.map(({ text }) => text),
      );
      firedRows.push({
        id: row.id,
        number: row.number,
        description: row.description,
        inputEntries,
        outputEntries,
        provisions,
      });
    }
    steps.push({
      decision: decision.id,
      name: decision.name,
      inputs: plain(inputs),
      firedRows,
      result: result.map(plain),
    });
  }
  return steps;
}

export async function explainModel(
  law: Law,
  model: LoadedModel,
  id: string,
  variables: Variables,
  now: Date,
): Promise<Explained> {
  const evaluation = runDecision(model, id, variables, now, true);
  return {
    result: evaluation.typedRows,
    engine: 'embedded',
    traceEngine: 'embedded',
    missingVariables: evaluation.missing,
    trace: await traceOf(law, evaluation),
  };
}

/** The result of an engine, with the reasons that the embedded evaluator finds in the same model. */
export async function explain(
  services: Services,
  engine: Engine,
  key: string,
  variables: Variables,
): Promise<Explained> {
  const result = engine.name === 'embedded' ? undefined : await engine.evaluate(key, variables);
  const { model, id } = await modelOn(engine, services.decisions.models, key, services.store.context.limits);
  const own = await explainModel(services, model, id, variables, services.now());
  if (!result) return own;
  return {
    ...own,
    result,
    engine: engine.name,
    traceAgrees: isDeepStrictEqual(result.map(plainValues), own.result.map(plainValues)),
  };
}
