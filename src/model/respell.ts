import type { Description, Node, Property, Value } from './description.js';
import { TERM } from './terms.js';
import { INNER_VERSION, type Vocabulary } from './vocabulary.js';

/** What is known of a method, by its inner IRI. */
export type MethodSummaries = ReadonlyMap<string, readonly Property[]>;

/**
 * A description in the terms of a vocabulary version. Nothing is copied before a writer asks for it. With `methods`,
 * a link comes with the types and id of its target, as the shapes from 0.4.1 ask.
 */
export function respell(description: Description, vocabulary: Vocabulary, methods?: MethodSummaries): Description {
  if (vocabulary.version === INNER_VERSION) return description;
  const speller = new Speller(vocabulary.term, methods);
  return { roots: description.roots.map((root) => speller.node(root)), prefixes: vocabulary.prefixes };
}

class Speller {
  /** Writers know a shared node by its identity, so it gets one copy. */
  private readonly copies = new Map<Node | string, Node>();
  private readonly predicates = new Map<string, string>();

  constructor(
    readonly term: (iri: string) => string,
    private readonly methods: MethodSummaries | undefined,
  ) {}

  node(inner: Node, key: Node | string = inner): Node {
    if (!inner.shared) return new SpelledNode(inner, this);
    let copy = this.copies.get(key);
    if (!copy) this.copies.set(key, (copy = new SpelledNode(inner, this)));
    return copy;
  }

  property({ predicate, values }: Property): Property {
    let spelled = this.predicates.get(predicate);
    if (!spelled) this.predicates.set(predicate, (spelled = this.term(predicate)));
    return { predicate: spelled, values: values.map((one) => this.value(one, predicate)) };
  }

  private value(one: Value, predicate?: string): Value {
    if (one.kind === 'literal') return one.datatype ? { ...one, datatype: this.term(one.datatype) } : one;
    if (one.kind === 'list') return { kind: 'list', items: one.items.map((item) => this.value(item)) };
    if (one.kind === 'node') return this.node(one);
    const { iri } = one;
    const known = predicate === TERM.hasMethod ? this.methods?.get(iri) : undefined;
    const properties = this.methods && (known ?? one.summary);
    if (!properties) return { kind: 'iri', iri: this.term(iri) };
    return this.node({ kind: 'node', iri, shared: true, aside: true, properties }, iri);
  }
}

class SpelledNode implements Node {
  readonly kind = 'node';
  readonly iri: string | undefined;
  readonly shared: boolean | undefined;
  readonly aside: boolean | undefined;
  readonly key: string | undefined;

  constructor(
    private readonly inner: Node,
    private readonly speller: Speller,
  ) {
    this.iri = inner.iri && speller.term(inner.iri);
    this.shared = inner.shared;
    this.aside = inner.aside;
    this.key = inner.key;
  }

  get fields(): Node['fields'] {
    return this.inner.fields;
  }

  get properties(): Property[] {
    return this.inner.properties.map((one) => this.speller.property(one));
  }
}
