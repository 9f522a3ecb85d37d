/** The one inner form of RDF: readers keep statements in it, and every writer starts from it. */
export type Value = Iri | Literal | List | Node;

export interface Iri {
  kind: 'iri';
  iri: string;
  /** The types and id that the source gives this resource. Only answers from CPRMV 0.4.1 repeat them. */
  summary?: readonly Property[] | undefined;
}

export interface Literal {
  kind: 'literal';
  value: string;
  language?: string | undefined;
  /** Absent for a plain or language-tagged string. */
  datatype?: string | undefined;
}

export interface List {
  kind: 'list';
  items: readonly Value[];
}

/** A resource with its statements; a blank node if it has no IRI. */
export interface Node {
  kind: 'node';
  iri?: string | undefined;
  /** The node can be reached more than once, or from itself, so a writer must remember it. */
  shared?: boolean | undefined;
  /** The summary of a resource that is only linked to. cprmv-json gives just its IRI. */
  aside?: boolean | undefined;
  /** The key of a rule among the parts of its parent. */
  key?: string | undefined;
  readonly properties: readonly Property[];
  /** Members that cprmv-json adds as they are, and that are no part of the graph. */
  readonly fields?: Readonly<Record<string, unknown>> | undefined;
}

export interface Property {
  predicate: string;
  values: readonly Value[];
}

export interface Description {
  roots: readonly Node[];
  /** Prefix to namespace; a writer declares those that it uses. */
  prefixes: Readonly<Record<string, string>>;
}

// eslint-disable-next-line no-control-regex
const FORBIDDEN_IN_IRI = /[\u0000-\u0020<>"{}|^`\\\u007f]/g;

/** Percent-encodes what no RDF syntax can hold in an IRI. */
export function safeIri(text: string): string {
  return text.search(FORBIDDEN_IN_IRI) < 0 ? text : text.replace(FORBIDDEN_IN_IRI, encodeURIComponent);
}

export function iri(text: string): Iri {
  return { kind: 'iri', iri: safeIri(text) };
}

export function literal(value: string, language?: string, datatype?: string): Literal {
  return { kind: 'literal', value, language, datatype };
}

export function list(items: readonly Value[]): List {
  return { kind: 'list', items };
}

export function node(properties: readonly Property[], name?: string): Node {
  return { kind: 'node', iri: name === undefined ? undefined : safeIri(name), properties };
}

export function property(predicate: string, ...values: Value[]): Property {
  return { predicate, values };
}

/** One property for each predicate, without repeated values. */
export function mergeProperties(properties: readonly Property[]): Property[] {
  const identity = (value: Value): unknown =>
    value.kind === 'iri' ? value.iri : value.kind === 'literal' ? JSON.stringify(value) : value;
  const merged = new Map<string, Map<unknown, Value>>();
  for (const { predicate, values } of properties) {
    const known = merged.get(predicate) ?? new Map<unknown, Value>();
    for (const value of values) known.set(identity(value), value);
    merged.set(predicate, known);
  }
  return Array.from(merged, ([predicate, values]) => ({ predicate, values: [...values.values()] }));
}
