const AMSTERDAM = new Intl.DateTimeFormat('en-CA', {
  timeZone: 'Europe/Amsterdam',
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
});

/** The date on which Dutch law stands at a moment, as `YYYY-MM-DD`. */
export function dateInAmsterdam(moment: Date): string {
  const parts = Object.fromEntries(AMSTERDAM.formatToParts(moment).map(({ type, value }) => [type, value]));
  return `${parts.year}-${parts.month}-${parts.day}`;
}

export function isIsoDate(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const time = Date.parse(text);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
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
  return new Date(Date.parse(date) + 24 * 3600_000).toISOString().slice(0, 10);
}
