export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
export const RDFS = 'http://www.w3.org/2000/01/rdf-schema#';
export const OWL = 'http://www.w3.org/2002/07/owl#';
export const XSD = 'http://www.w3.org/2001/XMLSchema#';
export const DCT = 'http://purl.org/dc/terms/';
export const CPSV = 'http://purl.org/vocab/cpsv#';
export const PROV = 'http://www.w3.org/ns/prov#';
export const SKOS = 'http://www.w3.org/2004/02/skos/core#';
export const SCHEMA = 'http://schema.org/';

/** Inside the server, CPRMV terms are always spelled as in version 0.4.0. */
export const CPRMV = 'https://standaarden.open-regels.nl/standards/cprmv/0.4.0/#';
export const METHODS = 'https://cprmv.open-regels.nl/0.4.0/methods/';
export const SERVE = 'https://cprmv.open-regels.nl/0.4.0/serve-api/';

export const TERM = {
  type: `${RDF}type`,
  first: `${RDF}first`,
  rest: `${RDF}rest`,
  nil: `${RDF}nil`,
  date: `${XSD}date`,
  title: `${DCT}title`,
  references: `${DCT}references`,
  kind: `${DCT}type`,
  status: `${SCHEMA}creativeWorkStatus`,
  editorialNote: `${SKOS}editorialNote`,
  Rule: `${CPRMV}Rule`,
  RuleSet: `${CPRMV}RuleSet`,
  RuleMethod: `${CPRMV}RuleMethod`,
  id: `${CPRMV}id`,
  definition: `${CPRMV}definition`,
  postDefinition: `${CPRMV}postDefinition`,
  hasPart: `${CPRMV}hasPart`,
  hasMethod: `${CPRMV}hasMethod`,
  isBasedOn: `${CPRMV}isBasedOn`,
  explains: `${CPRMV}explains`,
  isOutputOf: `${CPRMV}isOutputOf`,
  validFrom: `${CPRMV}validFrom`,
  validUntil: `${CPRMV}validUntil`,
  comment: `${CPRMV}comment`,
  ruleIdPath: `${CPRMV}ruleIdPath`,
  rulesetId: `${CPRMV}rulesetId`,
} as const;

export const SET_TYPES: ReadonlySet<string> = new Set(
  ['RuleSet', 'Analysis', 'DecisionModel', 'TestSet'].map((name) => CPRMV + name),
);

export const PREFIXES: Readonly<Record<string, string>> = {
  cprmv: CPRMV,
  cprmvmethods: METHODS,
  'cprmv-serve': SERVE,
  rdf: RDF,
  rdfs: RDFS,
  owl: OWL,
  xsd: XSD,
  dct: DCT,
  cpsv: CPSV,
  cv: 'http://data.europa.eu/m8g/',
  eli: 'http://data.europa.eu/eli/ontology#',
  prov: PROV,
  schema: SCHEMA,
  skos: SKOS,
};
