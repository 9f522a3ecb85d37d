import { Output } from './output.js';

// eslint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /["\\\u0000-\u001f\ud800-\udfff]/;

/** As `JSON.stringify`, which is several times slower on a text that needs no escapes. */
export function quote(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/** Compact JSON for an object whose member `name` is a list that may be very long. That member comes last. */
export function writeJsonList<Name extends string>(
  value: Record<Name, readonly object[]>,
  name: Name,
): Promise<Buffer> {
  const out = new Output();
  let comma = '';
  const { [name]: items, ...rest } = value;
  out.add(JSON.stringify({ ...rest, [name]: [] }).slice(0, -']}'.length));
  out.each(items, (item) => {
    out.add(comma + JSON.stringify(item));
    comma = ',';
  });
  out.add(']}');
  return out.bytes();
}

/** A JSON object or array with one member a line. */
export class JsonBlock {
  /** The indent of its members. */
  readonly inner: string;

  constructor(
    private readonly out: Output,
    private readonly brackets: '{}' | '[]',
    private readonly indent: string,
    step: string,
    private isEmpty = true,
  ) {
    this.inner = indent + step;
  }

  member(start = ''): void {
    this.out.add(`${this.isEmpty ? this.brackets[0] : ','}\n${this.inner}${start}`);
    this.isEmpty = false;
  }

  close(): void {
    this.out.add(this.isEmpty ? this.brackets : `\n${this.indent}${this.brackets[1]}`);
  }
}
