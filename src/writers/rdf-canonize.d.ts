declare module 'rdf-canonize' {
  import type { Quad } from '@rdfjs/types';

  export function canonize(
    quads: Quad[],
    options: { algorithm: 'RDFC-1.0'; maxDeepIterations?: number; signal?: AbortSignal },
  ): Promise<string>;
}
