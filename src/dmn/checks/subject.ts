import { elementsOf, type Element } from '../../readers/xml/document.js';
import { tablesOf, type DecisionTable, type Definitions, type Text } from '../model.js';
import { graphOf, type Graph } from './facts/graph.js';
import { scopeOf, type Scope } from './facts/scope.js';
import { sitesOf, type Owner, type Site } from './facts/sites.js';
import { createAnalyser, type Analysis } from './tables/analyse.js';

export interface OwnedTable {
  table: DecisionTable;
  owner: Owner;
  /** Operaton reads it: it is the logic of a decision. */
  run: boolean;
}

/** A model, with what several checks need to know of it. */
export interface Subject {
  model: Definitions;
  /** Those of DMN itself, in document order, without what extensions and diagrams hold. */
  elements: Element[];
  named: (tag: string) => Element[];
  tables: OwnedTable[];
  graph: Graph;
  // The rest is worked out when a check asks, so that a crash costs only the checks that need it.
  sites: () => Site[];
  siteOf: (text: Text | undefined) => Site | undefined;
  scope: () => Scope;
  analyse: (table: OwnedTable) => Analysis;
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

function ownElements(root: Element): Element[] {
  const own = new Set([root]);
  for (const one of elementsOf(root)) {
    const { parent, namespace } = one;
    if (parent && own.has(parent) && parent.name !== 'extensionElements' && namespace === root.namespace) own.add(one);
  }
  return [...own];
}

export function subjectOf(model: Definitions): Subject {
  const elements = ownElements(model.element);
  const byTag = new Map<string, Element[]>();
  for (const one of elements) if (!byTag.get(one.name)?.push(one)) byTag.set(one.name, [one]);
  const byText = once(() => sitesOf(model, elements));
  const analyser = once(() => createAnalyser(subject));
  const subject: Subject = {
    model,
    elements,
    named: (tag) => byTag.get(tag) ?? [],
    tables: [...model.decisions, ...model.knowledgeModels].flatMap((owner) =>
      tablesOf(owner).map((table) => ({ table, owner, run: table === owner.logic })),
    ),
    graph: graphOf(model),
    sites: once(() => [...byText().values()]),
    siteOf: (text) => text && byText().get(text),
    scope: once(() => scopeOf(model, subject.graph, subject.sites())),
    analyse: (table) => analyser()(table),
  };
  return subject;
}
