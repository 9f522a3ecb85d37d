import { readFile } from 'node:fs/promises';
import { literal, mergeProperties, node, property, type Description, type Property } from '../model/description.js';
import { DEFAULT_LIMITS } from '../model/limits.js';
import { ID_FORMATS } from '../model/set-id.js';
import { METHODS, PREFIXES, SERVE } from '../model/terms.js';
import { packagePath } from '../package.js';
import { describeGraph } from '../readers/rdf/graph.js';
import { readGraph } from '../readers/readers.js';

const FILES = ['cprmvmethods.ttl', 'cprmv.ttl'];

/** What this server does for each method, from the tables that the code itself uses. */
function servedProperties(base: string): Map<string, Property[]> {
  const text = (name: string, value: string): Property => property(SERVE + name, literal(value));
  const served = new Map([[`${METHODS}cprmvapi`, [text('reference-format', `${base}/rules/{rule_id_path}`)]]]);
  for (const [method, { publication, normalized }] of Object.entries(ID_FORMATS)) {
    served.set(METHODS + method, [
      text('publication-format', 'xml'),
      text('publication-id-format', publication),
      text('normalized-id-format', normalized),
    ]);
  }
  return served;
}

/** The methods graph and the vocabulary. */
export async function describeMethods(base: string): Promise<Description> {
  const served = servedProperties(base);
  const roots = [];
  for (const name of FILES) {
    const bytes = await readFile(packagePath(`ontologies/${name}`));
    roots.push(
      ...describeGraph(await readGraph({ name, bytes }, { base, limits: DEFAULT_LIMITS }), DEFAULT_LIMITS.depth),
    );
  }
  return {
    roots: roots.map((root) =>
      node(mergeProperties([...root.properties, ...(served.get(root.iri ?? '') ?? [])]), root.iri),
    ),
    prefixes: PREFIXES,
  };
}
