import { Output } from '../writers/output.js';

/** Preact escapes `<` in all text, so a mark never comes from a source or a user. */
const MARK = /<!--aside (\d+)-->/;

/** The pieces of a page that is too long to join in one go. */
export interface Aside {
  /** Keeps rendered HTML, and gives the mark that stands for it. */
  put(html: string): string;
  /** The bytes of a page, with each piece in the place of its mark. */
  fill(html: string): Promise<Buffer>;
}

export function createAside(): Aside {
  const pieces: string[] = [];
  return {
    put: (html) => `<!--aside ${pieces.push(html) - 1}-->`,
    fill(page) {
      const out = new Output();
      function write(html: string): void {
        out.each(html.split(MARK).entries(), ([at, text]) =>
          at % 2 === 0 ? out.add(text) : write(pieces[Number(text)] ?? ''),
        );
      }
      write(page);
      return out.bytes();
    },
  };
}
