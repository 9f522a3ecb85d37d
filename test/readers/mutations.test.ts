import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addressOf } from '../../src/model/address.js';
import { SourceError } from '../../src/model/errors.js';
import { walk } from '../../src/model/rule.js';
import { BASE, read } from './read.js';
import { FULL_ACT, FULL_REGULATION } from './samples.js';

const SPLINTERS = [
  '',
  '<',
  '>',
  '"',
  '&',
  '(',
  ')',
  '[]',
  '.',
  ';',
  ' ',
  '\0',
  '\xff',
  '\\',
  '<lid/>',
  '<kop/>',
  '<noot/>',
  '<li/>',
  '<NP/>',
  '<NOTE/>',
  '<TITLE/>',
];
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...SPLINTERS)), { minLength: 1, maxLength: 3 });

const sample = (name) => [name, readFileSync(new URL(`../../data/${name}`, import.meta.url))];

test.each([
  sample('BWBR9999901_2026-01-01_0.xml'),
  sample('voorbeeldregeling.ttl'),
  ['cvdr.xml', Buffer.from(FULL_REGULATION)],
  ['formex.xml', Buffer.from(FULL_ACT)],
])('a mutated %s gives rules with their own addresses, or a source error', async (name, bytes) => {
  const source = bytes.toString('latin1');
  const outcomes = new Set();
  const property = fc.asyncProperty(edits, async (changes) => {
    let text = source;
    for (const [place, length, splinter] of changes) {
      const at = place % text.length;
      text = text.slice(0, at) + splinter + text.slice(at + length);
    }
    const result = await read(Buffer.from(text, 'latin1'), { name }).catch((error) => error);
    outcomes.add(result instanceof Error);
    if (result instanceof Error) return void expect(result).toBeInstanceOf(SourceError);
    const addresses = result.set ? Array.from(walk(result.root), (rule) => addressOf(BASE, result.set, rule)) : [];
    expect(new Set(addresses).size).toBe(addresses.length);
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
  expect(outcomes.size).toBe(2);
});
