import { SourceError } from '../../model/errors.js';
import { createPacer } from '../../model/pace.js';
import { lineAt } from './syntax.js';

const SPACE = /[ \t\r\n]*/y;
const TOKEN = /[{}[\]:,"]|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
// eslint-disable-next-line no-control-regex
const IN_STRING = /["\\\u0000-\u001f]/g;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

type Wanted = 'a value' | 'a name in double quotes' | 'a colon' | 'a comma' | 'the end of the file';

/** Refuses bad JSON with its line, which `JSON.parse` does not give. That would also drop the first of two equal names. */
export async function checkJson(text: string, maxNesting: number): Promise<void> {
  /** The names of each open object; nothing for an array. */
  const open: (Set<string> | undefined)[] = [];
  let at = 0;
  const fault = (message: string): SourceError => new SourceError(message, { line: lineAt(text, at) });
  const invalid = (cause: string): SourceError =>
    fault(at < text.length ? `The JSON is not valid: ${cause}.` : 'The file ends too early.');
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    return pattern.exec(text)?.[0];
  };

  function passString(): void {
    for (;;) {
      IN_STRING.lastIndex = at;
      at = IN_STRING.exec(text)?.index ?? text.length;
      if (text[at] === '"') return void at++;
      const escape = take(ESCAPE);
      if (!escape) throw invalid('a string holds a line break, a control character or a bad escape');
      at += escape.length;
    }
  }

  const pacer = createPacer();
  let wanted: Wanted = 'a value';
  let previous = '';
  for (let count = 1; ; count++) {
    at += take(SPACE)?.length ?? 0;
    if (at === text.length && wanted === 'the end of the file') return;
    const [start, token = '', names] = [at, take(TOKEN), open.at(-1)];
    const closes = open.length > 0 && token === (names ? '}' : ']') && (wanted === 'a comma' || /[{[]/.test(previous));
    const isValue: boolean = wanted === 'a value' && /^[^\]}:,]/.test(token);
    const isName: boolean = wanted === 'a name in double quotes' && token === '"';
    const isMark = (wanted === 'a colon' && token === ':') || (wanted === 'a comma' && token === ',');
    if (!closes && !isValue && !isName && !isMark)
      throw invalid(`expected ${wanted} at "${text.slice(at, at + 20).split('\n')[0]}"`);
    at += token.length;
    previous = token;
    if (token === '"') passString();

    if (isName) {
      const name = text.slice(start, at);
      if (names?.has(name)) throw fault(`An object has the name ${name} twice, so one value would be lost.`);
      names?.add(name);
      wanted = 'a colon';
    } else if (isMark) {
      wanted = token === ',' && names ? 'a name in double quotes' : 'a value';
    } else if (token === '{' || token === '[') {
      if (open.push(token === '{' ? new Set() : undefined) > maxNesting) {
        throw fault(`Objects and arrays nest more than ${maxNesting} deep.`);
      }
      wanted = token === '{' ? 'a name in double quotes' : 'a value';
    } else {
      if (closes) open.pop();
      wanted = open.length > 0 ? 'a comma' : 'the end of the file';
    }
    if (count % 1024 === 0 && pacer.due()) await pacer.rest();
  }
}
