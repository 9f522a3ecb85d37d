import { describeRule } from '../model/describe.js';
import { mergeProperties, node, safeIri, type Description, type Node, type Property } from '../model/description.js';
import { CprmvError } from '../model/errors.js';
import { respell } from '../model/respell.js';
import { walk } from '../model/rule.js';
import { PREFIXES } from '../model/terms.js';
import { VOCABULARIES, type VocabularyVersion } from '../model/vocabulary.js';
import { createBounder } from '../readers/rdf/graph.js';
import type { Store } from '../store/store.js';
import type { SurveyedFile } from '../store/survey.js';
import type { Methods } from './methods.js';
import { locateRule, readPath } from './rules.js';

/** The Concise Bounded Description of any resource in the data. A rule comes with its parts, as under /rules. */
export async function describeResource(
  store: Store,
  methods: Methods,
  uri: string,
  version: VocabularyVersion,
): Promise<Description> {
  const iri = safeIri(uri.trim());
  const files = store.catalogue.files.filter(({ subjects, problem }) => !problem && subjects?.has(iri));
  const vocabulary = VOCABULARIES[version];
  if (files.length > 0 || iri.startsWith(`${store.context.base}/rules/`)) {
    const root = files.length > 0 ? await fromFiles(store, files, iri) : await fromAddress(store, iri);
    return respell({ roots: [root], prefixes: PREFIXES }, vocabulary);
  }
  for (const { graph } of Object.values(methods)) {
    const root = graph.roots.find((one) => one.iri === iri);
    if (root) return { ...graph, roots: [root] };
  }
  throw new CprmvError('RESOURCE_NOT_FOUND', `The data says nothing about <${iri}>.`);
}

/** Whether a file or the methods graph says anything about a resource. */
export function isDescribed({ catalogue }: Store, methods: Methods, iri: string): boolean {
  return (
    catalogue.files.some(({ subjects, problem }) => !problem && subjects?.has(iri)) ||
    Object.values(methods).some(({ graph }) => graph.roots.some((one) => one.iri === iri))
  );
}

async function fromAddress(store: Store, iri: string): Promise<Node> {
  const { base } = store.context;
  const path = readPath(store, iri.slice(`${base}/rules/`.length));
  const first = await locateRule(store, { path });
  // A rule's own IRI names that rule, also where a sibling has the same label.
  const { set, rule } = first.address === iri ? first : await locateRule(store, { path, strict: true });
  return describeRule(set, rule, { base });
}

async function fromFiles(store: Store, files: SurveyedFile[], iri: string): Promise<Node> {
  const properties: Property[] = [];
  let parts: Property[] | undefined;
  for (const file of files) {
    const rule = parts ? undefined : await asRule(store, file, iri);
    if (rule) {
      properties.unshift(...(parts = [...rule.properties]));
    } else {
      const graph = await store.graph(file);
      properties.push(...createBounder(graph, { maxDepth: store.context.limits.depth })(graph.subjects.get(iri) ?? []));
    }
  }
  return node(files.length > 1 ? mergeProperties(properties) : properties, iri);
}

async function asRule(store: Store, file: SurveyedFile, iri: string): Promise<Node | undefined> {
  const setId = file.subjects?.get(iri);
  if (setId === undefined) return undefined;
  for (const entry of store.catalogue.byId.values()) {
    if (entry.sourceId !== setId || entry.sources[0] !== file || entry.header.partial) continue;
    const set = await store.load(entry);
    for (const rule of walk(set.root)) if (rule.origin?.iri === iri) return describeRule(set, rule, store.context);
  }
  return undefined;
}
