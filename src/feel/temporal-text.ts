import { asOperaton, isStandard } from './run.js';
import {
  DAY,
  DaysDuration,
  FeelDate,
  FeelDateTime,
  FeelTime,
  isZone,
  midnight,
  MonthsDuration,
  SECOND,
  type Temporal,
  type Zone,
} from './temporal.js';

const DATE = /^(-?(?:\d{4}|[1-9]\d{4,8}))-(\d\d)-(\d\d)$/;
const TIME =
  /^(\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?(?:([zZ])|([+-])(\d\d):(\d\d)(?::(\d\d))?)?(?:@([\w/+-]{1,60})|\[([\w/+-]{1,60})\])?$/;
const MONTHS = /^(-?)P(?=\d)(?:(\d{1,15})Y)?(?:(\d{1,15})M)?$/;
const DAYS = /^(-?)P(?=.)(?:(\d{1,20})D)?(?:T(?=.)(?:(\d{1,20})H)?(?:(\d{1,20})M)?(?:(\d{1,20})(?:\.(\d{0,9}))?S)?)?$/;

export const MAX_OFFSET = 18 * 3600;

const nanosOf = (fraction = ''): bigint => BigInt(fraction.padEnd(9, '0'));
const secondsOf = (hours = '0', minutes = '0', seconds = '0'): number => +hours * 3600 + +minutes * 60 + +seconds;

export function parseDate(text: string): FeelDate | null {
  const match = DATE.exec(text);
  return match && FeelDate.of(Number(match[1]), Number(match[2]), Number(match[3]));
}

/** May give 24:00:00. */
function parseClock(text: string): FeelTime | null {
  const match = TIME.exec(text);
  if (!match) return null;
  const [, hours, minutes, seconds, fraction, utc, sign, ...rest] = match;
  const [offsetHours, offsetMinutes, offsetSeconds, name, javaName] = rest;
  if (isStandard() && (seconds === undefined || javaName)) return null;
  if ([minutes, seconds, offsetMinutes, offsetSeconds].some((part) => Number(part) > 59)) return null;
  const nanos = BigInt(secondsOf(hours, minutes, seconds)) * SECOND + nanosOf(fraction);
  const offset = secondsOf(offsetHours, offsetMinutes, offsetSeconds);
  if (nanos > DAY || offset > MAX_OFFSET || (name && (utc ?? sign))) return null;
  const zone = name ?? javaName;
  if (zone) return isZone(zone) ? new FeelTime(nanos, zone) : null;
  return new FeelTime(nanos, (utc ?? sign) ? (sign === '-' ? 0 - offset : offset) : undefined);
}

export function parseTime(text: string): FeelTime | null {
  const time = parseClock(isStandard() ? text : text.replace(/^T/, ''));
  return time && new FeelTime(time.nanos % DAY, time.zone);
}

export function parseDateTime(text: string): FeelDateTime | null {
  const split = text.indexOf('T');
  const date = parseDate(split < 0 ? text : text.slice(0, split));
  if (!date || split < 0) return date && midnight(date);
  const time = parseClock(text.slice(split + 1));
  if (time?.nanos !== DAY) return time && new FeelDateTime(date, time);
  if (asOperaton()) return null;
  const next = FeelDate.ofEpochDay(date.epochDay + 1);
  return next && midnight(next, time.zone);
}

export function parseDuration(text: string): DaysDuration | MonthsDuration | null {
  const months = MONTHS.exec(text);
  if (months) return MonthsDuration.of((months[1] ? -1 : 1) * (Number(months[2] ?? 0) * 12 + Number(months[3] ?? 0)));
  const match = DAYS.exec(text);
  if (!match) return null;
  const [, sign, days = 0, hours = 0, minutes = 0, seconds = 0, fraction] = match;
  const whole = ((BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes)) * 60n + BigInt(seconds);
  return DaysDuration.of((sign ? -1n : 1n) * (whole * SECOND + nanosOf(fraction)));
}

export function parseTemporal(text: string): Temporal | null {
  return parseDate(text) ?? parseDuration(text) ?? parseDateTime(text) ?? parseTime(text);
}

const padded = (value: number, length = 2): string => String(value).padStart(length, '0');
const clock = (seconds: number): string =>
  [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60].map((part) => padded(part)).join(':');
const fractionOf = (nanos: bigint): string => `.${padded(Number(nanos % SECOND), 9)}`.replace(/\.?0*$/, '');
const unit = (count: number | bigint, letter: string): string => (count ? `${count}${letter}` : '');

export function formatZone(zone: Zone): string {
  if (typeof zone !== 'number') return zone ? `@${zone}` : '';
  return zone ? `${zone < 0 ? '-' : '+'}${clock(Math.abs(zone)).replace(/:00$/, '')}` : 'Z';
}

export function formatTemporal(value: Temporal): string {
  switch (value.kind) {
    case 'date':
      return `${value.year < 0 ? '-' : ''}${padded(Math.abs(value.year), 4)}-${padded(value.month)}-${padded(value.day)}`;
    case 'time':
      return clock(Number(value.nanos / SECOND)) + fractionOf(value.nanos) + formatZone(value.zone);
    case 'date and time':
      return `${formatTemporal(value.date)}T${formatTemporal(value.time)}`;
    case 'years and months duration': {
      const months = Math.abs(value.months);
      if (!months) return asOperaton() ? 'P0Y' : 'P0M';
      return `${value.months < 0 ? '-' : ''}P${unit(Math.floor(months / 12), 'Y')}${unit(months % 12, 'M')}`;
    }
    case 'days and time duration': {
      const nanos = value.nanos < 0n ? -value.nanos : value.nanos;
      if (!nanos) return asOperaton() ? 'P0D' : 'PT0S';
      const seconds = (nanos % DAY) / SECOND;
      const last = nanos % (60n * SECOND) ? `${seconds % 60n}${fractionOf(nanos)}S` : '';
      const time = unit(seconds / 3600n, 'H') + unit((seconds / 60n) % 60n, 'M') + last;
      return `${value.nanos < 0n ? '-' : ''}P${unit(nanos / DAY, 'D')}${time && `T${time}`}`;
    }
  }
}
