import { isUtf8 } from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';
import { SourceError } from '../model/errors.js';

const CHUNK_BYTES = 64 * 1024;
/** Who reads the start of a file mostly stops early. */
const HEAD_CHUNK_BYTES = 2048;
const DECLARATION = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']*)["']/;
// What a browser would read as Windows-1252.
const WESTERN = /^(?:(?:windows|cp|x-cp)-?1252|iso[-_]?8859-?1|latin-?1|l1|(?:us-)?ascii)$/i;

/** The encoding that a byte-order mark or the place of zero bytes shows. */
function markedEncoding(bytes: Buffer): string | undefined {
  if (bytes[0] === 0x3c && bytes[1]) return undefined;
  const start = bytes.toString('hex', 0, 4);
  if (/^(?:fffe0000|0000....|..000000)$/.test(start)) return 'utf-32';
  if (/^(?:fffe|..00..00)/.test(start)) return 'utf-16le';
  if (/^(?:feff|00..00)/.test(start)) return 'utf-16be';
  return start.startsWith('efbbbf') ? 'utf-8' : undefined;
}

/** The first characters of a file, good enough to tell what kind of file it is. */
export function peek(bytes: Buffer, length = 8192): string {
  const marked = markedEncoding(bytes);
  const start = bytes.subarray(0, length);
  if (marked === 'utf-32') return start.toString('latin1').replace(/[\0\xfe\xff]/g, '');
  if (marked) return new TextDecoder(marked).decode(start);
  return start.toString('latin1');
}

function withoutCutCharacter(bytes: Buffer): Buffer {
  let end = bytes.length;
  while (end > 0 && (bytes[end - 1] as number) >= 0x80) end--;
  return bytes.subarray(0, end);
}

function encodingOf(bytes: Buffer, whole: boolean): string {
  const marked = markedEncoding(bytes);
  if (marked && marked !== 'utf-8') return marked;
  const declared = marked ?? DECLARATION.exec(peek(bytes, 512))?.[1];
  if (declared && !/^utf-?(?:8|16)/i.test(declared) && !WESTERN.test(declared)) return declared;
  // Editors re-save a file and leave its declaration as it was. Western text is all but never valid UTF-8 by chance.
  if (isUtf8(whole ? bytes : withoutCutCharacter(bytes))) return 'utf-8';
  if (declared && WESTERN.test(declared)) return 'windows-1252';
  refuseUnlessWestern(bytes, marked !== undefined);
  return 'windows-1252';
}

/** Bytes that are not UTF-8 are read as Windows-1252, unless the file shows that they are something else. */
function refuseUnlessWestern(bytes: Buffer, markedUtf8: boolean): void {
  const text = bytes.toString('latin1');
  const lineAt = (index: number): number => text.slice(0, index).split('\n').length;
  if (markedUtf8 || /[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x84][\x80-\xbf]/.test(text)) {
    const line = text.split('\n').findIndex((one) => !isUtf8(Buffer.from(one, 'latin1'))) + 1;
    throw new SourceError('The file is UTF-8 but for a damaged character. Repair it and save it as UTF-8.', { line });
  }
  // Unused in Windows-1252, or (as `‚`, `ˆ`, `Š`, `Ž`) how DOS, Mac and Cyrillic pages spell é, ê, è, ë and €.
  // Four accented letters in a row are a word in another script.
  const foreign = /[\x81\x88\x8d\x8f\x90\x9d]|(?<=[a-z])[\x82\x89\x8a\x8e]|[\xc0-\xff]{4}/.exec(text);
  if (foreign) {
    const message = 'The file is neither UTF-8 nor Windows-1252. Save it as UTF-8.';
    throw new SourceError(message, { line: lineAt(foreign.index) });
  }
}

/** The text of a file in pieces, without a byte-order mark. `whole` is false for just the start of a file. */
export function* decodeChunks(bytes: Buffer, whole = true): Generator<string> {
  const encoding = encodingOf(bytes, whole);
  if (encoding === 'utf-8') {
    const decoder = new StringDecoder('utf8');
    const step = whole ? CHUNK_BYTES : HEAD_CHUNK_BYTES;
    for (let at = markedEncoding(bytes) ? 3 : 0; at < bytes.length; at += step) {
      yield decoder.write(bytes.subarray(at, at + step));
    }
    return;
  }
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Always as a stream: without it, Node 20 reads Windows-1252 as Latin-1 and loses the euro sign.
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      yield decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true });
    }
    if (whole) yield decoder.decode();
  } catch (error) {
    const cause = error instanceof RangeError ? 'an encoding that is not supported' : 'but holds other bytes';
    throw new SourceError(`The file is marked as ${encoding}, ${cause}. Save it as UTF-8.`);
  }
}

export function decodeText(bytes: Buffer): string {
  return [...decodeChunks(bytes)].join('');
}

/** For showing or searching a file that may well be damaged. */
export function roughText(bytes: Buffer): string {
  try {
    return decodeText(bytes);
  } catch {
    return peek(bytes, bytes.length);
  }
}
