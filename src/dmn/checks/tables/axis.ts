import type { Constant, Kind } from '../facts/constant.js';
import { partsOf, type Condition } from './condition.js';
import { matchOf, type Match } from './match.js';
import type { Origin } from './origin.js';
import { anyOf, both, either, holds, NONE, span, type Ranges } from './ranges.js';
import { scaleOf, type Scale } from './scale.js';

/** What the columns on one expression say. */
export interface Columns {
  label: string;
  declared: Kind | undefined;
  whole: boolean;
  origin: Origin;
  allowed: Condition[];
  /** One for each row. */
  cells: Condition[];
}

/** One value that the rules of a table test. */
export interface Axis {
  label: string;
  scale: Scale;
  roots: Set<string>;
  cells: Match[];
  /** All that the value might be. */
  possible: Ranges;
  /** What an example may use. */
  shown: Ranges;
  /** What the table is meant to answer for. */
  expected: Ranges;
  /** All of `shown` is known to occur. */
  certain: boolean;
  /** The caller sends the value as it is. */
  given: boolean;
  undecided: boolean;
}

type Compared = Condition & { is: 'compared' };

function kindOf(declared: Kind | undefined, compared: Compared[], ofDate: boolean, listed: Constant[]): Kind {
  const first = compared[0]?.constant.kind ?? listed[0]?.kind;
  if (ofDate) return 'date';
  // Operaton's `date` is a date and time.
  return declared === 'date' && first === 'date and time' ? first : (declared ?? first ?? 'string');
}

/** Of a computed value that may be whole and bounded, only what lies among the constants is expected. */
function innerPieces({ pieces }: Scale): Ranges {
  const [first, last] = [pieces.findIndex((one) => one.written), pieces.findLastIndex((one) => one.written)];
  const likely = pieces.map(({ sample, written }, at) =>
    written || (at > first && at < last && typeof sample === 'object' && sample.isInteger()) ? span(at, at + 1) : NONE,
  );
  return anyOf(likely);
}

export function axisOf({ label, declared, whole, origin: { roots, reach }, allowed, cells }: Columns): Axis {
  const parts = [...new Set([...cells, ...allowed])].flatMap(partsOf);
  const compared = parts.filter((one) => one.is === 'compared');
  const ofDate = compared.some((one) => one.ofDate);
  const listed = Array.isArray(reach) ? reach : [];
  const kind = kindOf(declared, compared, ofDate, listed);
  const constants = [...compared.map(({ constant }) => constant), ...listed].filter((one) => one.kind === kind);
  const ordered = compared.some(({ operator }) => operator !== '=');
  const scale = scaleOf(
    kind,
    constants.map(({ value }) => value),
    { whole, ordered },
  );
  const matches = new Map([...new Set([...cells, ...allowed])].map((one) => [one, matchOf(one, { scale, ofDate })]));
  const matched = (one: Condition): Match => matches.get(one) as Match;

  const end = scale.pieces.length - 1;
  const nothing = span(end, end + 1);
  const isListed = Array.isArray(reach) && listed.every((one) => one.kind === kind);
  const values = isListed ? anyOf(listed.map(({ value }) => span(...scale.edgesOf(value)))) : span(0, end);
  const within = (side: keyof Match): Ranges => allowed.map((one) => matched(one)[side]).reduce(both, values);
  const [given, real] = [reach === 'given', within('sure')];
  const certain = given || reach === 'free' || isListed;
  // Null can always be sent, but only a table that names it is meant to answer for it.
  const namesNull = given && parts.some(({ is }) => is === 'null');
  const nullAllowed = allowed.every((one) => holds(matched(one).sure, nothing));
  const shown = given && nullAllowed ? either(real, nothing) : real;
  return {
    label,
    scale,
    roots,
    cells: cells.map(matched),
    possible: either(within('maybe'), nothing),
    shown,
    expected: namesNull ? shown : certain || allowed.length > 0 ? real : both(real, innerPieces(scale)),
    certain,
    given,
    undecided: [...matches.values()].some(({ sure, maybe }) => !holds(either(sure, nothing), maybe)),
  };
}
