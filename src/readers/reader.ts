import type { Position } from '../model/errors.js';
import type { Limits } from '../model/limits.js';
import type { RuleSet, SetHeader } from '../model/rule-set.js';

export interface SourceFile {
  /** The path inside its data folder, with forward slashes. */
  name: string;
  bytes: Buffer;
}

export interface ReadContext {
  base: string;
  limits: Limits;
}

export interface Warning extends Position {
  message: string;
}

/** The place of a file in a publication that comes as several: an act, its annexes and what they include. */
export interface Piece {
  /** The name that all its files share. */
  publication: string;
  /** `0001` for an act and `0001.0002` for its second annex; empty if unknown. */
  sequence: string;
  /** The page on which it starts and its place there, as they end the official name of the file. */
  page: string;
  isAnnex: boolean;
  /** The official names of the files whose text belongs inside this one. */
  includes: readonly string[];
}

/** What a file holds, found without keeping its rules. */
export interface Survey {
  headers: SetHeader[];
  /** The IRIs that an RDF file describes, each with the id of the rule set in which it is a rule. */
  subjects?: Map<string, string | undefined>;
  warnings?: Warning[];
  piece?: Piece | undefined;
  /** The headers stand, but the rest of the file may add to them. */
  provisional?: boolean | undefined;
}

export interface Reader {
  mediaType: string;
  /**
   * Says what the file holds. `whole` tells whether `file` has all its bytes or only the first ones;
   * the answer `undefined` asks for more.
   */
  survey(file: SourceFile, whole: boolean, context: ReadContext): Promise<Survey | undefined>;
  /** For a reader whose survey stops early: whether these can be the last bytes of a whole file. */
  endsWell?(tail: Buffer): boolean;
  /** Reads the set that the files call `id`, and names it as `header` does. */
  read(files: readonly SourceFile[], id: string, header: SetHeader, context: ReadContext): Promise<RuleSet>;
}
