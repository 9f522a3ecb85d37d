import { basename } from 'node:path';
import { SourceError } from '../model/errors.js';
import { isOfficial, versionOfId } from '../model/set-id.js';
import { pieceOfDamaged } from '../readers/formex/piece.js';
import type { ReadContext, Reader, SourceFile, Survey } from '../readers/reader.js';
import { readerFor } from '../readers/readers.js';
import { checkSize, readEnds, readWhole, type DataFile, type Ends } from '../sources/folders.js';
import { findingOf, type Finding, type Source } from './entry.js';

export interface SurveyedFile extends Source, Survey {
  reader: Reader | undefined;
  size: number;
  /** Nothing is left to find by reading it in full. */
  checked: boolean;
  /** Its last bytes are not those of a whole file. */
  suspect: boolean;
  problem?: Finding | undefined;
}

const HEAD_BYTES = 16 * 1024;
// Enough to get past a licence or a DTD at the top of a file.
const PROLOG_BYTES = 128 * 1024;
const TAIL_BYTES = 256;

/** Finds what a file holds from as few of its bytes as will do. Nothing for a file that has other business there. */
export function surveyFile(file: DataFile, context: ReadContext): Promise<SurveyedFile | undefined> {
  const source = { name: file.name, bytes: () => readWhole(file, context.limits.sourceBytes) };
  return surveySource(source, (headBytes) => readEnds(file, headBytes), context);
}

/** The same for a file in memory. */
export function surveyBytes({ name, bytes }: SourceFile, context: ReadContext): Promise<SurveyedFile | undefined> {
  const ends = (headBytes: number): Ends => ({
    head: bytes.subarray(0, headBytes),
    tail: bytes.subarray(-TAIL_BYTES),
    size: bytes.length,
  });
  return surveySource({ name, bytes: () => Promise.resolve(bytes) }, ends, context);
}

async function surveySource(
  { name, bytes }: Source,
  ends: (headBytes: number) => Ends,
  context: ReadContext,
): Promise<SurveyedFile | undefined> {
  const limit = context.limits.sourceBytes;
  const found: SurveyedFile = {
    name,
    bytes,
    reader: undefined,
    headers: [],
    size: 0,
    checked: false,
    suspect: false,
  };
  let start: Buffer | undefined;
  try {
    const { head, tail, size } = ends(HEAD_BYTES);
    start = head;
    const reader = readerFor({ name, bytes: head }, () => ends(PROLOG_BYTES).head);
    if (!reader) return undefined;
    found.reader = reader;
    let survey = await reader.survey({ name, bytes: head }, head.length === size, context);
    // A file that turns out too large or damaged keeps the id that its start gave.
    if (survey) found.headers = survey.headers;
    if (!survey || survey.provisional)
      survey = await reader.survey({ name, bytes: await found.bytes() }, true, context);
    if (!survey) throw new SourceError('The file holds nothing.');
    Object.assign(found, survey, { size, checked: !reader.endsWell, suspect: reader.endsWell?.(tail) === false });
    checkSize(size, limit);
  } catch (error) {
    found.problem = findingOf(name, error);
    if (found.headers.length === 0) found.headers = headersByName(name);
    found.piece ??= start && pieceOfDamaged(start);
  }
  return found;
}

/** A ruined file with the name of a version keeps that version's place, or an older text would answer for it. */
function headersByName(name: string): Survey['headers'] {
  const id = basename(name).replace(/\.\w+$/, '');
  const { work, date, index } = versionOfId(id);
  return isOfficial(work) && index !== undefined ? [{ id: work + id.slice(work.length), validFrom: date }] : [];
}

/** Reads a file in full, to find what its first bytes do not show. */
export async function checkFile(file: SurveyedFile, context: ReadContext): Promise<void> {
  try {
    const source = { name: file.name, bytes: await file.bytes() };
    for (const header of file.headers) await file.reader?.read([source], header.id, header, context);
  } catch (error) {
    file.problem = findingOf(file.name, error);
  }
  file.checked = true;
}
