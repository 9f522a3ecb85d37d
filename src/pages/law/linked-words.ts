export interface Span {
  start: number;
  end: number;
  iri: string;
}

// `artikel 3` is not the start of `artikel 31`, `artikel 3a` or `artikel 3:4`.
const GOES_ON = /^(?:[\p{L}\d]|[.:]\d)/u;
const IS_WORD = /[\p{L}\d]/u;

/**
 * Where the words of each reference stand in the texts of a rule. Words that occur more or less often than the source
 * links them get no place, as a link on the wrong ones would lead to the wrong rule.
 */
export function placeLinks(texts: readonly string[], links: readonly string[]): Span[][] {
  const targets = new Map<string, string[]>();
  for (let at = 0; at < links.length; at += 2) {
    const [words = '', iri = ''] = [links[at], links[at + 1]];
    if (words && !targets.get(words)?.push(iri)) targets.set(words, [iri]);
  }
  const spans = texts.map((): Span[] => []);
  const free = texts.map((text) => text.replace(/\s/g, ' '));
  for (const [words, iris] of [...targets].sort(([a], [b]) => b.length - a.length)) {
    const found: [text: number, start: number][] = [];
    free.forEach((text, at) => {
      free[at] = text.replaceAll(words, (_, start: number) => {
        const end = start + words.length;
        if (IS_WORD.test(text.charAt(start - 1)) || GOES_ON.test(text.slice(end, end + 2))) return words;
        found.push([at, start]);
        // Shorter words inside these are not a reference of their own.
        return '\0'.repeat(words.length);
      });
    });
    if (found.length !== iris.length) continue;
    found.forEach(([at, start], nth) =>
      spans[at]?.push({ start, end: start + words.length, iri: iris[nth] as string }),
    );
  }
  return spans.map((own) => own.sort((a, b) => a.start - b.start));
}
