import { isNumber, numberOf } from './numbers.js';
import { asOperaton, spend } from './run.js';
import { DAY, DaysDuration, SECOND, type FeelDate, type FeelTime } from './temporal.js';
import { isContext, type FeelValue } from './values.js';

const HOUR = 3600n * SECOND;
const MINUTE = 60n * SECOND;

function ofDate(date: FeelDate, name: string): FeelValue {
  return name === 'year' || name === 'month' || name === 'day' || name === 'weekday' ? numberOf(date[name]) : null;
}

function secondsOf(nanos: bigint): FeelValue {
  return asOperaton() ? numberOf((nanos % MINUTE) / SECOND) : numberOf(nanos % MINUTE).dividedBy(1e9);
}

function ofTime({ nanos, zone }: FeelTime, name: string, offset = zone): FeelValue {
  if (name === 'hour') return numberOf(nanos / HOUR);
  if (name === 'minute') return numberOf((nanos % HOUR) / MINUTE);
  if (name === 'second') return secondsOf(nanos);
  if (name === 'timezone') return typeof zone === 'string' ? zone : null;
  return name === 'time offset' && typeof offset === 'number' ? DaysDuration.of(BigInt(offset) * SECOND) : null;
}

/** `value.name`. */
export function memberOf(value: FeelValue, name: string): FeelValue {
  spend();
  if (isContext(value)) return value.get(name) ?? null;
  if (Array.isArray(value)) return value.map((item) => memberOf(item, name));
  if (value === null || typeof value !== 'object' || isNumber(value)) return null;
  switch (value.kind) {
    case 'date':
      return ofDate(value, name);
    case 'time':
      return ofTime(value, name);
    case 'date and time':
      return ofDate(value.date, name) ?? ofTime(value.time, name, value.time.zone && value.offset);
    case 'years and months duration':
      if (name === 'years') return numberOf(BigInt(value.months) / 12n);
      return name === 'months' ? numberOf(BigInt(value.months) % 12n) : null;
    case 'days and time duration':
      if (name === 'days') return numberOf(value.nanos / DAY);
      if (name === 'hours') return numberOf((value.nanos % DAY) / HOUR);
      if (name === 'minutes') return numberOf((value.nanos % HOUR) / MINUTE);
      return name === 'seconds' ? secondsOf(value.nanos) : null;
    case 'range':
      if (name === 'start' || name === 'end') return value[name];
      if (name === 'start included') return value.startIncluded;
      return name === 'end included' ? value.endIncluded : null;
    case 'function':
      return null;
  }
}
