import { TERM } from '../model/terms.js';

type Prefixes = Readonly<Record<string, string>>;
type Prefix = [prefix: string, namespace: string];

export interface Prefixer {
  /** `cprmv:id` for an IRI in a known namespace. */
  compact(iri: string): string | undefined;
  has(prefix: string): boolean;
  /** The prefixes that `compact` has given out, with their namespaces. */
  used(): Prefix[];
}

interface Name {
  prefix: Prefix;
  compact: string;
}

/** What all answers with the same prefixes share. */
interface Table {
  all: Prefix[];
  names: Set<string>;
  /** By the length of the namespace, which rules out most IRIs without reading them. */
  byLength: Map<number, Prefix[]>;
  terms: Map<string, Name | undefined>;
}

const tables = new WeakMap<Prefixes, Table>();

function nameIn({ byLength }: Table, iri: string): Name | undefined {
  let cut = iri.length;
  while (cut > 0 && iri[cut - 1] !== '/' && iri[cut - 1] !== '#') cut--;
  const prefix = byLength.get(cut)?.findLast(([, namespace]) => iri.startsWith(namespace));
  const local = prefix?.[0] ? iri.slice(cut) : '';
  return prefix && /^[A-Za-z_][\w-]*$/.test(local) ? { prefix, compact: `${prefix[0]}:${local}` } : undefined;
}

function tableOf(prefixes: Prefixes): Table {
  const all = Object.entries(prefixes);
  const table: Table = { all, names: new Set(Object.keys(prefixes)), byLength: new Map(), terms: new Map() };
  for (const one of all) table.byLength.set(one[1].length, [...(table.byLength.get(one[1].length) ?? []), one]);
  for (const term of Object.values(TERM)) table.terms.set(term, nameIn(table, term));
  tables.set(prefixes, table);
  return table;
}

export function createPrefixer(prefixes: Prefixes): Prefixer {
  const table = tables.get(prefixes) ?? tableOf(prefixes);
  const used = new Set<Prefix>();
  return {
    compact(iri) {
      const name = table.terms.get(iri) ?? nameIn(table, iri);
      if (name) used.add(name.prefix);
      return name?.compact;
    },
    has: (prefix) => table.names.has(prefix),
    used: () => table.all.filter((one) => used.has(one)),
  };
}
