import { SourceError } from '../../model/errors.js';
import { isIncludedAs, isWithin } from '../formex/piece.js';
import type { Piece, SourceFile } from '../reader.js';
import type { XmlElement } from './element.js';
import { readFile, readHeader, readIncluded, settle, type Reading, type XmlFile } from './file.js';

/** Reads an act and its annexes, given in order, as one tree. Without an act, the first file is an annex too. */
export async function readPublication(main: SourceFile, annexes: SourceFile[], reading: Reading): Promise<XmlFile> {
  const includedAs = annexes.length > 0 ? await setAsideIncluded(main, annexes, reading) : undefined;
  const first = await readFile(main.bytes, reading);
  const files = first.piece?.isAnnex ? [first] : [];
  const top: XmlElement = first.piece?.isAnnex ? { ...first.top, children: [] } : first.top;
  const read = async (annex: SourceFile): Promise<number> =>
    files.push(await naming(annex, readFile(annex.bytes, reading)));

  for (const annex of annexes) if (!includedAs?.has(annex)) await read(annex);
  // A file that is listed as included, but has no place in the text, is an annex after all.
  for (const [annex, name] of includedAs ?? []) if (reading.included.delete(name)) await read(annex);

  for (const [at, file] of files.entries()) {
    const around = files.findLast((other, before) => before < at && isWithin(file.piece, other.piece));
    (around?.top ?? top).children.push(file.top);
  }
  for (const file of files.toReversed()) settle(file.top, reading);
  return { ...first, top };
}

/** Parses the files that others include, and gives the name by which each is included. */
async function setAsideIncluded(
  main: SourceFile,
  annexes: SourceFile[],
  reading: Reading,
): Promise<Map<SourceFile, string>> {
  const pieceOf = async ({ bytes }: SourceFile): Promise<Piece | undefined> =>
    (await readHeader(reading.dialect, bytes, true, reading.limits))?.piece;
  const pieces = new Map([[main, await pieceOf(main)]]);
  for (const annex of annexes) pieces.set(annex, await naming(annex, pieceOf(annex)));

  const includedAs = new Map<SourceFile, string>();
  for (const name of new Set([...pieces.values()].flatMap((piece) => piece?.includes ?? []))) {
    const annex = annexes.find((one) => !includedAs.has(one) && isIncludedAs(name, one.name, pieces.get(one)));
    if (!annex) continue;
    includedAs.set(annex, name);
    reading.included.set(name, await naming(annex, readIncluded(annex.bytes, reading)));
  }
  return includedAs;
}

/** A fault is reported for the act's file, so one in an annex must say where it is. */
async function naming<T>({ name }: SourceFile, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const { line } = error.position;
    throw new SourceError(`Its annex ${name} is damaged${line ? ` at line ${line}` : ''}. ${error.message}`);
  }
}
