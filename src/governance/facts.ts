import type { Literal } from '../model/description.js';
import { createPacer } from '../model/pace.js';
import { CPRMV, DCT, SCHEMA, TERM } from '../model/terms.js';
import { isBlank, type Graph, type GraphObject } from '../readers/rdf/graph.js';

export const RONL = 'https://regels.overheid.nl/ontology#';
const OLD_RONL = 'https://regels.overheid.nl/termen/';
export const SKOS = 'http://www.w3.org/2004/02/skos/core#';
export const FOAF = 'http://xmlns.com/foaf/0.1/';

export const currentRonl = (iri: string): string => iri.replace(OLD_RONL, RONL);

/** Terms have moved between the namespaces of RONL and CPRMV; their names stayed. */
export const anyRonl = (name: string): string[] => [RONL + name, CPRMV + name];

export interface Fact {
  predicate: string;
  object: GraphObject;
  /** The place of its file, in order of name. */
  file: number;
}

/** What all RDF files say together, in order of file and then of statement. */
export class Facts {
  constructor(
    private readonly bySubject = new Map<string, Fact[]>(),
    private readonly byObject = new Map<string, { subject: string; predicate: string; file: number }[]>(),
    private readonly isHeard: (file: number) => boolean = () => true,
  ) {}

  async add(graph: Graph, file: number): Promise<void> {
    const own = (key: string): string => (isBlank(key) ? `${key}-${file}` : currentRonl(key));
    const hasNorms = [...graph.subjects.values()].some((all) =>
      all.some(([predicate]) => predicate === TERM.ruleIdPath),
    );
    const pacer = createPacer();
    for (const [key, statements] of graph.subjects) {
      // The rules of a whole law would take much memory, and the catalogue has no use for them.
      if (!hasNorms && statements.some(([predicate, object]) => predicate === TERM.first || object === TERM.Rule))
        continue;
      const subject = isBlank(key) ? own(key) : key;
      for (const [written, value] of statements) {
        const predicate = own(written);
        const object = typeof value === 'string' && (isBlank(value) || predicate === TERM.type) ? own(value) : value;
        push(this.bySubject, subject, { predicate, object, file });
        if (typeof object === 'string') push(this.byObject, object, { subject, predicate, file });
      }
      if (pacer.due()) await pacer.rest();
    }
  }

  /** What only some of the files say. */
  from(isHeard: (file: number) => boolean): Facts {
    return new Facts(this.bySubject, this.byObject, isHeard);
  }

  subjects(): Iterable<string> {
    return this.bySubject.keys();
  }

  about(subject: string | undefined): Fact[] {
    return (this.bySubject.get(subject ?? '') ?? []).filter(({ file }) => this.isHeard(file));
  }

  /** In the order of the predicates. */
  values(subject: string | undefined, ...predicates: string[]): GraphObject[] {
    const all = this.about(subject);
    return predicates.flatMap((wanted) =>
      all.filter(({ predicate }) => predicate === wanted).map(({ object }) => object),
    );
  }

  links(subject: string | undefined, ...predicates: string[]): string[] {
    return [...new Set(this.values(subject, ...predicates).filter((one) => typeof one === 'string'))];
  }

  /** The first value, as text: the Dutch one if there are several languages. */
  text(subject: string | undefined, ...predicates: string[]): string | undefined {
    const values = this.values(subject, ...predicates);
    const found =
      values.find((one): one is Literal => typeof one !== 'string' && /^nl\b/i.test(one.language ?? '')) ?? values[0];
    return typeof found === 'string' ? (isBlank(found) ? undefined : found) : found?.value;
  }

  /** The subjects that point at a resource. */
  pointingAt(object: string, ...predicates: string[]): string[] {
    const found = (this.byObject.get(object) ?? []).filter(
      ({ predicate, file }) => predicates.includes(predicate) && this.isHeard(file),
    );
    return [...new Set(found.map(({ subject }) => subject))];
  }

  ofType(type: string): string[] {
    return this.pointingAt(type, TERM.type);
  }

  nameOf(subject: string | undefined): string | undefined {
    return this.text(subject, `${SKOS}prefLabel`);
  }

  logoOf(subject: string | undefined): string | undefined {
    return this.text(subject, `${FOAF}logo`, `${SCHEMA}image`);
  }

  identifierOf(subject: string | undefined): string | undefined {
    return this.text(subject, `${DCT}identifier`);
  }
}

function push<T>(map: Map<string, T[]>, key: string, value: T): void {
  if (!map.get(key)?.push(value)) map.set(key, [value]);
}

/** By code point, as SPARQL orders. */
export const compare = (a = '', b = ''): number => (a < b ? -1 : Number(a > b));
