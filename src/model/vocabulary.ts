import { CPRMV, METHODS, PREFIXES, SERVE } from './terms.js';

export const VOCABULARY_VERSIONS = ['0.3.0', '0.3.1', '0.4.0', '0.4.1', '0.4.2', '0.4.3', '0.4.4'] as const;
export type VocabularyVersion = (typeof VOCABULARY_VERSIONS)[number];

/** The version whose terms the server works with. */
export const INNER_VERSION = '0.4.0';

const INNER = { cprmv: CPRMV, cprmvmethods: METHODS, 'cprmv-serve': SERVE };
type Prefix = keyof typeof INNER;
type Name = `${Prefix}:${string}`;

const ELI = 'http://data.europa.eu/eli/ontology#';
const FRBR = 'http://purl.org/vocab/frbr/core#';
const FRBROO = 'http://iflastandards.info/ns/fr/frbr/frbroo/';

interface Row {
  namespace: string;
  /** The version in the namespaces of the methods and the API. */
  release: string;
  /** The folder under `ontologies/` that holds the nearest vocabulary and methods. */
  ontology: '' | '0.4.4/';
  /** The terms of other vocabularies that the version builds on, where they differ from those in that folder. */
  parents?: Readonly<Record<string, string>>;
  /** An answer is the rule set around the rule, and `unformat` gives statements. */
  encloses: boolean;
  /** The name of the member in which `unformat` repeats the path. */
  pathField: string;
}

const OLD: Row = {
  namespace: 'https://cprmv.open-regels.nl/0.3.0/',
  release: '0.3.0',
  ontology: '',
  encloses: false,
  pathField: 'ruleidpath',
};

function since041(release: string, ontology: Row['ontology'], parents: Row['parents'] = {}): Row {
  const namespace = `https://standaarden.open-regels.nl/standards/cprmv/${release}#`;
  return { namespace, release, ontology, parents, encloses: true, pathField: 'rule_id_path' };
}

const VERSIONS: Readonly<Record<VocabularyVersion, Row>> = {
  '0.3.0': OLD,
  '0.3.1': OLD,
  '0.4.0': { namespace: CPRMV, release: '0.4.0', ontology: '', encloses: false, pathField: 'rule_id_path' },
  '0.4.1': since041('0.4.1', '', {
    [`${ELI}LegalResource`]: `${FRBROO}F1_Work`,
    [`${ELI}based_on`]: `${FRBROO}R2_is_derivative_of`,
  }),
  '0.4.2': since041('0.4.2', '0.4.4/', {
    [`${FRBR}Endeavour`]: `${FRBROO}F1_Work`,
    [`${FRBR}relatedEndeavour`]: `${FRBROO}R2_is_derivative_of`,
  }),
  '0.4.3': since041('0.4.3', '0.4.4/'),
  '0.4.4': since041('0.4.4', '0.4.4/'),
};

const BEFORE_040 = ['0.3.0', '0.3.1'] as const;
const FROM_042 = ['0.4.2', '0.4.3', '0.4.4'] as const;

/** A term, another name for it, and the versions that write that name. Every name is read in every version. */
const RENAMED: readonly [inner: Name, other: Name, written: readonly VocabularyVersion[]][] = [
  ['cprmv:hasPart', 'cprmv:contains', BEFORE_040],
  ['cprmv:isBasedOn', 'cprmv:extends', BEFORE_040],
  ['cprmv:hasMethod', 'cprmv:method', BEFORE_040],
  ['cprmv:isOutputOf', 'cprmv:output-of', BEFORE_040],
  ['cprmv:isOutputOf', 'cprmv:is_output_of', []],
  ['cprmv:ReferenceMethod', 'cprmv:ReferencenMethod', []],
  ['cprmv:NaturalEchelon', 'cprmv:AgreementEchelon', ['0.4.2']],
  ['cprmv:acknowledged', 'cprmvmethods:acknowledged', FROM_042],
  ['cprmvmethods:lawanalysis', 'cprmvmethods:jas', FROM_042],
  ['cprmvmethods:calculemusflint', 'cprmvmethods:flint', FROM_042],
  ['cprmvmethods:cellarfmx4', 'cprmvmethods:fmx4', FROM_042],
];

/** Files mix hosts, versions and separators, so reading takes more than the versions write. */
const SPELLINGS: readonly [pattern: RegExp, inner: string][] = [
  [/^https?:\/\/cprmv\.open-regels\.nl\/0\.\d+\.\d+\/methods\/([\w.-]+)$/, METHODS],
  [/^https?:\/\/cprmv\.open-regels\.nl\/0\.\d+\.\d+\/serve-api\/([\w.-]+)$/, SERVE],
  [
    /^https?:\/\/(?:cprmv\.open-regels\.nl|standaarden\.open-regels\.nl\/standards\/cprmv)\/0\.\d+\.\d+(?:\/#|#|\/)([\w-]+)$/,
    CPRMV,
  ],
];

function expand(name: Name, namespaces: Readonly<Record<Prefix, string>>): string {
  const [prefix, local] = name.split(':') as [Prefix, string];
  return namespaces[prefix] + local;
}

const INNER_NAMES = new Map(RENAMED.map(([inner, other]) => [expand(other, INNER), expand(inner, INNER)]));

/** A CPRMV term of any version in the spelling that the server works with; any other IRI as it is. */
export function innerTerm(iri: string): string {
  if (!iri.includes('.open-regels.nl/')) return iri;
  for (const [pattern, inner] of SPELLINGS) {
    const name = pattern.exec(iri)?.[1];
    if (name) return INNER_NAMES.get(inner + name) ?? inner + name;
  }
  return iri;
}

export interface Vocabulary extends Row {
  version: VocabularyVersion;
  prefixes: Readonly<Record<string, string>>;
  /** An inner term as this version spells it; any other IRI as it is. */
  term: (iri: string) => string;
}

function createVocabulary(version: VocabularyVersion): Vocabulary {
  const row = VERSIONS[version];
  const host = `https://cprmv.open-regels.nl/${row.release}`;
  const outer = { cprmv: row.namespace, cprmvmethods: `${host}/methods/`, 'cprmv-serve': `${host}/serve-api/` };
  const written = RENAMED.filter(([, , versions]) => versions.includes(version));
  const renamed = new Map(written.map(([inner, other]) => [expand(inner, INNER), expand(other, outer)]));
  const prefixes = Object.keys(INNER) as Prefix[];
  const term = (iri: string): string => {
    const prefix = prefixes.find((one) => iri.startsWith(INNER[one]));
    return prefix ? (renamed.get(iri) ?? outer[prefix] + iri.slice(INNER[prefix].length)) : iri;
  };
  return { ...row, version, prefixes: { ...PREFIXES, ...outer }, term };
}

export const VOCABULARIES = Object.fromEntries(
  VOCABULARY_VERSIONS.map((version) => [version, createVocabulary(version)]),
) as Readonly<Record<VocabularyVersion, Vocabulary>>;

const FIELD_NAMESPACES = new Map([
  ['cellarfmx4', 'http://publications.europa.eu/resource/celex/'],
  ['dmn13', 'http://operaton.open-regels.nl/'],
]);

/** What the predicates of `unformat` start with, by the method of the rule set. */
export function fieldNamespace(method = ''): string {
  return FIELD_NAMESPACES.get(method) ?? 'http://cprmv.open-regels.nl/';
}
