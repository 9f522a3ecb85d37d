import { createContext, Script } from 'node:vm';
import { CprmvError } from '../model/errors.js';
import { currentRun, isStandard, spend, tooMuch } from './run.js';

const MAX_PATTERN = 1000;

const BLOCKS = new Map([
  ['BasicLatin', '\\0-\\x7f'],
  ['Latin-1Supplement', '\\x80-\\xff'],
  ['LatinExtended-A', '\\u0100-\\u017f'],
  ['LatinExtended-B', '\\u0180-\\u024f'],
]);

const TOKEN = /\\[pP]\{[^}]*\}|\\.?|./gsu;

/** Removes the white space outside classes, for the flag `x`. */
function compact(pattern: string): string {
  let [result, depth, escaped] = ['', 0, false];
  for (const character of pattern) {
    if (depth === 0 && ' \t\r\n'.includes(character)) continue;
    if (!escaped) depth = Math.max(0, depth + Number(character === '[') - Number(character === ']'));
    escaped = !escaped && character === '\\';
    result += character;
  }
  return result;
}

const literally = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;

function escapeOf(token: string, inClass: boolean): string {
  const block = BLOCKS.get(/^\\p\{Is(.*)\}$/.exec(token)?.[1] ?? '');
  // JavaScript's `\s` also takes the no-break space.
  const members = token === '\\s' ? ' \\t-\\r' : block;
  if (members) return inClass ? members : `[${members}]`;
  if (token === '\\S' && !inClass) return '[^ \\t-\\r]';
  if (token === '\\0') throw new SyntaxError('There is no group 0.');
  return /^\\[^a-zA-Z\d]$/u.test(token) ? literally(token.slice(1)) : token;
}

/** From the syntax of XML Schema to that of JavaScript. */
function translate(pattern: string): string {
  const tokens = pattern.match(TOKEN) ?? [];
  let at = 0;
  const characterClass = (): string => {
    let [members, without] = ['', ''];
    for (let token = tokens[at++]; token !== ']'; token = tokens[at++]) {
      if (token === undefined || token === '[' || (token === '&' && tokens[at] === '&')) {
        throw new SyntaxError('A class is not closed, or holds another.');
      }
      if (token === '-' && tokens[at] === '[') {
        at++;
        without = `(?!${characterClass()})`;
      } else if (token === '-' && (tokens[at - 2]?.match(/^\\[wds]$/) ?? tokens[at]?.match(/^\\[wds]$/)))
        members += '\\-';
      else members += token.startsWith('\\') ? escapeOf(token, true) : token;
    }
    return `(?:${without}[${members}])`;
  };
  let result = '';
  for (let token = tokens[at++]; token !== undefined; token = tokens[at++]) {
    result += token === '[' ? characterClass() : token.startsWith('\\') ? escapeOf(token, false) : token;
  }
  return result;
}

/** Null for a pattern or flags that are wrong. */
export function regexOf(pattern: string, flags = ''): RegExp | null {
  if (pattern.length > MAX_PATTERN) throw tooMuch(`a pattern has more than ${MAX_PATTERN} characters`);
  spend(50 + pattern.length);
  if (!/^[smixq]{0,9}$/.test(flags)) return null;
  const [inline = '', more = ''] = /^\(\?([ism]+)\)/.exec(pattern) ?? [];
  const native = [...'smi'].filter((flag) => (flags + more).includes(flag)).join('');
  try {
    if (flags.includes('q')) return new RegExp([...pattern].map(literally).join(''), `gu${native}`);
    const rest = pattern.slice(inline.length);
    return new RegExp(translate(flags.includes('x') ? compact(rest) : rest), `gu${native}`);
  } catch {
    if (isStandard()) return null;
    // Java may know syntax that is not known here, so null could be a wrong answer.
    throw new CprmvError('NOT_SUPPORTED', `The pattern "${pattern}" is wrong, or has syntax that only Java knows.`);
  }
}

// Only the timeout of `vm` can stop a match that backtracks. The script is this constant: no text of a model is run.
const CALL = new Script('work()');
let sandbox: { work?: () => unknown } | undefined;

/** Does work with a user's pattern, within the time that the run has. */
export function interruptible<T>(work: () => T): T {
  const run = currentRun();
  sandbox ??= createContext({});
  sandbox.work = work;
  const timeout = Math.min(Math.max(Math.ceil(run.milliseconds), 1), 2 ** 31 - 1);
  try {
    for (;;) {
      spend(500);
      try {
        return CALL.runInContext(sandbox, { timeout }) as T;
      } catch (error) {
        if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
        // If the time went to other programs, there is another try.
        run.checkClock();
      }
    }
  } finally {
    delete sandbox.work;
  }
}
