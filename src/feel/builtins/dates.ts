import { numberOf, type FeelNumber } from '../numbers.js';
import { asOperaton, currentRun } from '../run.js';
import { MAX_OFFSET, parseDate, parseDateTime, parseDuration, parseTime } from '../temporal-text.js';
import {
  DaysDuration,
  FeelDate,
  FeelDateTime,
  FeelTime,
  instantOf,
  isZone,
  midnight,
  MonthsDuration,
  SECOND,
  systemOffsetAt,
} from '../temporal.js';
import type { FeelValue } from '../values.js';
import {
  day,
  extension,
  form,
  integer,
  moment,
  nullable,
  number,
  single,
  text,
  time,
  whole,
  type Library,
} from './define.js';

const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');

function timeOf(hour: number, minute: number, second: FeelNumber, offset?: DaysDuration): FeelValue {
  if (hour < 0 || hour > 23 || minute < 0 || minute > 59 || second.lessThan(0) || !second.lessThan(60)) return null;
  const zone = offset && Number(offset.nanos / SECOND);
  if (zone !== undefined && Math.abs(zone) > MAX_OFFSET) return null;
  return new FeelTime(BigInt(hour * 3600 + minute * 60) * SECOND + BigInt(second.times(1e9).trunc().toFixed()), zone);
}

/** Whole months, by the dates alone: from 29 February, a year is full on 1 March. */
function monthsBetween(from: FeelDate, to: FeelDate): FeelValue {
  const months = (to.year - from.year) * 12 + to.month - from.month;
  if (months > 0 && to.day < from.day) return MonthsDuration.of(months - 1);
  return MonthsDuration.of(months < 0 && to.day > from.day ? months + 1 : months);
}

const dayOfYear = ({ year, epochDay }: FeelDate): number => epochDay - (FeelDate.of(year, 1, 1)?.epochDay ?? 0) + 1;

/** ISO 8601: a week belongs to the year of its Thursday. */
function weekOfYear({ epochDay, weekday }: FeelDate): FeelValue {
  const thursday = FeelDate.ofEpochDay(epochDay + 4 - weekday);
  return thursday && numberOf(Math.ceil(dayOfYear(thursday) / 7));
}

function now(): FeelDateTime | null {
  const instant = instantOf(currentRun().now);
  return FeelDateTime.at(instant, systemOffsetAt(instant));
}

function inZone(from: FeelDateTime, zone: string): FeelValue {
  const target = parseTime(`00:00:00${zone}`)?.zone ?? (isZone(zone) ? zone : undefined);
  if (target === undefined) return null;
  if (from.time.zone !== undefined) return FeelDateTime.at(from.instant, target);
  return new FeelDateTime(from.date, new FeelTime(from.time.nanos, target));
}

const dateTime = single((value) => value instanceof FeelDateTime);
const offset = nullable(single((value) => value instanceof DaysDuration));

export const DATES: Library = {
  date: [
    form('from', [text], parseDate),
    form('from', [day], (from) => from),
    form('year, month, day', [integer, integer, integer], (year, month, date) => FeelDate.of(year, month, date)),
    form('year, month, day', [whole, whole, whole], (year, month, date) =>
      asOperaton() ? FeelDate.of(year, month, date) : null,
    ),
  ],
  time: [
    form('from', [text], parseTime),
    form('from', [time], (from) => from),
    form('from', [moment], (from) => (from instanceof FeelDate ? midnight(from, 0) : from).time),
    form('hour, minute, second, offset', [integer, integer, number, offset], timeOf),
  ],
  'date and time': [
    form('from', [text], parseDateTime),
    form('from', [moment], (from) => (asOperaton() ? null : from instanceof FeelDate ? midnight(from) : from)),
    form('date, time', [day, time], (date, clock) => new FeelDateTime(date, clock)),
    extension(form('date, timezone', [dateTime, text], inZone)),
  ],
  duration: form('from', [text], parseDuration),
  'years and months duration': form('from, to', [day, day], monthsBetween),
  'day of year': form('date', [day], (date) => numberOf(dayOfYear(date))),
  'day of week': form('date', [day], ({ weekday }) => WEEKDAYS[weekday - 1] ?? null),
  'month of year': form('date', [day], ({ month }) => MONTHS[month - 1] ?? null),
  'week of year': form('date', [day], weekOfYear),
  now: form('', [], now),
  today: form('', [], () => now()?.date ?? null),
};
