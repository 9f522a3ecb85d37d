import { BUILTIN_NAMES, type FreeName } from '../../../feel/names.js';
import { expressionsIn, type Definitions, type Expression } from '../../model.js';
import { namesOf, type Graph } from './graph.js';
import { isDecision, type Owner, type Site } from './sites.js';

export interface Scope {
  /** An input, function, service or import of the model has this name. */
  isDeclared(name: string): boolean;
  /** The names in a text, each once, that nothing gives a value. Calls are among them. */
  unknownIn(site: Site): FreeName[];
  /** Some column is headed by an expression with this name, so callers send it, declared or not. */
  headsColumn(name: string): boolean;
}

function localsOf(one: Expression): string[] {
  if (one.kind === 'context') return one.entries.map(({ variable }) => variable?.name ?? '');
  if (one.kind === 'function') return one.parameters.map(({ name }) => name);
  return 'variable' in one ? [one.variable, 'partial'] : [];
}

export function scopeOf(model: Definitions, graph: Graph, sites: Site[]): Scope {
  const declared = new Set([
    ...[...model.inputs, ...model.knowledgeModels, ...model.services].flatMap(namesOf),
    ...model.imports.map(({ name }) => name),
  ]);
  // An import without a name brings names that only the other file shows.
  const open = model.imports.some(({ name }) => !name);
  const heads = new Set(
    sites.flatMap(({ role, names, text, column }) => {
      if (role !== 'input') return [];
      return text ? names.map(({ name }) => name) : (column?.inputVariable ?? []);
    }),
  );
  const locals = new Map<Owner | undefined, { names: Set<string>; filters: boolean }>();
  for (const owner of [...model.decisions, ...model.knowledgeModels]) {
    const parts = expressionsIn(owner.logic);
    locals.set(owner, {
      names: new Set(parts.flatMap(localsOf)),
      filters: parts.some(({ kind }) => kind === 'filter'),
    });
  }
  const unknownIn = ({ names, owner, role, column, run }: Site): FreeName[] => {
    if (names.length === 0 || open) return [];
    const local = locals.get(owner);
    const own = role === 'test' || role === 'allowed' ? ['?', column?.inputVariable ?? 'cellInput'] : [];
    const isKnown = ({ name, called, inFilter }: FreeName): boolean =>
      (BUILTIN_NAMES.has(name) && (called || !run || name.includes(' '))) ||
      (!called && (inFilter || local?.filters || own.includes(name))) ||
      declared.has(name) ||
      local?.names.has(name) ||
      local?.names.has(name.replace(/\..*/, '')) ||
      (isDecision(owner) && graph.sources(name, owner).length > 0);
    const unknown = names.filter((one) => !isKnown(one));
    return [...new Map(unknown.map((one) => [`${one.called}${one.name}`, one])).values()];
  };
  return { isDeclared: (name) => declared.has(name), unknownIn, headsColumn: (name) => heads.has(name) };
}
