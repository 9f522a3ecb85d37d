import { readFile } from 'node:fs/promises';
import { DEFAULT_LIMITS } from '../model/limits.js';
import type { Vocabulary } from '../model/vocabulary.js';
import { packagePath } from '../package.js';
import type { Graph } from '../readers/rdf/graph.js';
import { readInnerGraph } from '../readers/readers.js';

export const ontologyFiles = ({ ontology }: Vocabulary): string[] => [
  `${ontology}cprmvmethods.ttl`,
  `${ontology}cprmv.ttl`,
];

/** A file under `ontologies/`, in the terms that the server works with. */
export async function readOntology(name: string): Promise<Graph> {
  const bytes = await readFile(packagePath(`ontologies/${name}`));
  return readInnerGraph({ name, bytes }, { base: 'http://localhost', limits: DEFAULT_LIMITS });
}
