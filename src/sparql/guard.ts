import sparqljs, { type SparqlQuery } from 'sparqljs';
import { CprmvError, messageOf } from '../model/errors.js';
import { readOnly, type CheckedQuery } from './query.js';

export interface GuardInput {
  text: string;
  baseIri: string;
  maxRows: number;
}

interface Lexer {
  yylloc?: { first_line: number; first_column: number; last_line: number; last_column: number };
}

function parse(text: string, baseIRI: string): SparqlQuery {
  try {
    return new sparqljs.Parser({ baseIRI }).parse(text);
  } catch (error) {
    if (error instanceof RangeError) throw new CprmvError('INVALID_QUERY', 'The query nests too deep.');
    throw syntaxError(text, error);
  }
}

/** The parser gives the end of the last good token, or for an unknown prefix only its name. */
function syntaxError(text: string, error: unknown): CprmvError {
  const { hash } = error as { hash?: { text: string; token: string; loc?: Lexer['yylloc'] } };
  const prefix = /^Unknown prefix: (.*)/.exec(messageOf(error))?.[1];
  const lines = text.split(/(?<=\n)/);
  const after = hash?.loc ? lines.slice(0, hash.loc.last_line - 1).join('').length + hash.loc.last_column : 0;
  const at = hash
    ? after + (/^(?:\s|#.*)*/.exec(text.slice(after))?.[0].length ?? 0)
    : prefix === undefined
      ? -1
      : text.search(new RegExp(`(?<![\\w<"/#:-])${prefix.replaceAll('.', '\\.')}:`));
  const cause = !hash
    ? messageOf(error)
    : at >= text.length
      ? 'it ends too early'
      : `"${/^\S{1,30}/.exec(text.slice(at))?.[0]}" is not expected`;
  if (at < 0) return new CprmvError('INVALID_QUERY', `The query is not valid: ${cause}.`);
  const before = text.slice(0, at).split('\n');
  const [line, column] = [before.length, (before.at(-1)?.length ?? 0) + 1];
  return new CprmvError('INVALID_QUERY', `The query is not valid at line ${line}, column ${column}: ${cause}.`, {
    line,
    column,
  });
}

/** At any depth, as SERVICE can also stand in a subquery or under EXISTS. */
function callsService(query: object): boolean {
  const waiting: unknown[] = [query];
  while (waiting.length > 0) {
    const one = waiting.pop();
    if (typeof one !== 'object' || one === null) continue;
    if ('type' in one && one.type === 'service' && 'patterns' in one) return true;
    for (const inner of Object.values(one)) waiting.push(inner);
  }
  return false;
}

/** Refuses all but a query that reads this dataset. The one place that knows the parser. */
export function checkQuery({ text, baseIri, maxRows }: GuardInput): CheckedQuery {
  // An engine may undo these escapes before it parses, and so read other text than was checked here.
  if (/\\(?:u|U0000)00(?:0[ad]|2[237]|3[ce]|5c)/i.test(text)) {
    throw new CprmvError(
      'INVALID_QUERY',
      'Write a quote, backslash, angle bracket, # or line end without a \\u escape.',
    );
  }
  const query = parse(text, baseIri);
  if (query.type === 'update') throw readOnly();
  if (query.type !== 'query') throw new CprmvError('INVALID_QUERY', 'The query is empty.');
  if (callsService(query))
    throw new CprmvError('SERVICE_REFUSED', 'SERVICE is not allowed: this server calls no host that a query names.');
  const { from, queryType: form, values } = query;
  const dataset = from && {
    defaultGraphs: from.default.map(({ value }) => value),
    namedGraphs: from.named.map(({ value }) => value),
  };
  // One row too many shows that the limit is passed, before a huge result is built.
  const isOpenEnded = form === 'SELECT' && query.limit === undefined && !values;
  return { text: isOpenEnded ? `${text}\nLIMIT ${maxRows + 1}` : text, form, dataset };
}
