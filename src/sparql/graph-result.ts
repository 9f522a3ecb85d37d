import type { Description, Node } from '../model/description.js';
import { CprmvError, SourceError } from '../model/errors.js';
import { createPacer } from '../model/pace.js';
import { PREFIXES } from '../model/terms.js';
import { createBounder, isBlank, type Graph } from '../readers/rdf/graph.js';
import type { ReadContext } from '../readers/reader.js';
import { readGraph } from '../readers/readers.js';
import type { Format } from '../writers/formats.js';

/** Whether every blank node hangs under a named one, or under one that nothing points at. */
function hasRoots(graph: Graph, roots: string[]): boolean {
  const reached = new Set(roots);
  for (const key of reached) {
    for (const [, object] of graph.subjects.get(key) ?? []) {
      if (typeof object === 'string' && graph.subjects.has(object)) reached.add(object);
    }
  }
  return reached.size === graph.subjects.size;
}

async function describe(graph: Graph, maxDepth: number): Promise<Description> {
  const keys = [...graph.subjects.keys()].filter((key) => !isBlank(key) || !graph.isUsed(key));
  if (!hasRoots(graph, keys)) throw new SourceError('Its blank nodes form a ring.');
  const [bound, pacer] = [createBounder(graph, { maxDepth }), createPacer()];
  const roots: Node[] = [];
  for (const key of keys) {
    roots.push({ kind: 'node', iri: isBlank(key) ? undefined : key, properties: bound(graph.subjects.get(key) ?? []) });
    if (pacer.due()) await pacer.rest();
  }
  return { roots, prefixes: PREFIXES };
}

/** The N-Triples of a CONSTRUCT or DESCRIBE, in one of our formats. */
export async function rewriteGraph(bytes: Buffer, format: Format, context: ReadContext): Promise<Buffer> {
  try {
    const graph = await readGraph({ name: 'result.nt', bytes }, context);
    return await format.write(await describe(graph, context.limits.depth));
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    // N-Triples are Turtle too.
    if (format.mediaType.startsWith('text/')) return bytes;
    throw new CprmvError(
      'NOT_REPRESENTABLE',
      `This graph cannot be nested. ${error.message} Ask for Turtle or N-Triples.`,
    );
  }
}
