import type { Quad } from '@rdfjs/types';
import type { Warning } from '../reader.js';

export interface RdfSink {
  baseIri: string;
  /** How deep elements, or objects and arrays, may nest. */
  maxNesting: number;
  add(quad: Quad): void;
  warn(warning: Warning): void;
  /** Forgets all that was added. */
  restart(): void;
}

/** One level of rules takes up to three of syntax. The graph is held to the limit itself afterwards. */
export const nestingFor = (depth: number): number => 3 * depth + 8;

export function lineAt(text: string, index: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < index; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
