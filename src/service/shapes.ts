import type { Quad, Term } from '@rdfjs/types';
import { DataFactory, Store as Dataset } from 'n3';
import SHACLValidator from 'rdf-validate-shacl';
import { currentRonl } from '../governance/facts.js';
import { SourceError } from '../model/errors.js';
import { CPRMV, DCT, RDFS, TERM } from '../model/terms.js';
import { innerTerm, VOCABULARIES } from '../model/vocabulary.js';
import { isBlank, type Graph, type GraphObject, type NodeKey } from '../readers/rdf/graph.js';
import { partsOf } from '../readers/rdf/parts.js';
import type { ReadContext } from '../readers/reader.js';
import { parseGraph } from '../readers/rdf/rdf-reader.js';
import { isRdfReader } from '../readers/readers.js';
import { findingOf, type Finding } from '../store/entry.js';
import type { SurveyedFile } from '../store/survey.js';
import { ontologyFiles, readOntology } from './ontologies.js';

/** The files under `ontologies/` that data must conform to. */
const SHAPES = ['cprmv-shapes.ttl', 'ronl.ttl'];

const SH = 'http://www.w3.org/ns/shacl#';

const currentTerm = (iri: string): string => currentRonl(innerTerm(iri));

export interface ShapeFinding extends Finding {
  severity: 'error' | 'warning';
}

/** Blank nodes become IRIs: a report copies all that hangs under a blank node, by recursion. */
function termOf(object: GraphObject): Quad['object'] {
  if (typeof object === 'string') return DataFactory.namedNode(object);
  const { value, language, datatype } = object;
  return DataFactory.literal(value, language ?? (datatype === undefined ? undefined : DataFactory.namedNode(datatype)));
}

function shapeTermOf(file: number): typeof termOf {
  return (object) =>
    typeof object === 'string' && isBlank(object) ? DataFactory.blankNode(`${file}${object}`) : termOf(object);
}

function addGraph(dataset: Dataset, graph: Graph, term = termOf): void {
  for (const [key, statements] of graph.subjects) {
    for (const [predicate, object] of statements) {
      // The library would follow this for ever.
      if (predicate === `${RDFS}subClassOf` && object === key) continue;
      dataset.addQuad(term(key) as Quad['subject'], DataFactory.namedNode(predicate), term(object));
    }
  }
}

/** The library follows a list by recursion, in quadratic time. So all parts go on a list's first cell. */
function foldLists(dataset: Dataset, graph: Graph): void {
  const [hasPart, first] = [DataFactory.namedNode(TERM.hasPart), DataFactory.namedNode(TERM.first)];
  for (const key of graph.subjects.keys()) {
    const heads = graph.objects(key, TERM.hasPart);
    const lists = heads.filter((head) => typeof head === 'string' && graph.objects(head, TERM.first).length > 0);
    if (lists.length === 0) continue;
    const [owner, cell] = [DataFactory.namedNode(key), DataFactory.namedNode(`_:parts of ${key}`)];
    for (const head of lists) dataset.removeQuad(owner, hasPart, termOf(head));
    dataset.addQuad(owner, hasPart, cell);
    for (const part of partsOf(graph, key)) dataset.addQuad(cell, first, termOf(part));
  }
}

/** A blank node has no name that its author knows, so it goes by its id and that of the nearest rule above it. */
function createNamer(graph: Graph): (key: NodeKey) => string {
  const owners = new Map<NodeKey, NodeKey>();
  for (const key of graph.subjects.keys()) for (const part of partsOf(graph, key)) owners.set(part, key);
  const nameOf = (key: NodeKey): string => {
    if (!isBlank(key)) return `<${key}>`;
    const [id] = [...graph.literals(key, TERM.id), ...graph.literals(key, TERM.ruleIdPath)];
    const owner = owners.get(key);
    return (id ? `"${id.value}"` : 'a blank node') + (owner === undefined ? '' : ` in ${nameOf(owner)}`);
  };
  return nameOf;
}

/** The library's types leave out that a result need not have a path or a value. */
interface Result {
  focusNode: Term;
  path?: Term | null;
  value?: Term | null;
  message: Term[];
  severity: Term;
  sourceShape: Term;
  sourceConstraintComponent: Term;
}

/** Whether a shape asks only for the class of its values: `sh:class`, or `sh:or` of those. */
function asksForClass(
  shapes: Dataset,
  { sourceShape, sourceConstraintComponent: { value: component } }: Result,
): boolean {
  if (component !== `${SH}OrConstraintComponent`) return component === `${SH}ClassConstraintComponent`;
  const objectOf = (subject: Term | undefined, predicate: string): Term | undefined =>
    subject && shapes.getObjects(subject, DataFactory.namedNode(predicate), null)[0];
  return objectOf(objectOf(objectOf(sourceShape, `${SH}or`), TERM.first), `${SH}class`) !== undefined;
}

/** Service descriptions say this much about a model whose rules are in a DMN file. The reader takes it for no set. */
function isModelRecord(graph: Graph, key: NodeKey): boolean {
  const has = (predicate: string): boolean => graph.objects(key, predicate).length > 0;
  return graph.objects(key, TERM.type).includes(`${CPRMV}DecisionModel`) && !has(TERM.id) && !has(TERM.hasPart);
}

/** What a file cannot be blamed for. */
function isExcused(result: Result, graph: Graph, shapes: Dataset, known: Dataset): boolean {
  const { focusNode, path, value, sourceConstraintComponent } = result;
  if (sourceConstraintComponent.value === `${SH}MinCountConstraintComponent`) {
    // A norm record takes its id from its path.
    if (path?.value === TERM.id && graph.literals(focusNode.value, TERM.ruleIdPath).length > 0) return true;
    return path?.value.startsWith(CPRMV) === true && isModelRecord(graph, focusNode.value);
  }
  if (value?.termType !== 'NamedNode' || isBlank(value.value) || !asksForClass(shapes, result)) return false;
  if (known.countQuads(value, null, null, null) > 0) return false;
  // A link may lead outside the file, which may still give its target a label. A part is either here or not.
  if (path?.termType === 'NamedNode') return graph.objects(value.value, TERM.type).length === 0;
  return !graph.subjects.has(value.value);
}

/** Validates the RDF files that can be read. Data and shapes meet in the inner terms, whatever their versions. */
export async function checkShapes(files: readonly SurveyedFile[], context: ReadContext): Promise<ShapeFinding[]> {
  const [shapes, known] = [new Dataset(), new Dataset()];
  for (const [at, name] of SHAPES.entries()) addGraph(shapes, await readOntology(name), shapeTermOf(at));
  for (const name of ontologyFiles(VOCABULARIES['0.4.4'])) addGraph(known, await readOntology(name));

  async function check(file: SurveyedFile): Promise<ShapeFinding[]> {
    const graph = (await parseGraph({ name: file.name, bytes: await file.bytes() }, context, currentTerm)).graph;
    const data = new Dataset([...known]);
    addGraph(data, graph);
    foldLists(data, graph);
    const results: Result[] = (await new SHACLValidator(shapes).validate(data)).results;
    const nameOf = createNamer(graph);
    const show = (term: Term): string =>
      term.termType === 'Literal' ? JSON.stringify(term.value.slice(0, 60)) : nameOf(term.value);
    const faults = results
      .filter((result) => !isExcused(result, graph, shapes, known))
      .map(({ focusNode, value, message, severity, sourceConstraintComponent }): ShapeFinding => {
        const cause = message[0]?.value ?? `It fails ${sourceConstraintComponent.value}.`;
        const found = value && value.value !== TERM.nil ? ` Found: ${show(value)}.` : '';
        return {
          file: file.name,
          severity: severity.value === `${SH}Violation` ? 'error' : 'warning',
          message: `${show(focusNode)}: ${cause}${found}`,
        };
      });
    const models = [...graph.subjects.keys()].filter(
      (key) => isModelRecord(graph, key) && graph.literals(key, `${DCT}identifier`).length === 0,
    );
    const note = 'This decision model has no dct:identifier, so the catalogue leaves it out.';
    return faults.concat(
      models.map((key) => ({ file: file.name, severity: 'warning', message: `${nameOf(key)}: ${note}` })),
    );
  }

  const findings: ShapeFinding[][] = [];
  for (const file of files) {
    if (file.problem || !isRdfReader(file.reader)) continue;
    const failed = (error: unknown): ShapeFinding[] => {
      const cause = error instanceof RangeError ? new SourceError('Its classes are subclasses of each other.') : error;
      return [{ ...findingOf(file.name, cause), severity: 'error' }];
    };
    findings.push(await check(file).catch(failed));
  }
  return findings.flat();
}
