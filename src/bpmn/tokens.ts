export interface Token {
  kind: 'name' | 'number' | 'string' | 'sign';
  /** As written, so a string has its quotes. */
  text: string;
  start: number;
  end: number;
}

const NAME = /[\p{L}_$][\p{L}\p{N}\p{M}_$]*/uy;
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const SIGN = /[=!]==|[=!<>+*/-]=|&&|\|\||\+\+|=>|[^]/y;

function matchAt(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** In a script a string ends with its line, so that a quote in a regular expression hides no more than that. */
function endOfString(text: string, start: number, isScript: boolean): number {
  const quote = text[start];
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === quote || (isScript && quote !== '`' && text[at] === '\n')) return at + 1;
  }
  return text.length;
}

const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)|#.*/y;
const SPACE = /\s+/y;

/** The tokens of JUEL, or of a script in JavaScript, Groovy or Python without its comments. */
export function tokensOf(text: string, isScript: boolean): Token[] {
  const tokens: Token[] = [];
  for (let start = 0; start < text.length;) {
    const skipped = matchAt(SPACE, text, start) ?? (isScript ? matchAt(COMMENT, text, start) : undefined);
    if (skipped) {
      start = skipped;
      continue;
    }
    const string = '"\'`'.includes(text.charAt(start)) ? endOfString(text, start, isScript) : undefined;
    const [name, number] = [matchAt(NAME, text, start), matchAt(NUMBER, text, start)];
    const end = string ?? name ?? number ?? matchAt(SIGN, text, start) ?? text.length;
    const kind = string ? 'string' : name ? 'name' : number ? 'number' : 'sign';
    tokens.push({ kind, text: text.slice(start, end), start, end });
    start = end;
  }
  return tokens;
}

export const unquote = ({ text }: Token): string => text.slice(1, -1).replace(/\\(.)/g, '$1');
