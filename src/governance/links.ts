import { DCT } from '../model/terms.js';
import { SKOS, type Facts } from './facts.js';
import type { Described, DmnModel, DmnVariable } from './models.js';

interface Concept {
  uri: string;
  label: string;
  notation?: string | undefined;
  matches: string[];
}

/** A variable of a model, with the concepts that stand for it. */
export interface Port {
  model: DmnModel;
  uri: string;
  side: 'inputs' | 'outputs';
  variable: DmnVariable;
  concepts: Concept[];
}

/** An output of one model that can feed an input of another, whatever their types. */
export interface Link {
  output: Port;
  input: Port;
  matchType: 'exact' | 'semantic';
  sharedConcept: string | undefined;
}

export function portsOf(facts: Facts, models: readonly Described[]): Port[] {
  const conceptOf = (uri: string): Concept => ({
    uri,
    label: facts.nameOf(uri) ?? uri,
    notation: facts.text(uri, `${SKOS}notation`),
    matches: facts.links(uri, `${SKOS}exactMatch`),
  });
  return models.flatMap(({ model, variables }) =>
    variables.map((one) => ({ ...one, model, concepts: facts.pointingAt(one.uri, `${DCT}subject`).map(conceptOf) })),
  );
}

const matchesOf = ({ concepts }: Port): string[] => [...new Set(concepts.flatMap(({ matches }) => matches))];

export function grouped<T>(items: readonly T[], keysOf: (item: T) => string[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) for (const key of keysOf(item)) if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  return groups;
}

function distinct<T>(rows: T[]): T[] {
  return [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()];
}

export function linksOf(ports: readonly Port[]): Link[] {
  const inputs = ports.filter(({ side }) => side === 'inputs');
  const [byName, byMatch] = [grouped(inputs, ({ variable }) => [variable.identifier]), grouped(inputs, matchesOf)];
  return ports
    .filter(({ side }) => side === 'outputs')
    .flatMap((output): Link[] => [
      ...(byName.get(output.variable.identifier) ?? []).map((input) => {
        const sharedConcept = matchesOf(output).find((match) => matchesOf(input).includes(match));
        return { output, input, matchType: 'exact' as const, sharedConcept };
      }),
      ...matchesOf(output).flatMap((sharedConcept) =>
        (byMatch.get(sharedConcept) ?? []).map((input) => ({
          output,
          input,
          matchType: 'semantic' as const,
          sharedConcept,
        })),
      ),
    ])
    .filter(({ output, input }) => output.model !== input.model);
}

/** The links between variables of one type. */
export function chainLinks(links: readonly Link[]): object[] {
  const dmnOf = ({ model: { id, identifier, title } }: Port): object => ({ uri: id, identifier, title });
  const rows = links
    .filter(({ output, input }) => output.variable.type === input.variable.type)
    .map(({ output, input, matchType, sharedConcept }) => ({
      dmn1: dmnOf(output),
      dmn2: dmnOf(input),
      outputVariable: output.variable.identifier,
      inputVariable: input.variable.identifier,
      variableType: output.variable.type,
      matchType,
      sharedConcept: sharedConcept ?? output.variable.identifier,
    }));
  return distinct(rows);
}

/** The links by name, for each identifier that they start from. */
export function chains(links: readonly Link[]): { from: string; connections: object[] }[] {
  const byName = links.filter(({ matchType }) => matchType === 'exact');
  return Array.from(
    grouped(byName, ({ output }) => [output.model.identifier]),
    ([from, own]) => ({
      from,
      connections: distinct(
        own.map(({ input, output: { variable } }) => ({
          to: input.model.identifier,
          variable: variable.identifier,
          variableType: variable.type,
        })),
      ),
    }),
  );
}

/** Pairs of concepts in different models that match one concept, in both orders. */
export function equivalences(ports: readonly Port[]): object[] {
  const uses = ports.flatMap((port) => port.concepts.map((concept) => ({ port, concept })));
  type Use = (typeof uses)[number];
  const conceptOf = ({ port: { uri, variable }, concept: { label, notation, ...concept } }: Use): object => ({
    uri: concept.uri,
    label,
    notation,
    variable: { uri, identifier: variable.identifier, type: variable.type },
  });
  const dmnOf = ({ port: { model } }: Use): object => ({ uri: model.id, title: model.title });
  const rows = [...grouped(uses, ({ concept }) => concept.matches)].flatMap(([sharedConcept, group]) =>
    group.flatMap((one) =>
      group
        .filter((other) => other.port.model !== one.port.model && other.concept.uri !== one.concept.uri)
        .map((other) => ({
          sharedConcept,
          concept1: conceptOf(one),
          concept2: conceptOf(other),
          dmn1: dmnOf(one),
          dmn2: dmnOf(other),
        })),
    ),
  );
  return distinct(rows);
}
