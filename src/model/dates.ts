const AMSTERDAM = new Intl.DateTimeFormat('en-CA', {
  timeZone: 'Europe/Amsterdam',
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
});

const HOUR_MS = 3600_000;
/** Formatting is slow, and the date changes only on a whole hour. */
let last = { hour: NaN, date: '' };

/** The date on which Dutch law stands at a moment, as `YYYY-MM-DD`. */
export function dateInAmsterdam(moment: Date): string {
  const hour = Math.floor(moment.getTime() / HOUR_MS);
  if (hour === last.hour) return last.date;
  const parts = Object.fromEntries(AMSTERDAM.formatToParts(moment).map(({ type, value }) => [type, value]));
  last = { hour, date: `${parts.year}-${parts.month}-${parts.day}` };
  return last.date;
}

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function isIsoDate(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const [year, month, day] = [Number(text.slice(0, 4)), Number(text.slice(5, 7)), Number(text.slice(8))];
  const isLeapDay = month === 2 && day === 29 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return isLeapDay || (day >= 1 && day <= (DAYS_IN_MONTH[month - 1] ?? 0));
}

/** The date that an XML or RDF value starts with, whatever time or zone follows it. */
export function leadingDate(text: string | undefined): string | undefined {
  const date = text?.trim().slice(0, 10);
  return date && isIsoDate(date) ? date : undefined;
}

/** Reads `2025-07-01` and the Dutch `1-7-2025`. */
export function parseDate(text: string): string | undefined {
  const dutch = /^(\d\d?)-(\d\d?)-(\d{4})$/.exec(text);
  const date = dutch ? `${dutch[3]}-${dutch[2]?.padStart(2, '0')}-${dutch[1]?.padStart(2, '0')}` : text;
  return isIsoDate(date) ? date : undefined;
}

export function dayAfter(date: string): string {
  return new Date(Date.parse(date) + 24 * HOUR_MS).toISOString().slice(0, 10);
}
