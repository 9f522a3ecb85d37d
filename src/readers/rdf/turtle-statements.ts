/** A statement or a directive of a Turtle text, exactly as it is written. */
export interface Written {
  text: string;
  /** Without white space and comments. */
  tokens: string[];
}

const TOKEN = new RegExp(
  [
    /\s+|#[^\r\n]*/,
    /"""(?:[^"\\]+|\\[^]|"(?!""))*"""|'''(?:[^'\\]+|\\[^]|'(?!''))*'''/,
    /"(?:[^"\\\r\n]+|\\.)*"|'(?:[^'\\\r\n]+|\\.)*'/,
    /<[^<>"\r\n]*>/,
    // A name or a number may hold a dot, but does not end in one.
    /(?:[^\s"'<>#.,;()[\]{}^\\]+|\\.|\.+(?=[^\s"'<>#.,;()[\]{}^@]))+/,
    /[^]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

const isSpace = (token: string): boolean => /^[\s#]/.test(token);

export const isDirective = ({ tokens: [first = ''] }: Written): boolean => /^@?(?:prefix|base)$/i.test(first);

/** Changes tokens, and leaves all between them as it is. */
export const mapTokens = (text: string, change: (token: string) => string): string => text.replace(TOKEN, change);

/** Cuts a text that is known to be valid Turtle into its statements. */
export function splitStatements(text: string): Written[] {
  const statements: Written[] = [];
  let [start, depth, tokens] = [0, 0, [] as string[]];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (isSpace(token)) continue;
    if (tokens.length === 0) start = index;
    tokens.push(token);
    depth += Number('[({'.includes(token)) - Number('])}'.includes(token));
    // PREFIX and BASE end at their IRI, without a dot.
    const isLast = /^(?:prefix|base)$/i.test(tokens[0] ?? '') ? token.startsWith('<') : token === '.' && depth === 0;
    if (!isLast) continue;
    statements.push({ text: text.slice(start, index + token.length), tokens });
    tokens = [];
  }
  return statements;
}
