import { encodeSegment } from '../model/address.js';
import { iri, list, literal, mergeProperties, node, property, type Node, type Property } from '../model/description.js';
import { CprmvError } from '../model/errors.js';
import { CPRMV, CPSV, DCT, TERM } from '../model/terms.js';
import { attributeStatement, citationsOf, citationStatements } from './citations.js';
import { tablesOf, type Decision, type DecisionTable, type Definitions, type Row } from './model.js';
import { inputsOf, outputsOf } from './signature.js';

const RONL = 'https://regels.overheid.nl';
const SKOS = 'http://www.w3.org/2004/02/skos/core#';

const typed = (...types: string[]): Property => property(TERM.type, ...types.map(iri));
const text = (predicate: string, value: string, language?: string): Property =>
  property(predicate, literal(value, language));
const link = (predicate: string, target: string): Property => property(predicate, iri(target));

export function slugOf(identifier: string): string {
  const slug = identifier
    .trim()
    .toLowerCase()
    .replace(/\s+/g, '-')
    .replace(/[^a-z0-9-]/g, '');
  return slug.replace(/-+/g, '-').replace(/^-|-$/g, '') || 'unknown-service';
}

/** The inputs and outputs of a decision, which point at their model; with `concepts`, each with a concept there. */
export function describeVariables(
  definitions: Definitions,
  decision: Decision,
  model: string,
  concepts?: string,
): Node[] {
  const sides = [
    { side: 'Input', predicate: 'isRequiredBy', variables: inputsOf(definitions, decision) },
    { side: 'Output', predicate: 'produces', variables: outputsOf(definitions, decision) },
  ];
  const nodes: Node[] = [];
  const meanings = new Map<string, Property[]>();
  for (const { side, predicate, variables } of sides) {
    for (const [at, { name, type }] of variables.entries()) {
      const own = `${model}/${side.toLowerCase()}/${at + 1}`;
      nodes.push(
        node(
          [
            typed(CPSV + side),
            text(`${DCT}identifier`, name),
            text(TERM.title, name, 'nl'),
            text(`${DCT}type`, type),
            link(CPSV + predicate, model),
          ],
          own,
        ),
      );
      meanings.set(name, [
        ...(meanings.get(name) ?? []),
        typed(`${SKOS}Concept`),
        text(`${SKOS}prefLabel`, name, 'nl'),
        text(`${SKOS}definition`, `De variabele ${name} van de beslissing ${decision.id}.`, 'nl'),
        text(`${SKOS}notation`, name),
        link(`${DCT}subject`, own),
        text(`${DCT}type`, `dmn:${side}Variable`),
        link(`${SKOS}inScheme`, `${RONL}/schemes/dmn-variables`),
      ]);
    }
  }
  if (concepts)
    for (const [name, properties] of meanings)
      nodes.push(node(mergeProperties(properties), `${concepts}/${encodeSegment(name)}`));
  return nodes;
}

export interface Publication {
  service: string;
  organisation?: string | undefined;
  fileName: string;
  decisionKey: string | undefined;
  /** From CPRMV 0.4.1 a row also has a title, a description and its cited cells. */
  isDetailed: boolean;
}

/** A model as the CPSV Editor publishes it. */
export function describeModel(definitions: Definitions, publication: Publication): Node[] {
  const { organisation, fileName, decisionKey } = publication;
  const slug = slugOf(publication.service);
  const service = `${RONL}/services/${slug}`;
  const model = `${service}/dmn`;
  const decision = definitions.decisions.find(({ id }) => id !== undefined && id === decisionKey);
  if (decisionKey && !decision) throw new CprmvError('INVALID_INPUT', `The model has no decision "${decisionKey}".`);
  const authority =
    organisation &&
    (/^https?:\/\//i.test(organisation)
      ? organisation
      : `${RONL}/organizations/${encodeSegment(organisation.trim().replace(/\s+/g, '-'))}`);
  return [
    node(
      [
        typed(`${CPSV}PublicService`),
        link(`${CPRMV}hasDecisionModel`, model),
        ...(authority ? [link('http://data.europa.eu/m8g/hasCompetentAuthority', authority)] : []),
      ],
      service,
    ),
    node(
      [
        typed(`${CPRMV}DecisionModel`),
        text(`${DCT}identifier`, decisionKey ?? 'unknown'),
        text(TERM.title, fileName, 'nl'),
        text(`${DCT}description`, 'Het beslismodel (DMN) van deze dienst.', 'nl'),
        link(`${CPRMV}implements`, service),
        link(`${DCT}source`, `${model}/file`),
      ],
      model,
    ),
    ...(decision ? describeVariables(definitions, decision, model, `${RONL}/concepts/${slug}`) : []),
    ...describeRows(definitions, service, publication.isDetailed),
  ];
}

function describeRows({ decisions }: Definitions, service: string, isDetailed: boolean): Node[] {
  const taken = new Set<string>();
  const tables = decisions.flatMap((decision) => tablesOf(decision).map((table) => ({ decision, table })));
  return tables.flatMap(({ decision, table }, tableAt) =>
    table.rows.map((row, rowAt) => {
      const [id, tableId] = [row.id ?? `rule-${rowAt}`, table.id ?? `table-${tableAt}`];
      // Rows of two tables can have one id, and must not become one rule.
      let name = id;
      for (let count = 2; taken.has(name); count++) name = `${id}~${count}`;
      taken.add(name);
      const own = `${service}/rules/${encodeSegment(name)}`;
      const properties = [
        typed(`${CPSV}Rule`, `${CPRMV}DecisionRule`),
        text(`${DCT}identifier`, id),
        link(`${CPSV}implements`, service),
        text(`${CPRMV}decisionTable`, tableId),
        ...rowStatements(decision, table, row),
      ];
      return node(mergeProperties(isDetailed ? [...properties, ...details(row, id, own)] : properties), own);
    }),
  );
}

function rowStatements(decision: Decision, table: DecisionTable, { element }: Row): Property[] {
  const given = (name: string, from = element): string | undefined =>
    from.attributes[`cprmv:${name}`]?.trim() || undefined;
  const values = {
    ruleType: given('ruleType') ?? 'decision-rule',
    confidence: given('confidence') ?? 'medium',
    rulesetType: given('rulesetType', table.element) ?? given('rulesetType', decision.element) ?? 'decision-table',
    validFrom: given('validFrom'),
    validUntil: given('validUntil'),
    note: given('note'),
  };
  return [
    ...Object.entries(values).flatMap(([name, value]) => (value ? [attributeStatement(name, value)] : [])),
    ...citationStatements(element),
  ];
}

function details(row: Row, id: string, own: string): Property[] {
  const cells = [...row.inputs, ...row.outputs].flatMap(({ element, id: given }, at) => {
    const cell = given ?? String(at);
    const properties = [typed(TERM.Rule), text(TERM.id, `${id}-cell-${cell}`), ...citationStatements(element)];
    return citationsOf(element).length > 0
      ? [node(mergeProperties(properties), `${own}/cell/${encodeSegment(cell)}`)]
      : [];
  });
  return [
    text(TERM.title, `Decision rule ${id}`, 'nl'),
    text(`${DCT}description`, row.element.attributes['cprmv:note']?.trim() || 'Een rij van een beslistabel.', 'nl'),
    ...(cells.length > 0 ? [property(TERM.hasPart, list(cells))] : []),
  ];
}
