import type { TypeTable } from './field-type.js';
import { anyOf, capture, choice, digits, optional, sequence, type Grammar } from './grammar.js';
import { HALF_OF_DAY, LONG_MONTH, moment, SHORT_MONTH, SHORT_WEEKDAY } from './moment.js';

// The text has single spaces by the time it is searched, so one space stands for any white space.

const YEAR = capture('year', digits(4, 4));
const DAY = capture('day', digits(1, 2));
const MONTH_NAME = choice(SHORT_MONTH, LONG_MONTH);
const MONTH = choice(capture('month', digits(1, 2)), MONTH_NAME);
const MARK = anyOf('-/');

const HOUR_MINUTE = sequence(capture('hour', digits(1, 2)), ':', capture('minute', digits(1, 2)));
const SECOND = sequence(':', capture('second', digits(1, 2)));
const CLOCK = sequence(HOUR_MINUTE, optional(SECOND, optional('.', capture('fraction', digits(1)))));

function offset(fewestHourDigits: number): Grammar {
  return sequence(
    capture('zoneSign', anyOf('+-')),
    capture('zoneHour', digits(fewestHourDigits, 2)),
    optional(':'),
    capture('zoneMinute', digits(2, 2)),
  );
}

const ZONE = sequence(' ', offset(1));
const AFTER_CLOCK = sequence(optional(' ', HALF_OF_DAY), optional(ZONE));
const AFTER_DATE = sequence(optional(' ', CLOCK), AFTER_CLOCK);

const ISO = sequence(
  sequence(YEAR, '-', capture('month', digits(2, 2)), '-', capture('day', digits(2, 2))),
  optional(anyOf(' T'), CLOCK),
  optional(choice(capture('utc', 'Z'), sequence(optional(' '), offset(2)))),
);
const MAIL = sequence(optional(SHORT_WEEKDAY, ', '), DAY, ' ', SHORT_MONTH, ' ', YEAR, ' ', CLOCK, ZONE);
const SYSLOG = sequence(SHORT_MONTH, ' ', capture('day', digits(1)), ' ', optional(HOUR_MINUTE, SECOND));

export const TIME_TYPES: TypeTable = {
  ti: () => moment(ISO, 'both'),
  te: () => moment(MAIL, 'both'),
  tg: () => moment(sequence(DAY, MARK, MONTH, MARK, YEAR, AFTER_DATE), 'both'),
  ta: () => moment(sequence(MONTH, MARK, DAY, MARK, YEAR, AFTER_DATE), 'both'),
  tc: () => moment(sequence(SHORT_WEEKDAY, ' ', SHORT_MONTH, ' ', DAY, ' ', CLOCK, ' ', YEAR), 'both'),
  th: () => moment(sequence(DAY, MARK, SHORT_MONTH, MARK, YEAR, ':', CLOCK, ZONE), 'both'),
  ts: () => moment(SYSLOG, 'both'),
  tt: () => moment(sequence(CLOCK, AFTER_CLOCK), 'time'),
};
