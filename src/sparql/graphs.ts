import { setAddress } from '../model/address.js';
import { describeRule } from '../model/describe.js';
import { CprmvError } from '../model/errors.js';
import { respell } from '../model/respell.js';
import { PREFIXES } from '../model/terms.js';
import { VOCABULARIES, type VocabularyVersion } from '../model/vocabulary.js';
import { isBlank, type Graph, type GraphObject } from '../readers/rdf/graph.js';
import { fileIri } from '../readers/rdf/rdf-reader.js';
import { isRdfReader } from '../readers/readers.js';
import { decoded } from '../references/reference.js';
import type { Entry } from '../store/entry.js';
import { catalogueRecord } from '../store/models.js';
import type { Store } from '../store/store.js';
import { nTriples } from '../writers/n-triples.js';
import { Output } from '../writers/output.js';
import { quoteLiteral } from '../writers/quoting.js';

export interface NamedGraph {
  name: string;
  /** What it is made from; with another one, the same name is another graph. */
  origin: object;
  /** As N-Triples. */
  triples(): Promise<Output>;
}

export interface Graphs {
  /** One for each file of the data folders, by name. */
  local: ReadonlyMap<string, NamedGraph>;
  /** Also the rule set at an IRI of this server, wherever it comes from. Any other IRI is an empty graph. */
  named(name: string): Promise<NamedGraph | undefined>;
}

function writeGraph({ subjects }: Graph): Output {
  const labels = new Map<string, string>();
  const inBrackets = (iri: string): string => `<${iri}>`;
  function termOf(object: GraphObject): string {
    if (typeof object !== 'string') return quoteLiteral(object, inBrackets);
    if (isBlank(object) && !labels.has(object)) labels.set(object, `_:b${labels.size}`);
    return labels.get(object) ?? inBrackets(object);
  }
  const out = new Output();
  out.each(subjects, ([subject, statements]) => {
    for (const [predicate, object] of statements) out.add(`${termOf(subject)} <${predicate}> ${termOf(object)} .\n`);
  });
  return out;
}

export function listGraphs(store: Store, version: VocabularyVersion): Graphs {
  const { base } = store.context;
  const ofSet = (name: string, entry: Entry): NamedGraph => ({
    name,
    origin: entry,
    async triples() {
      const set = await store.load(entry);
      const { roots } = respell(
        { roots: [describeRule(set, set.root, { base })], prefixes: PREFIXES },
        VOCABULARIES[version],
      );
      const record = entry.header.decisionKeys ? await catalogueRecord(store, entry) : [];
      return nTriples({ roots: [...roots, ...record], prefixes: PREFIXES });
    },
  });

  const local = new Map<string, NamedGraph>();
  /** The IRIs that RDF files give to their own rule sets. */
  const aliases = new Map<string, Entry>();
  for (const file of store.catalogue.files) {
    if (file.problem || !isRdfReader(file.reader)) continue;
    const name = fileIri(base, file.name);
    local.set(name, { name, origin: file, triples: async () => writeGraph(await store.graph(file)) });
  }
  for (const entry of store.catalogue.byId.values()) {
    const name = setAddress(base, entry.header.id);
    if (entry.header.iri) aliases.set(entry.header.iri, aliases.get(entry.header.iri) ?? entry);
    if (!entry.fault && !isRdfReader(entry.reader)) local.set(name, ofSet(name, entry));
  }

  async function named(name: string): Promise<NamedGraph | undefined> {
    const alias = aliases.get(name);
    const known = local.get(name) ?? (alias && ofSet(name, alias));
    if (known || !name.startsWith(`${base}/rules/`)) return known;
    const id = name.slice(`${base}/rules/`.length);
    if (id.includes('/')) {
      throw new CprmvError('INVALID_QUERY', `<${name}> is not the IRI of a rule set, so it names no graph.`);
    }
    return ofSet(name, (await store.choose(decoded(id))).entry);
  }

  return { local, named };
}
