import { CprmvError } from './errors.js';
import { oneLine } from './labels.js';

export interface RulePath {
  set: string;
  pieces: string[];
  /** The whole path as it was written. */
  text: string;
  delimiter: string;
}

export interface PathSyntax {
  delimiter: string;
  maxLength: number;
  /** Lets an id that holds the delimiter or a slash stay in one piece. */
  isSetId?: (id: string) => boolean;
}

function decode(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    throw new CprmvError('INVALID_PATH', 'The path is not percent-encoded UTF-8; write a percent sign as %25.');
  }
}

function fromPieces(all: string[], text: string, delimiter: string): RulePath {
  const pieces = all.map(oneLine);
  const set = pieces.shift();
  if (!set) throw new CprmvError('INVALID_PATH', 'The path must start with the id of a rule set.');
  // An empty piece is often a variable that was never filled in; the rule above it would be the wrong answer.
  const empty = pieces.indexOf('');
  if (empty >= 0) throw new CprmvError('INVALID_PATH', `Piece ${empty + 2} of the path is empty.`);
  return { set, pieces, text, delimiter };
}

/** Splits `set, Artikel 20, lid 1` or `set/Artikel_20/lid_1`, given as plain text. */
export function parsePath(text: string, delimiter = ','): RulePath {
  const slash = text.indexOf('/');
  const first = text.indexOf(delimiter);
  if (slash < 0 || (first >= 0 && first < slash)) return fromPieces(text.split(delimiter), text, delimiter);
  return fromPieces(
    text.split('/').flatMap((segment) => segment.split(`${delimiter} `)),
    text,
    delimiter,
  );
}

/** The same for the part of a URL after `/rules/`, where an encoded slash or comma can belong to a label. */
export function parseUrlPath(encoded: string, { delimiter, maxLength, isSetId }: PathSyntax): RulePath {
  const text = decode(encoded);
  if (text.length > maxLength) {
    throw new CprmvError('PATH_TOO_LONG', `The path has ${text.length} characters; the limit is ${maxLength}.`);
  }
  if (encoded.endsWith('/')) throw new CprmvError('NOT_FOUND', 'A path does not end in a slash.');
  const segments = encoded.split('/');
  // As in an IRI, with nothing to decode or to split further.
  if (delimiter === ',' && !/[%,]/.test(encoded)) return fromPieces(segments, text, delimiter);
  const [first = '', ...rest] = segments;
  const set = decode(first);
  if ((set.includes(delimiter) || set.includes('/')) && !isSetId?.(set)) return parsePath(text, delimiter);
  const pieces = rest.flatMap((segment) => segment.split(delimiter === ',' ? ',' : '/')).map(decode);
  return fromPieces(
    [set, ...pieces.flatMap((piece) => piece.split(delimiter === ',' ? ', ' : delimiter))],
    text,
    delimiter,
  );
}
