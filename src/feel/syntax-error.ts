export class FeelSyntaxError extends Error {
  constructor(
    message: string,
    /** Counts UTF-16 units from 0. */
    readonly offset: number,
  ) {
    super(message);
    this.name = 'FeelSyntaxError';
  }
}

export function unexpected(text: string, offset: number): FeelSyntaxError {
  const rest = text.slice(offset).trimStart();
  if (!rest) return new FeelSyntaxError('The expression ends too soon.', text.length);
  return new FeelSyntaxError(`Unexpected '${/^\S{1,20}/.exec(rest)?.[0]}'.`, text.length - rest.length);
}
