import type { Config } from '../config.js';
import {
  iri,
  list,
  literal,
  mergeProperties,
  node,
  property,
  type Description,
  type Node,
  type Property,
  type Value,
} from '../model/description.js';
import { DEFAULT_LIMITS } from '../model/limits.js';
import { respell, type MethodSummaries } from '../model/respell.js';
import { ID_FORMATS } from '../model/set-id.js';
import { METHODS, OWL, PREFIXES, SERVE, TERM } from '../model/terms.js';
import { VOCABULARIES, VOCABULARY_VERSIONS, type Vocabulary, type VocabularyVersion } from '../model/vocabulary.js';
import { describeGraph } from '../readers/rdf/graph.js';
import { JURICONNECT_KEYS } from '../references/juriconnect.js';
import { ontologyFiles, readOntology } from './ontologies.js';

export type Methods = Readonly<Record<VocabularyVersion, { graph: Description; summaries: MethodSummaries }>>;

/** From 0.4.2 a repository is a method of its own, beside that of its format. */
const REPOSITORY_METHODS: Readonly<Record<keyof typeof ID_FORMATS, string>> = {
  bwb: 'repository-overheid-nl-bwb',
  cvdr: 'repository-overheid-nl-cvdr',
  cellarfmx4: 'eucellar-fmx4',
};

const text = (name: string, ...values: string[]): Property => ({
  predicate: SERVE + name,
  values: values.map((value) => literal(value)),
});

/** What this server does for each method, from the tables that the code itself uses. */
function servedProperties({ baseUrl, repositoryUrl, cellarUrl, sruUrl }: Config): Map<string, Property[]> {
  const served = new Map<string, Property[]>();
  for (const [method, repositoryMethod] of Object.entries(REPOSITORY_METHODS)) {
    const { publication, normalized, repository, location } = ID_FORMATS[method as keyof typeof ID_FORMATS];
    const isCellar = repository === 'cellar';
    const properties = [
      text('publication-format', 'xml'),
      text('publication-id-format', publication),
      text('normalized-id-format', normalized),
      text('repository-publication-location-format', (isCellar ? cellarUrl : repositoryUrl) + location),
      ...(sruUrl && !isCellar ? [text('frbr-repository-sru-url', sruUrl)] : []),
    ];
    served.set(METHODS + method, properties).set(METHODS + repositoryMethod, properties);
  }

  const pair = (first: Value, second: string): Value => list([first, literal(second)]);
  const mapping = list([
    ...Array.from(JURICONNECT_KEYS, ([key, label]) => pair(literal(key), label)),
    pair(iri(`${SERVE}reference-mapping-valid-on`), 'g'),
    pair(iri(`${SERVE}reference-mapping-seen-on`), 'z'),
  ]);
  const refer = (method: string, format: string, ...more: Property[]): void => {
    const resolver = text('reference-location-format', `${baseUrl}/ref?reference={reference}`);
    served.set(METHODS + method, [text('reference-format', format), resolver, ...more]);
  };
  refer('cprmvapi', `${baseUrl}/rules/{rule_id_path}`);
  refer('juriconnect', 'jci{version}:c:BWB{rulesetid}&{location}', property(`${SERVE}reference-mapping`, mapping));
  refer('elifmx4', 'http://data.europa.eu/eli/{typedoc}/{year}/{naturalnumber}/{start-date}');
  refer('elinl', 'https://wetten.overheid.nl/{path}');
  return served;
}

const valuesOf = ({ properties }: Node, predicate: string): readonly Value[] =>
  properties.find((one) => one.predicate === predicate)?.values ?? [];

/** Two sets of files serve all versions; what names the version itself is put right here. */
function inVersion(root: Node, { namespace, release, parents = {} }: Vocabulary): Node {
  const isHeader = valuesOf(root, `${OWL}versionInfo`).length > 0;
  const properties = root.properties.map(({ predicate, values }) =>
    predicate === `${OWL}versionInfo`
      ? property(predicate, literal(release))
      : { predicate, values: values.map((one) => (one.kind === 'iri' ? iri(parents[one.iri] ?? one.iri) : one)) },
  );
  return node(properties, isHeader ? namespace : root.iri);
}

function summariesOf(roots: readonly Node[]): [string, Property[]][] {
  return roots.flatMap((root) => {
    const ids = valuesOf(root, TERM.id);
    if (!root.iri || ids.length === 0) return [];
    const types = property(TERM.type, ...valuesOf(root, TERM.type), iri(TERM.RuleMethod));
    return [[root.iri, mergeProperties([types, property(TERM.id, ...ids)])]];
  });
}

/** The methods graph and the vocabulary, in each version. */
export async function describeMethods(config: Config): Promise<Methods> {
  const served = servedProperties(config);
  const byFolder = new Map<string, Node[]>();
  for (const vocabulary of Object.values(VOCABULARIES)) {
    if (byFolder.has(vocabulary.ontology)) continue;
    const graphs = await Promise.all(ontologyFiles(vocabulary).map(readOntology));
    const roots = graphs.flatMap((graph) => describeGraph(graph, DEFAULT_LIMITS.depth));
    byFolder.set(
      vocabulary.ontology,
      roots.map((root) => node([...root.properties, ...(served.get(root.iri ?? '') ?? [])], root.iri)),
    );
  }

  // A source may name a method that only another version knows.
  const anyVersion = summariesOf([...byFolder.values()].flat());
  const entries = VOCABULARY_VERSIONS.map((version) => {
    const vocabulary = VOCABULARIES[version];
    const roots = (byFolder.get(vocabulary.ontology) ?? []).map((root) => inVersion(root, vocabulary));
    const graph = respell({ roots, prefixes: PREFIXES }, vocabulary);
    return [version, { graph, summaries: new Map([...anyVersion, ...summariesOf(roots)]) }];
  });
  return Object.fromEntries(entries) as Methods;
}
