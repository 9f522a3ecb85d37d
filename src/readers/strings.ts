const scratch = Buffer.allocUnsafe(64 * 1024);

/** A copy that stands alone. V8 keeps a whole parsed chunk alive for any string that was cut from it. */
export function detach(text: string): string {
  if (text.length * 3 > scratch.length) return Buffer.from(text).toString();
  return scratch.toString('utf8', 0, scratch.write(text));
}

/** Gives equal strings one copy: labels and references repeat thousands of times in a law. */
export function createInterner(): (text: string) => string {
  const known = new Map<string, string>();
  return (text) => {
    let copy = known.get(text);
    if (copy === undefined) known.set((copy = detach(text)), copy);
    return copy;
  };
}
