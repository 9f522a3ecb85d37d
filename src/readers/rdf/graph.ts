import type { Quad, Term } from '@rdfjs/types';
import { iri, list, literal, type Literal, type Node, type Property, type Value } from '../../model/description.js';
import { SourceError } from '../../model/errors.js';
import { SET_TYPES, TERM, XSD } from '../../model/terms.js';
import { createInterner, detach } from '../strings.js';

/** An IRI, or `_:` and a label for a blank node. */
export type NodeKey = string;
export type GraphObject = NodeKey | Literal;

export const isBlank = (key: NodeKey): boolean => key.startsWith('_:');

/** The statements of one file by subject, in the order of the file. Named graphs are merged. */
export class Graph {
  readonly subjects = new Map<NodeKey, [predicate: string, object: GraphObject][]>();
  /** How many statements have each blank node as their object. */
  private readonly uses = new Map<NodeKey, number>();
  private readonly intern = createInterner();
  size = 0;

  /** `respell` maps each IRI on its way in. */
  constructor(private readonly respell: (iri: string) => string = (same) => same) {}

  add({ subject, predicate, object }: Quad): void {
    const key = this.keyOf(subject);
    const value = object.termType === 'Literal' ? this.literalOf(object) : this.keyOf(object);
    if (typeof value === 'string' && isBlank(value)) this.uses.set(value, (this.uses.get(value) ?? 0) + 1);
    const statements = this.subjects.get(key) ?? [];
    if (statements.length === 0) this.subjects.set(key, statements);
    if (predicate.termType !== 'NamedNode') throw new SourceError('A predicate is not an IRI.');
    statements.push([this.keyOf(predicate), value]);
    this.size++;
  }

  private keyOf(term: Term): NodeKey {
    if (term.termType === 'BlankNode') return `_:${term.value}`;
    if (term.termType === 'NamedNode') return this.intern(this.respell(iri(term.value).iri));
    throw new SourceError(`A ${term.termType} stands where RDF 1.1 allows only an IRI or a blank node.`);
  }

  private literalOf({ value, language, datatype }: Extract<Term, { termType: 'Literal' }>): Literal {
    if (language && !/^[a-z]+(?:-[a-z0-9]+)*$/i.test(language)) {
      throw new SourceError(`"${language}" is not a language tag, such as nl or en-GB.`);
    }
    if (language) return literal(detach(value), this.intern(language));
    return literal(detach(value), undefined, datatype.value === `${XSD}string` ? undefined : this.keyOf(datatype));
  }

  objects(subject: NodeKey, predicate: string): GraphObject[] {
    const found = (this.subjects.get(subject) ?? []).filter(([one]) => one === predicate);
    return distinct(found.map(([, object]) => object));
  }

  literals(subject: NodeKey, predicate: string): Literal[] {
    return this.objects(subject, predicate).filter((object) => typeof object !== 'string');
  }

  isShared(key: NodeKey): boolean {
    return (this.uses.get(key) ?? 0) > 1;
  }

  isUsed(key: NodeKey): boolean {
    return this.uses.has(key);
  }
}

function distinct(objects: GraphObject[]): GraphObject[] {
  if (objects.length < 2) return objects;
  const identity = (one: GraphObject): string =>
    typeof one === 'string' ? one : JSON.stringify([one.value, one.language, one.datatype]);
  return [...new Map(objects.map((one) => [identity(one), one])).values()];
}

export type Statements = readonly (readonly [predicate: string, object: GraphObject])[];

export interface BoundOptions {
  maxDepth: number;
  /** The IRI that a blank node has been given, as a rule. */
  nameOf?: (key: NodeKey) => string | undefined;
}

/** The links whose target must have a certain class, by the shapes of the standard. */
const TYPED_LINKS = new Set<string>([TERM.isOutputOf, TERM.hasMethod, TERM.isBasedOn, TERM.explains]);

/** The types and ids of a resource. A rule set has none, as its type would call for all its rules. */
function summaryOf(graph: Graph, key: NodeKey, predicate: string): Property[] | undefined {
  const types = graph.objects(key, TERM.type).filter((one): one is NodeKey => typeof one === 'string' && !isBlank(one));
  if (types.length === 0 || types.some((type) => SET_TYPES.has(type))) return undefined;
  if (predicate === TERM.hasMethod && !types.includes(TERM.RuleMethod)) types.push(TERM.RuleMethod);
  const ids = graph.literals(key, TERM.id);
  return [
    { predicate: TERM.type, values: types.map(iri) },
    ...(ids.length > 0 ? [{ predicate: TERM.id, values: ids }] : []),
  ];
}

/** Gives the Concise Bounded Description of statements: their blank nodes are followed, their IRIs are not. */
export function createBounder(graph: Graph, options: BoundOptions): (statements: Statements) => Property[] {
  const nodes = new Map<NodeKey, Node>();

  /** The members of a list that nothing else touches, which can be written as a collection. */
  function members(head: NodeKey): GraphObject[] | undefined {
    const found: GraphObject[] = [];
    for (let cell: GraphObject = head; cell !== TERM.nil;) {
      if (typeof cell !== 'string' || !isBlank(cell) || graph.isShared(cell)) return undefined;
      const [first] = graph.objects(cell, TERM.first);
      const rest: GraphObject | undefined = graph.objects(cell, TERM.rest)[0];
      if (first === undefined || rest === undefined || graph.subjects.get(cell)?.length !== 2) return undefined;
      found.push(first);
      cell = rest;
    }
    return found;
  }

  function valueOf(object: GraphObject, depth: number): Value {
    if (typeof object !== 'string') return object;
    if (object === TERM.nil) return list([]);
    const name = isBlank(object) ? options.nameOf?.(object) : object;
    if (name !== undefined) return iri(name);
    const known = nodes.get(object);
    if (known) {
      known.shared = true;
      return known;
    }
    if (depth > options.maxDepth) throw new SourceError(`Blank nodes nest more than ${options.maxDepth} deep.`);
    const items = members(object);
    if (items) return list(items.map((item) => valueOf(item, depth + 1)));
    const properties: Property[] = [];
    const blank: Node = { kind: 'node', shared: graph.isShared(object), properties };
    nodes.set(object, blank);
    for (const one of bound(graph.subjects.get(object) ?? [], depth + 1)) properties.push(one);
    return blank;
  }

  const summaries = new Map<NodeKey, Property[] | undefined>();

  function linkTo(object: GraphObject, predicate: string, depth: number): Value {
    const value = valueOf(object, depth);
    if (value.kind !== 'iri' || typeof object !== 'string' || !TYPED_LINKS.has(predicate)) return value;
    if (!summaries.has(object)) summaries.set(object, summaryOf(graph, object, predicate));
    return { ...value, summary: summaries.get(object) };
  }

  function bound(statements: Statements, depth: number): Property[] {
    const byPredicate = new Map<string, GraphObject[]>();
    for (const [predicate, object] of statements) {
      const objects = byPredicate.get(predicate);
      if (objects) objects.push(object);
      else byPredicate.set(predicate, [object]);
    }
    return Array.from(byPredicate, ([predicate, objects]) => ({
      predicate,
      values: distinct(objects).map((object) => linkTo(object, predicate, depth)),
    }));
  }

  return (statements) => bound(statements, 1);
}

/** All statements of a graph: each named subject, and each blank node that nothing points at. */
export function describeGraph(graph: Graph, maxDepth: number): Node[] {
  const bound = createBounder(graph, { maxDepth });
  return [...graph.subjects]
    .filter(([key]) => !isBlank(key) || !graph.isUsed(key))
    .map(([key, statements]) => ({ kind: 'node', iri: isBlank(key) ? undefined : key, properties: bound(statements) }));
}
