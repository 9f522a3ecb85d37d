import type { FieldType } from './field-type.js';
import { anyOf, capture, digits, optional, sequence, type Grammar } from './grammar.js';
import { HALF_OF_DAY, LONG_MONTH, LONG_WEEKDAY, moment, SHORT_MONTH, SHORT_WEEKDAY } from './moment.js';
import { invalidPattern, type Spec } from './syntax.js';

const DATE_DIRECTIVES: Partial<Record<string, Grammar>> = {
  '%Y': capture('year', digits(4, 4)),
  '%y': capture('shortYear', digits(2, 2)),
  '%m': capture('month', digits(1, 2)),
  '%B': LONG_MONTH,
  '%b': SHORT_MONTH,
  '%d': capture('day', digits(1, 2)),
  '%j': capture('dayOfYear', digits(1, 3)),
  '%U': capture('sundayWeek', digits(1, 2)),
  '%W': capture('mondayWeek', digits(1, 2)),
  '%A': LONG_WEEKDAY,
  '%a': SHORT_WEEKDAY,
  '%w': capture('weekday', anyOf('0123456')),
};

const TIME_DIRECTIVES: Partial<Record<string, Grammar>> = {
  '%H': capture('hour24', digits(1, 2)),
  '%I': capture('hour12', digits(1, 2)),
  '%p': HALF_OF_DAY,
  '%M': capture('minute', digits(2, 2)),
  '%S': capture('second', digits(2, 2)),
  '%f': capture('fraction', digits(1, 6)),
  '%z': sequence(
    capture('zoneSign', anyOf('+-')),
    capture('zoneHour', digits(2, 2)),
    ...['zoneMinute', 'zoneSecond'].map((label) => optional(optional(':'), capture(label, digits(2, 2)))),
  ),
};

/** The type for a layout such as `%d-%m-%Y`; undefined if it has no directive. */
export function strftimeType({ type, typePosition }: Spec): FieldType | undefined {
  const items: (Grammar | string)[] = [];
  const used = new Set<string>();
  let position = typePosition;
  for (const [piece] of type.matchAll(/%.?|[^%]+/gsu)) {
    const directive = piece.startsWith('%') && piece !== '%%';
    const item = directive ? (DATE_DIRECTIVES[piece] ?? TIME_DIRECTIVES[piece]) : piece.replace('%%', '%');
    if (item === undefined) throw invalidPattern(`"${piece}" is not a date or time directive`, position);
    if (used.has(piece)) throw invalidPattern(`"${piece}" occurs twice in one field`, position);
    if (directive) used.add(piece);
    items.push(item);
    position += [...piece].length;
  }
  if (used.size === 0) return undefined;
  const hasDate = [...used].some((piece) => piece in DATE_DIRECTIVES);
  const hasTime = [...used].some((piece) => piece in TIME_DIRECTIVES);
  return moment(sequence(...items), hasDate && hasTime ? 'both' : hasDate ? 'date' : 'time');
}
