import { createPacer, forEachPaced } from '../model/pace.js';

const CHUNK_LENGTH = 64 * 1024;
const MAX_DEPTH = 50;
/** A character of a string takes three bytes of UTF-8 at most. */
const scratch = Buffer.allocUnsafeSlow(3 * CHUNK_LENGTH);

/** `Buffer.from` reads a string twice, the first time to count its bytes. */
function encode(text: string): Buffer {
  return Buffer.from(text.length > CHUNK_LENGTH ? text : scratch.subarray(0, scratch.write(text)));
}

async function join(chunks: readonly Buffer[]): Promise<Buffer> {
  const whole = Buffer.allocUnsafeSlow(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  await forEachPaced(chunks, (chunk) => (at += chunk.copy(whole, at)));
  return whole;
}

/**
 * Text in the order in which it is added. A small answer is written in one go. Once one grows long or deep, the rest
 * waits in a list, so that it neither fills the stack nor holds up other requests.
 */
export class Output {
  private text = '';
  private depth = 0;
  private waiting: (string | (() => void))[] | undefined;

  add(text: string): void {
    if (this.waiting) this.waiting.push(text);
    else this.text += text;
  }

  /** Calls `write` when all before it is written: now, or later. */
  nest(write: () => void): void {
    if (this.mustWait) return void (this.waiting ??= []).push(write);
    this.depth++;
    write();
    this.depth--;
  }

  /** Writes what `next` gives, again and again, until that is nothing. */
  drain<T>(next: () => T | undefined, write: (item: T) => void): void {
    this.nest(() => {
      for (let item = next(); item !== undefined; item = next()) {
        write(item);
        if (this.mustWait) return this.drain(next, write);
      }
    });
  }

  each<T>(items: Iterable<T>, write: (item: T) => void): void {
    const rest = items[Symbol.iterator]();
    this.drain(() => rest.next().value as T | undefined, write);
  }

  /** `head` goes first, but is asked last. */
  async bytes(head?: () => string): Promise<Buffer> {
    if (!this.waiting) return encode(head ? head() + this.text : this.text);
    const chunks: Buffer[] = [];
    for await (const chunk of this.chunks()) chunks.push(chunk);
    return join([encode(head?.() ?? ''), ...chunks]);
  }

  /** The bytes as they are written, for a caller that need not hold them all. */
  async *chunks(): AsyncGenerator<Buffer> {
    const stack: (string | (() => void))[] = [];
    const pacer = createPacer();
    for (;;) {
      for (const piece of this.waiting?.reverse() ?? []) stack.push(piece);
      this.waiting = undefined;
      if (this.text.length > CHUNK_LENGTH) {
        yield encode(this.text);
        this.text = '';
        if (pacer.due()) await pacer.rest();
      }
      const piece = stack.pop();
      if (piece === undefined) break;
      if (typeof piece === 'string') this.text += piece;
      else piece();
    }
    yield encode(this.text);
  }

  private get mustWait(): boolean {
    return this.waiting !== undefined || this.depth >= MAX_DEPTH || this.text.length > CHUNK_LENGTH;
  }
}
