import type { Decision, Definitions, InputData, Variable } from '../../model.js';

/** The names by which DMN knows an input, a decision or a function. */
export const namesOf = ({ name, variable }: InputData): string[] => [name, variable?.name ?? ''].filter(Boolean);

/** The variables in which Operaton hands on the result of a decision. */
export function resultsOf({ logic, variable }: Decision): Variable[] {
  if (logic?.kind === 'table') return logic.outputs;
  return variable ? [variable] : [];
}

export interface Graph {
  byId: Map<string | undefined, Decision>;
  /** Operaton goes by the id alone, whatever namespace a link names. */
  required(decision: Decision): Decision[];
  /** All that a decision requires, near ones first. Operaton shows it the results of each. */
  upstream(decision: Decision): Set<Decision>;
  /** The decisions that go by a name, or have a result of that name. */
  givers(name: string): Decision[];
  /** Those of them that a decision requires; the nearest if there are any near. */
  sources(name: string, decision: Decision): Decision[];
}

export function graphOf({ decisions }: Definitions): Graph {
  const byId = new Map(decisions.map((one) => [one.id, one]));
  const byName = new Map<string, Decision[]>();
  for (const decision of decisions) {
    for (const name of new Set([...namesOf(decision), ...resultsOf(decision).map((one) => one.name)]))
      if (!byName.get(name)?.push(decision)) byName.set(name, [decision]);
  }
  const required = (decision: Decision): Decision[] =>
    decision.requiredDecisions.flatMap(({ id }) => byId.get(id) ?? []);
  const givers = (name: string): Decision[] => byName.get(name) ?? [];
  let last: [Decision, Set<Decision>] | undefined;
  const upstream = (decision: Decision): Set<Decision> => {
    if (last?.[0] === decision) return last[1];
    const found = new Set(required(decision));
    for (const one of found) for (const next of required(one)) found.add(next);
    last = [decision, found];
    return found;
  };
  const sources = (name: string, decision: Decision): Decision[] => {
    const others = givers(name).filter((one) => one !== decision);
    if (others.length === 0) return [];
    const near = others.filter(({ id }) => decision.requiredDecisions.some((link) => link.id === id));
    const gives = (one: Decision): boolean => resultsOf(one).some((result) => result.name === name);
    return near.some(gives) ? near : others.filter((one) => upstream(decision).has(one));
  };
  return { byId, required, upstream, givers, sources };
}
