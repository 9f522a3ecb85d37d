const model = (name) =>
  `{ ${name} a cprmv:DecisionModel } UNION { ${name} a <https://standaarden.open-regels.nl/standards/cprmv/0.4.1#DecisionModel> }`;
const owner = (variable, dmn) => `{ ${variable} cpsv:isRequiredBy ${dmn} } UNION { ${variable} cpsv:produces ${dmn} }`;
const feeds = (from, to, at) =>
  `?o${at} cpsv:produces ${from} ; dct:identifier ?n${at} . ?i${at} dct:identifier ?n${at} ; cpsv:isRequiredBy ${to} .`;

/** One query for each kind that the RONL clients send. */
export const CLIENT_QUERIES = {
  'models, with nested OPTIONAL and UNION': `SELECT * { ${model('?dmn')} ?dmn dct:identifier ?id ; dct:title ?title
    OPTIONAL { { ?dmn cprmv:implements ?service } UNION { ?dmn <https://regels.overheid.nl/termen/implements> ?service }
      ?service dct:title ?name OPTIONAL { ?service cv:hasCompetentAuthority ?org . ?org skos:prefLabel ?label
        OPTIONAL { ?org foaf:logo ?logo } OPTIONAL { ?org schema:image ?logo } } } } ORDER BY ?id`,
  'inputs with their values': `select ?id ?type ?value { ?input cpsv:isRequiredBy ?dmn ; dct:identifier ?id ; dct:type ?type # één model
    optional { ?input schema:value ?value } } order by ?id ?nooit`,
  'links by name': `SELECT ?a ?b ?n1 { ${feeds('?a', '?b', 1)} FILTER(?a != ?b) } ORDER BY ?a ?b ?n1`,
  equivalences: `SELECT ?shared ?c1 ?c2 ?label { ?c1 skos:exactMatch ?shared ; dct:subject ?v1 . ?c2 skos:exactMatch ?shared ; dct:subject ?v2 .
    ${owner('?v1', '?a')} ${owner('?v2', '?b')} OPTIONAL { ?c1 skos:prefLabel ?label FILTER(LANG(?label) = "nl" || LANG(?label) = "") } FILTER(?a != ?b) }`,
  'a cross product cut by a filter': `SELECT DISTINCT ?a ?b ?match { ?o a cpsv:Output ; cpsv:produces ?a ; dct:identifier ?x ; dct:type ?t .
    ?i a cpsv:Input ; cpsv:isRequiredBy ?b ; dct:identifier ?y ; dct:type ?t FILTER(?a != ?b)
    OPTIONAL { ?c dct:subject ?o ; skos:exactMatch ?shared . ?d dct:subject ?i ; skos:exactMatch ?shared }
    BIND(IF(?x = ?y && BOUND(?shared), "both", IF(?x = ?y, "exact", IF(BOUND(?shared), "semantic", "none"))) AS ?match) FILTER(?match != "none") }`,
  'paths of one or two steps': `SELECT DISTINCT ?a ?c ?length { { ${feeds('?a', '?c', 1)} BIND(1 AS ?length) } UNION { ${feeds('?a', '?b', 1)} ${feeds('?b', '?c', 2)} FILTER(?a != ?c) BIND(2 AS ?length) } }`,
  'a ring of three': `SELECT (COUNT(*) AS ?rings) { ${feeds('?a', '?b', 1)} ${feeds('?b', '?c', 2)} ${feeds('?c', '?a', 3)} }`,
  counts:
    'SELECT ?title (COUNT(DISTINCT ?rule) as ?count) { ?rule cpsv:implements/dct:title ?title } GROUP BY ?title ORDER BY DESC(?count)',
  'vendors, with SAMPLE of what may be unbound': `SELECT DISTINCT ?vendor ?licence (SAMPLE(?n) AS ?name) { ?vendor a ronl:VendorService
    OPTIONAL { ?vendor schema:license ?licence } OPTIONAL { ?vendor schema:provider [ schema:name ?n ] FILTER(!isLiteral(?vendor)) } } GROUP BY ?vendor ?licence ORDER BY ?name`,
  norms: `SELECT DISTINCT ?path ?norm ?per { ?rule a cprmv:Rule ; cprmv:rulesetId ?set ; cprmv:ruleIdPath ?path OPTIONAL { ?rule cprmv:norm ?norm }
    OPTIONAL { ?rule cprmv:per ?per } FILTER(STR(?set) = "BWBR0015703" && CONTAINS(STR(?path), "_2026-01-01_")) } ORDER BY ?path`,
  'the latest deployment': 'SELECT ?at { ?dmn cprmv:deployedAt ?at } ORDER BY DESC(?at) LIMIT 3',
  'a summary with GROUP_CONCAT': `SELECT ?dmn ?status (STRLEN(GROUP_CONCAT(DISTINCT ?id; separator=", ")) AS ?inputs) { ?input cpsv:isRequiredBy ?dmn ; dct:identifier ?id
    OPTIONAL { ?dmn ronl:validationStatus ?status } } GROUP BY ?dmn ?status`,
  'an IRI made from another': `SELECT ?concept ?dmn { ?concept dct:subject ?variable OPTIONAL { ?variable cpsv:produces ?own }
    BIND(COALESCE(?own, IRI(REPLACE(STR(?variable), "/(input|output)/[0-9]+$", ""))) AS ?dmn) FILTER(!STRSTARTS(STR(?concept), "urn:")) }`,
  'a list of parts': 'SELECT ?part { ?rule law:id "Artikel 3"@nl ; law:hasPart/rdf:rest*/rdf:first ?part }',
  'every graph': 'SELECT ?g (COUNT(*) AS ?triples) { GRAPH ?g { ?s ?p ?o } } GROUP BY ?g',
};
