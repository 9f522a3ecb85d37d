import { createPacer } from '../model/pace.js';

/** Text, or a function that gives the next pieces once all before it are written. */
export type Piece = string | (() => Piece[]);

const CHUNK_LENGTH = 64 * 1024;

/** Writes pieces in order, without recursion and without holding up other requests. `head` is asked last. */
export async function writePieces(pieces: Piece[], head?: () => string): Promise<Buffer> {
  const stack = pieces.toReversed();
  const chunks: Buffer[] = [];
  const pacer = createPacer();
  let text = '';
  for (let piece = stack.pop(); piece !== undefined; piece = stack.pop()) {
    if (typeof piece !== 'string') {
      const next = piece();
      for (let at = next.length - 1; at >= 0; at--) stack.push(next[at] as Piece);
    } else if ((text += piece).length > CHUNK_LENGTH) {
      chunks.push(Buffer.from(text));
      text = '';
      if (pacer.due()) await pacer.rest();
    }
  }
  const start = head?.() ?? '';
  if (chunks.length === 0) return Buffer.from(start + text);
  return Buffer.concat([Buffer.from(start), ...chunks, Buffer.from(text)]);
}

/** A piece that writes what `next` gives, again and again, until that is nothing. */
export function drain(next: () => Piece[] | undefined): Piece {
  const again = (): Piece[] => {
    const pieces = next();
    return pieces ? [...pieces, again] : [];
  };
  return again;
}

/** A JSON object or array with one member a line. */
export function jsonBlock(brackets: '{}' | '[]', members: Piece[][], indent: string, step: string): Piece[] {
  if (members.length === 0) return [brackets];
  const pieces: Piece[] = [];
  for (const member of members) {
    pieces.push(`${pieces.length === 0 ? brackets[0] : ','}\n${indent}${step}`);
    for (const piece of member) pieces.push(piece);
  }
  pieces.push(`\n${indent}${brackets[1]}`);
  return pieces;
}
