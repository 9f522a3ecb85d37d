import { isNumber, scaleOf, type FeelNumber } from './numbers.js';
import { allowCharacters, asOperaton, spendOnText } from './run.js';
import { formatTemporal } from './temporal-text.js';
import { isContext, type FeelValue } from './values.js';

export function joined<T>(items: readonly T[], write: (item: T) => string, separator: string): string {
  let length = 0;
  const parts = items.map((item) => {
    const part = write(item);
    spendOnText(part);
    allowCharacters((length += part.length + separator.length));
    return part;
  });
  return parts.join(separator);
}

function javaNumber(value: FeelNumber): string {
  const scale = scaleOf(value);
  if (value.isZero() && scale < 0) return `0E+${-scale}`;
  return scale < 0 || value.e < -6
    ? value.toExponential(Math.max(0, value.e + scale)).toUpperCase()
    : value.toFixed(scale);
}

/** A value as FEEL writes it, with strings in quotes. */
export function format(value: FeelValue): string {
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  if (isNumber(value)) return asOperaton() ? javaNumber(value) : value.toFixed();
  if (Array.isArray(value)) return `[${joined(value, format, ', ')}]`;
  if (isContext(value)) {
    const colon = asOperaton() ? ':' : ': ';
    return `{${joined([...value], ([key, item]) => key + colon + format(item), ', ')}}`;
  }
  if (value.kind === 'function') return `function(${value.parameters?.join(', ') ?? '...'})`;
  if (value.kind !== 'range') return formatTemporal(value);
  if (value.operator) return `${value.operator} ${format(value.start ?? value.end)}`;
  return `${value.startIncluded ? '[' : '('}${format(value.start)}..${format(value.end)}${value.endIncluded ? ']' : ')'}`;
}

/** For a message. */
export function brief(value: FeelValue): string {
  const text = format(value);
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}
