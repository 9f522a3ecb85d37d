import { CprmvError } from './errors.js';

const MOST_LEVELS = 200;

/** JSON.parse takes any depth, but most that is done with the result would overflow the stack. */
export function checkNesting<T>(json: T): T {
  let level: unknown[] = [json];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MOST_LEVELS) throw new CprmvError('INVALID_INPUT', `The JSON nests more than ${MOST_LEVELS} deep.`);
    const next: unknown[] = [];
    for (const one of level) {
      if (typeof one !== 'object' || one === null) continue;
      for (const inner of Object.values(one)) if (typeof inner === 'object') next.push(inner);
    }
    level = next;
  }
  return json;
}

/** `what` names the text in a refusal. */
export function parseJson(text: string, what: string): unknown {
  try {
    return checkNesting(JSON.parse(text));
  } catch (error) {
    throw error instanceof SyntaxError
      ? new CprmvError('INVALID_INPUT', `${what} is not valid JSON: ${error.message}.`)
      : error;
  }
}
