import { decimalNumeral, exactNumber } from './exact.js';
import { indivisible, matchAt, type FieldType, type Reading } from './field-type.js';

// An amount is read in two steps: take everything that could belong to the number, then ask whether all of that is one
// amount. A single expression for a valid amount would settle for a valid part.

const POWERS = new Map(Object.entries({ duizend: 3, miljoen: 6, mln: 6, miljard: 9, mld: 9, biljoen: 12 }));

const DASH = String.raw`[\p{Pd}−]`;
const CURRENCY = String.raw`(?:\p{Sc}|(?<!\p{L})(?:eur|ƒ))`;
const MARK = String.raw`[.,'’/⁄:·_\p{Pd}−]`;
/** A space that could be a thousands mark: one to three digits that are not cents before it, three after it. */
const GROUP_SPACE = String.raw`(?<=(?<![\d,])\d{1,3}) (?=\d{3}(?!\d))`;

function sticky(...sources: string[]): RegExp {
  return new RegExp(sources.join(''), 'iuy');
}

/** A dash with a space after it is punctuation, not a sign. */
const SIGN = sticky(String.raw`(?:-/- ?|${DASH}|\+)?(?=\d)`);
/** The number began before here: in a word, in other digits, or with what may be a sign (`€ - 12`). */
const BEGAN_EARLIER = sticky(
  String.raw`(?<=[\p{L}\p{N}\p{Cf}.,]|${DASH}|\d${MARK}|${GROUP_SPACE}|(?:-/|−|-/-|${CURRENCY} ?${DASH}) ?|\d[e^]\+?)`,
);
const AFTER_CURRENCY = sticky(`(?<=${CURRENCY} ?)`);
const MINUS_BEFORE_CURRENCY = sticky(`(?<=(?:${DASH}|− |-/- )${CURRENCY} ?)`);
/** In `€ 10-€ 20` the dash may as well be a range. */
const UNCLEAR_MINUS = sticky(String.raw`(?<=(?:[\p{L}\p{N},]|${DASH}|\d )${DASH}${CURRENCY} ?|\d − ${CURRENCY} ?)`);

const NUMBER = sticky(String.raw`\d+(?:(?:${MARK}|${GROUP_SPACE})\d+)*`);
const NO_CENTS = sticky(`[,.](?:${DASH}|=){1,2}`);
const SCALE = sticky(String.raw` (${[...POWERS.keys()].join('|')})(?!\p{L})`);
/** The number goes on: in a word, a fraction, a power, a minus at the end, or a scale that is not known here. */
const GOES_ON = sticky(
  String.raw`[\p{L}\p{N}^]|${DASH}|[.,]{1,2}\d|[., ]?\p{Cf}| \p{No}| \d{1,3}[/⁄]\d`,
  String.raw`| (?:[mb]il[jl]|tril[jl]|duizend|honderd|thousand|tausend|(?:mio|mrd|mille)(?!\p{L}))`,
);

const AMOUNT = /^(0|[1-9]\d*|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?: \d{3})+))(?:,(\d+))?$/;

function readAmount(text: string, start: number): Reading | undefined {
  const sign = matchAt(SIGN, text, start)?.[0];
  if (sign === undefined) return undefined;
  const afterCurrency = matchAt(AFTER_CURRENCY, text, start) !== null;
  if (!afterCurrency && matchAt(BEGAN_EARLIER, text, start)) return undefined;

  const number = matchAt(NUMBER, text, start + sign.length)![0];
  const [, whole, fraction] = AMOUNT.exec(number) ?? [];
  // `lid 2 500` may be two numbers. A currency sign settles that, and so do groups that start with a zero.
  if (whole === undefined || (!afterCurrency && / [1-9]/.test(whole))) return undefined;

  let end = start + sign.length + number.length;
  if (fraction === undefined) end += matchAt(NO_CENTS, text, end)?.[0].length ?? 0;
  const scale = matchAt(SCALE, text, end);
  end += scale?.[0].length ?? 0;
  if (matchAt(GOES_ON, text, end)) return undefined;

  const minusBefore = afterCurrency && matchAt(MINUS_BEFORE_CURRENCY, text, start) !== null;
  if (minusBefore && (sign !== '' || matchAt(UNCLEAR_MINUS, text, start))) return undefined;

  const negative = minusBefore || (sign !== '' && sign !== '+');
  const power = POWERS.get(scale?.[1]?.toLowerCase() ?? '');
  return { value: exactNumber(decimalNumeral(negative, whole.replace(/[. ]/g, ''), fraction, power)), end };
}

/** An amount as Dutch law writes it: `1.347,06`, `1.200,–`, `€ 10 000`, `1,5 miljoen`. */
export const BEDRAG: FieldType = indivisible(readAmount, 60);
