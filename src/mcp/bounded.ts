/** An answer has at most this many characters, about 6,000 tokens. */
export const MOST_CHARACTERS = 24_000;

const STEPS: [items: number, characters: number][] = [
  [200, 16_000],
  [100, 2000],
  [50, 1000],
  [20, 500],
  [10, 300],
  [5, 200],
  [2, 100],
  [1, 50],
];

function cut(value: unknown, items: number, characters: number): unknown {
  if (typeof value === 'string') {
    // A part of an IRI would be another IRI.
    const isWhole = value.length <= characters || (value.length <= 2000 && /^https?:\S+$/.test(value));
    return isWhole ? value : `${value.slice(0, characters)}… [${value.length - characters} characters left out]`;
  }
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    const kept = value.slice(0, items).map((one) => cut(one, items, characters));
    return value.length > items ? [...kept, `… [${value.length - items} items left out]`] : kept;
  }
  return Object.fromEntries(
    Object.entries(value)
      .slice(0, Math.max(items, 20))
      .map(([name, one]) => [name, cut(one, items, characters)]),
  );
}

/** As JSON. What is too long is cut, and says so: a reader must not take a part of a rule for the whole. */
export function bounded(answer: object): string {
  const whole = JSON.stringify(answer);
  if (whole.length <= MOST_CHARACTERS) return whole;
  const truncated = 'This answer is incomplete. Ask for a smaller part.';
  for (const [items, characters] of STEPS) {
    const text = JSON.stringify({ truncated, ...(cut(answer, items, characters) as object) });
    if (text.length <= MOST_CHARACTERS) return text;
  }
  return JSON.stringify({ truncated });
}
