import { subtle } from 'node:crypto';

/** In hexadecimal. Worked out off the main thread, as a law can have 50 MB. */
export async function digestOf(algorithm: 'SHA-256' | 'SHA-512', bytes: Buffer): Promise<string> {
  return Buffer.from(await subtle.digest(algorithm, bytes)).toString('hex');
}
