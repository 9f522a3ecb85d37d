import { IANAZone, SystemZone, type Zone as LuxonZone } from 'luxon';
import { spend } from './run.js';

export const SECOND = 1_000_000_000n;
export const DAY = 86_400n * SECOND;

const DAY_MILLISECONDS = 86_400_000;
/** The calendar repeats every 400 years. FEEL has years of nine digits, which neither `Date` nor luxon holds. */
const CYCLE_DAYS = 146_097;
const MAX_YEAR = 999_999_999;

export class FeelDate {
  readonly kind = 'date';

  private constructor(
    readonly year: number,
    readonly month: number,
    readonly day: number,
    /** Days since 1970-01-01. */
    readonly epochDay: number,
  ) {}

  static of(year: number, month: number, day: number): FeelDate | null {
    if (!(Math.abs(year) <= MAX_YEAR) || month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month))
      return null;
    const cycles = Math.floor((year - 2000) / 400);
    const epochDay = Date.UTC(year - cycles * 400, month - 1, day) / DAY_MILLISECONDS + cycles * CYCLE_DAYS;
    return new FeelDate(year, month, day, epochDay);
  }

  static ofEpochDay(epochDay: number): FeelDate | null {
    const cycles = Math.floor(epochDay / CYCLE_DAYS);
    const date = new Date((epochDay - cycles * CYCLE_DAYS) * DAY_MILLISECONDS);
    return FeelDate.of(date.getUTCFullYear() + cycles * 400, date.getUTCMonth() + 1, date.getUTCDate());
  }

  /** Monday is 1. */
  get weekday(): number {
    return ((((this.epochDay + 3) % 7) + 7) % 7) + 1;
  }

  /** A day that the month lacks becomes its last day. */
  plusMonths(months: number): FeelDate | null {
    const total = this.year * 12 + this.month - 1 + months;
    const year = Math.floor(total / 12);
    const month = total - year * 12 + 1;
    return FeelDate.of(year, month, Math.min(this.day, daysInMonth(year, month)));
  }
}

export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** An offset in seconds, the name of an IANA zone, or nothing for local time. */
export type Zone = number | string | undefined;

export class FeelTime {
  readonly kind = 'time';

  constructor(
    /** Nanoseconds since midnight. */
    readonly nanos: bigint,
    readonly zone: Zone,
  ) {}
}

export class FeelDateTime {
  readonly kind = 'date and time';

  constructor(
    readonly date: FeelDate,
    readonly time: FeelTime,
    /** Tells apart the two hours with one name when the clock goes back. */
    private knownOffset?: number,
  ) {}

  /** The wall clock, in nanoseconds since 1970. */
  get local(): bigint {
    return BigInt(this.date.epochDay) * DAY + this.time.nanos;
  }

  /** In seconds; 0 for local time. */
  get offset(): number {
    const { zone = 0 } = this.time;
    return typeof zone === 'number'
      ? zone
      : (this.knownOffset ??= offsetOfWallClock(IANAZone.create(zone), this.local));
  }

  get instant(): bigint {
    return this.local - BigInt(this.offset) * SECOND;
  }

  static at(instant: bigint, zone: Zone): FeelDateTime | null {
    const offset = typeof zone === 'string' ? offsetAt(IANAZone.create(zone), instant) : (zone ?? 0);
    const local = instant + BigInt(offset) * SECOND;
    const nanos = timeOfDay(local);
    const date = FeelDate.ofEpochDay(Number((local - nanos) / DAY));
    return date && new FeelDateTime(date, new FeelTime(nanos, zone), offset);
  }
}

export class DaysDuration {
  readonly kind = 'days and time duration';

  private constructor(readonly nanos: bigint) {}

  static of(nanos: bigint): DaysDuration | null {
    return (nanos < 0n ? -nanos : nanos) < 2n ** 63n * SECOND ? new DaysDuration(nanos) : null;
  }
}

export class MonthsDuration {
  readonly kind = 'years and months duration';

  private constructor(readonly months: number) {}

  static of(months: number): MonthsDuration | null {
    return Number.isSafeInteger(months) ? new MonthsDuration(months || 0) : null;
  }
}

export type Temporal = FeelDate | FeelTime | FeelDateTime | DaysDuration | MonthsDuration;

export const timeOfDay = (nanos: bigint): bigint => ((nanos % DAY) + DAY) % DAY;
export const midnight = (date: FeelDate, zone?: Zone): FeelDateTime => new FeelDateTime(date, new FeelTime(0n, zone));
export const instantOf = (date: Date): bigint => BigInt(date.getTime()) * 1_000_000n;

const zones = new Set<string>();

export function isZone(name: string): boolean {
  if (zones.has(name.toLowerCase())) return true;
  spend(500);
  return IANAZone.isValidZone(name) && Boolean(zones.add(name.toLowerCase()));
}

function offsetAt(zone: LuxonZone, instant: bigint): number {
  spend(50);
  // Before the year 100 and after 9999 the rules of those years hold.
  const milliseconds = Math.min(Math.max(Number(instant / 1_000_000n), -59e12), 253e12);
  return Math.round(zone.offset(milliseconds) * 60);
}

/** As in Java: an hour that occurs twice is the first, and one that is skipped has the offset of before. */
function offsetOfWallClock(zone: LuxonZone, local: bigint): number {
  const [before, after] = [offsetAt(zone, local - DAY), offsetAt(zone, local + DAY)];
  const fits = (offset: number): boolean => offsetAt(zone, local - BigInt(offset) * SECOND) === offset;
  return before === after || fits(before) || !fits(after) ? before : after;
}

/** In the zone of this process, which `TZ` sets. */
export const systemOffsetAt = (instant: bigint): number => offsetAt(SystemZone.instance, instant);
export const systemOffsetOf = ({ local }: FeelDateTime): number => offsetOfWallClock(SystemZone.instance, local);

export function systemWallClock(instant: bigint): FeelDateTime | null {
  return FeelDateTime.at(instant + BigInt(systemOffsetAt(instant)) * SECOND, undefined);
}
