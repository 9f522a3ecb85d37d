import { posix } from 'node:path';
import { isIncludedAs, isWithin, officialName } from '../readers/formex/piece.js';
import type { Piece } from '../readers/reader.js';
import type { Finding } from './entry.js';
import type { SurveyedFile } from './survey.js';

type PieceFile = SurveyedFile & { piece: Piece };
/** The files of one text, in reading order. */
export type Sources = [SurveyedFile, ...SurveyedFile[]];

const isPiece = (file: SurveyedFile): file is PieceFile => file.piece !== undefined;

/** Each file that starts a text, with the annexes that belong to it. Annexes without their act form a text together. */
export function joinAnnexes(files: readonly SurveyedFile[], warn: (warning: Finding) => void): Sources[] {
  const publications = new Map<string, PieceFile[]>();
  for (const file of files.filter(isPiece)) {
    if (!publications.get(file.piece.publication)?.push(file)) publications.set(file.piece.publication, [file]);
  }
  const ruins = files.filter((file) => file.problem && !file.piece && file.headers.length === 0);

  const joined = new Map<SurveyedFile, Sources>();
  for (const pieces of publications.values()) {
    const acts = pieces.filter(({ piece }) => !piece.isAnnex);
    const annexes = pieces.filter(({ piece }) => piece.isAnnex);
    const loose = annexes.filter((annex) => !acts.some((act) => isWithin(annex.piece, act.piece)));
    for (const act of acts) {
      const own = annexes.filter((annex) => isWithin(annex.piece, act.piece));
      const found = inOrder([...own, ...loose], act);
      joined.set(act, [act, ...found, ...ruins.filter((ruin) => isRuinOf(ruin, act, found, publications))]);
      for (const message of gapsIn(act, found)) warn({ file: act.name, message });
    }
    const [first, ...rest] = acts.length === 0 ? inOrder(annexes).filter(({ headers }) => headers.length > 0) : [];
    if (first) {
      joined.set(first, [first, ...rest]);
      const message = `The act of this annex is not here, so its annexes answer as ${first.headers[0]?.id}.`;
      warn({ file: first.name, message });
    }
  }
  return files.flatMap((file) => {
    const sources = file.piece ? joined.get(file) : ([file] as Sources);
    return sources ? [sources] : [];
  });
}

/** One copy of each annex: a sound one if there is any, and of those the one beside the act. */
function inOrder(annexes: readonly PieceFile[], act?: PieceFile): PieceFile[] {
  const folder = act && posix.dirname(act.name);
  const rank = ({ name, problem }: PieceFile): number => (problem ? 2 : 0) + (posix.dirname(name) === folder ? 0 : 1);
  const byPlace = new Map<string, PieceFile>();
  for (const annex of annexes.toSorted((a, b) => rank(a) - rank(b))) {
    const place = annex.piece.sequence || annex.piece.page || posix.basename(annex.name);
    if (!byPlace.has(place)) byPlace.set(place, annex);
  }
  return [...byPlace].sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true })).map(([, annex]) => annex);
}

/** A file too damaged to say what it is may still have the official name of one of the act's annexes. */
function isRuinOf(
  ruin: SurveyedFile,
  act: PieceFile,
  annexes: readonly PieceFile[],
  publications: ReadonlyMap<string, unknown>,
): boolean {
  const named = officialName(ruin.name);
  if (!named || !act.piece.publication.startsWith(`${named.issue}.`) || named.page <= act.piece.page) return false;
  if (annexes.some(({ piece }) => piece.page === named.page)) return false;
  // An issue of the Official Journal can hold many acts; the file belongs to the last that starts before it.
  return ![...publications.keys()].some((name) => {
    const other = officialName(name);
    return other?.issue === named.issue && other.page > act.piece.page && other.page <= named.page;
  });
}

/** What the files themselves show to be missing. */
function* gapsIn(act: PieceFile, annexes: readonly PieceFile[]): Generator<string> {
  for (const name of new Set([act, ...annexes].flatMap(({ piece }) => piece.includes))) {
    const isHere = annexes.some((annex) => isIncludedAs(name, annex.name, annex.piece));
    if (!isHere) yield `It includes ${name}, which is not here.`;
  }
  const sequences = new Set(annexes.map(({ piece }) => piece.sequence));
  for (const sequence of sequences) {
    const [, start, last = '1'] = /^(.+\.)(\d+)$/.exec(sequence) ?? [];
    const before = `${start}${String(Number(last) - 1).padStart(last.length, '0')}`;
    if (Number(last) > 1 && !sequences.has(before)) yield `Its annex with NO.SEQ ${before} is not here.`;
  }
}
