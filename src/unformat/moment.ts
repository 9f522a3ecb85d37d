import { isoDate, pad, utcDate } from './calendar.js';
import type { FieldType, Parts } from './field-type.js';
import { capture, choice, type Grammar } from './grammar.js';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

function shorten(name: string): string {
  return name.slice(0, 3);
}

export const LONG_MONTH: Grammar = capture('month', choice(...MONTHS));
export const SHORT_MONTH: Grammar = capture('month', choice(...MONTHS.map(shorten)));
export const LONG_WEEKDAY: Grammar = capture('weekday', choice(...WEEKDAYS));
export const SHORT_WEEKDAY: Grammar = capture('weekday', choice(...WEEKDAYS.map(shorten)));
export const HALF_OF_DAY: Grammar = capture('half', choice('am', 'pm'));

/** A type whose value is an ISO 8601 date, time or both, put together from the labelled parts of its grammar. */
export function moment(grammar: Grammar, shows: 'date' | 'time' | 'both'): FieldType {
  return {
    grammar,
    convert({ parts }): string | undefined {
      const halves = [...(shows === 'time' ? [] : [dateOf(parts)]), ...(shows === 'date' ? [] : [timeOf(parts)])];
      return halves.includes(undefined) ? undefined : halves.join('T');
    },
  };
}

/** Digits as they are; a name by its place in the list. */
function numberOf(part: string, names: readonly string[], first: number): number {
  if (/^\d/.test(part)) return Number(part);
  const index = names.findIndex((name) => shorten(name) === shorten(part).toUpperCase().toLowerCase());
  return index < 0 ? NaN : index + first;
}

function yearOf({ year, shortYear }: Parts): number {
  if (year !== undefined) return Number(year);
  if (shortYear === undefined) return new Date().getFullYear();
  // The POSIX rule for years of two digits.
  return Number(shortYear) + (Number(shortYear) < 69 ? 2000 : 1900);
}

function dateOf(parts: Parts): string | undefined {
  const year = yearOf(parts);
  const ordinal = parts.dayOfYear === undefined ? dayOfYearByWeek(year, parts) : Number(parts.dayOfYear);
  if (ordinal === undefined) return isoDate(year, numberOf(parts.month ?? '1', MONTHS, 1), Number(parts.day ?? 1));
  const date = utcDate(year, 1, ordinal);
  // The first and last weeks reach into other years; a day of the year must not.
  if (parts.dayOfYear !== undefined && date.getUTCFullYear() !== year) return undefined;
  return isoDate(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
}

/** Week 1 starts on the year's first Sunday or Monday, and week 0 is the week of 1 January. */
function dayOfYearByWeek(year: number, { sundayWeek, mondayWeek, weekday }: Parts): number | undefined {
  const week = Number(mondayWeek ?? sundayWeek ?? -1);
  if (week > 53) return NaN;
  if (week < 0 || weekday === undefined) return undefined;
  const intoWeek = (day: number): number => (mondayWeek === undefined ? day : (day + 6) % 7);
  const newYear = intoWeek(utcDate(year, 1, 1).getUTCDay());
  const weekStart = week === 0 ? -newYear : ((7 - newYear) % 7) + 7 * (week - 1);
  return 1 + weekStart + intoWeek(numberOf(weekday, WEEKDAYS, 0));
}

function hourOf({ hour, hour12, half }: Parts): number {
  const afternoon = half?.toLowerCase() === 'pm' ? 12 : 0;
  if (hour12 !== undefined)
    return Number(hour12) >= 1 && Number(hour12) <= 12 ? (Number(hour12) % 12) + afternoon : NaN;
  const value = Number(hour ?? 0);
  return half !== undefined && value === 12 ? afternoon : value + afternoon;
}

function timeOf(parts: Parts): string | undefined {
  const hour = parts.hour24 === undefined ? hourOf(parts) : Number(parts.hour24);
  const minute = Number(parts.minute ?? 0);
  const second = Number(parts.second ?? 0);
  const zone = zoneOf(parts);
  if (!(hour < 24 && minute < 60 && second < 60) || zone === undefined) return undefined;
  const micro = (parts.fraction ?? '').slice(0, 6).padEnd(6, '0');
  return `${pad(hour)}:${pad(minute)}:${pad(second)}${Number(micro) === 0 ? '' : `.${micro}`}${zone}`;
}

/** Empty if there is no zone; undefined if it is impossible. */
function zoneOf({ utc, zoneSign, zoneHour = '0', zoneMinute = '0', zoneSecond = '0' }: Parts): string | undefined {
  if (utc === undefined && zoneSign === undefined) return '';
  const [hour, minute, second] = [Number(zoneHour), Number(zoneMinute), Number(zoneSecond)];
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  return `${hour + minute + second === 0 ? '+' : zoneSign}${pad(hour)}:${pad(minute)}${second ? `:${pad(second)}` : ''}`;
}
