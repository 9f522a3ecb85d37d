import { plainValue, type TypedValue, type Variables } from '../engine/engine.js';
import {
  faultOf,
  jsonOf,
  outage,
  type EngineAnswer,
  type EngineCall,
  type OperatonClient,
} from '../engine/operaton-client.js';
import { CprmvError, type ErrorCode } from '../model/errors.js';

export const PAGE = { usual: 200, most: 1000 };

export interface Paging {
  firstResult?: number;
  maxResults?: number;
}

interface Asking extends EngineCall {
  /** For a 404. */
  absent?: CprmvError;
  /** For a model that stops on this input. */
  failed?: ErrorCode;
  /** The filter is the caller's own, so the engine may say what is wrong with it. */
  isOwnFilter?: boolean;
}

const NO_JSON = /Unsupported value type 'Json'/;

export const notFound = (code: ErrorCode, what: string): CprmvError => new CprmvError(code, `There is no ${what}.`);

/** The engine's messages can quote a script or another's data. Only the name of a missing variable is passed on. */
export function modelFailure(code: ErrorCode, message: string): CprmvError {
  if (NO_JSON.test(message)) {
    return new CprmvError('NOT_SUPPORTED', 'Operaton takes a list or an object only with its Spin plug-in.');
  }
  const missing = /Cannot resolve identifier '(\w{1,100})'/.exec(message)?.[1];
  const cause = missing ? `It needs the variable "${missing}".` : "Operaton's log has the cause.";
  return new CprmvError(code, `The model fails on these variables, and nothing has changed. ${cause}`);
}

/** On a value that it cannot parse, the engine gives an empty message or plain text, by the luck of its start. */
function wrongFilter(answer: EngineAnswer): CprmvError {
  const said = answer.contentType.includes('json') && faultOf(answer).message;
  const cause = said || 'a value has the wrong type. A date is written as 2026-03-01T00:00:00.000+0100.';
  return new CprmvError('INVALID_INPUT', `The filter is wrong: ${cause}`);
}

function refusalOf(answer: EngineAnswer, { absent, failed, isOwnFilter }: Asking): CprmvError {
  if (answer.status === 400 && isOwnFilter) return wrongFilter(answer);
  const { type, message } = faultOf(answer);
  const conflict = (cause: string): CprmvError => new CprmvError('CONFLICT', cause);
  if (type === 'TaskAlreadyClaimedException') return conflict('Someone else has claimed the task.');
  if (message.includes('ENGINE-03005')) return conflict('Another request changed the case at the same time.');
  if (/ is suspended\b/.test(message)) return conflict('The process is suspended.');
  if (answer.status === 404 && absent) return absent;
  if (failed && !message.includes('persistence layer')) return modelFailure(failed, message);
  return outage(`failed (${type}).`);
}

/** Calls the engine, and tells its outages from what is absent, in conflict or wrong. */
export async function ask<T>(call: OperatonClient, path: string[], asking: Asking = {}): Promise<T> {
  return resultOf(await call(path, asking), asking);
}

function resultOf<T>(answer: EngineAnswer, asking: Asking): T {
  if (answer.status !== 200 && answer.status !== 204) throw refusalOf(answer, asking);
  return (answer.status === 200 ? jsonOf(answer) : undefined) as T;
}

/** Posts variables. An engine without Spin has no type Json, but keeps a value without a type as a map or a list. */
export async function submit<T>(
  call: OperatonClient,
  path: string[],
  body: { variables: Variables; businessKey?: string },
  asking: Asking,
): Promise<T> {
  const answer = await call(path, { method: 'POST', body });
  if (answer.status !== 400 || !NO_JSON.test(faultOf(answer).message)) return resultOf(answer, asking);
  const untyped = Object.entries(body.variables).map(
    ([name, one]) => [name, one.type === 'Json' ? { value: plainValue(one) } : one] as const,
  );
  return ask(call, path, { ...asking, method: 'POST', body: { ...body, variables: Object.fromEntries(untyped) } });
}

/** One thing by its id. To the engine, `count` and the like are other resources. */
export async function find<T>(call: OperatonClient, path: string[], id: string, absent: CprmvError): Promise<T> {
  if (/^(?:count|create|report|suspended|job-retries|delete)(?:-|$)|-async$/.test(id)) throw absent;
  return ask<T>(call, [...path, id], { absent });
}

/** One page of a query. One item more is asked for, to see whether there are others. */
export async function list<T>(
  call: OperatonClient,
  path: string[],
  { firstResult = 0, maxResults = PAGE.usual }: Paging,
  asking: Asking,
): Promise<{ data: T[]; hasMore: boolean }> {
  const query = { ...asking.query, firstResult: String(firstResult), maxResults: String(maxResults + 1) };
  const items = await ask<T[]>(call, path, { ...asking, method: asking.body ? 'POST' : 'GET', query });
  return { data: items.slice(0, maxResults), hasMore: items.length > maxResults };
}

/** Deserialised, a Json value comes as the innards of its parser; serialised, a Java object comes as bytes. */
export async function readValues(
  read: (query: { deserializeValues: string }) => Promise<Record<string, TypedValue>>,
): Promise<Record<string, unknown>> {
  const stored = Object.entries(await read({ deserializeValues: 'false' }));
  const objects = stored.some(([, { type }]) => type === 'Object') ? await read({ deserializeValues: 'true' }) : {};
  return Object.fromEntries(
    stored.map(([name, one]) => [name, one.type === 'Object' ? (objects[name]?.value ?? null) : plainValue(one)]),
  );
}

/** A form or a document of a deployment. */
export function deployedJson(bytes: Buffer, what: string): unknown {
  try {
    return JSON.parse(bytes.toString());
  } catch {
    throw new CprmvError('BAD_SOURCE', `The deployed ${what} is not valid JSON.`);
  }
}

export async function readForm(call: OperatonClient, path: string[]): Promise<unknown> {
  const answer = await call(path);
  if (answer.status !== 200) {
    const { type } = faultOf(answer);
    throw answer.status < 500 ? notFound('FORM_NOT_FOUND', 'deployed form for this') : outage(`failed (${type}).`);
  }
  if (answer.contentType.startsWith('application/json')) return deployedJson(answer.bytes, 'form');
  throw new CprmvError('UNSUPPORTED_FORM_TYPE', 'The form is not a JSON form.');
}
