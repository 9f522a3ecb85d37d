import { describeVariables } from '../dmn/describe.js';
import type { Definitions } from '../dmn/model.js';
import { readDmn } from '../dmn/read.js';
import { setAddress } from '../model/address.js';
import { iri, literal, node, property, type Node } from '../model/description.js';
import { SourceError } from '../model/errors.js';
import { CPRMV, DCT, TERM } from '../model/terms.js';
import { VOCABULARIES } from '../model/vocabulary.js';
import { findingOf, refusalOf, type Entry, type Source } from './entry.js';
import type { Store } from './store.js';

/** The DMN files of the data folders, in order of file name. */
export function modelEntries({ catalogue }: Pick<Store, 'catalogue'>): Entry[] {
  const places = new Map<Source | undefined, number>(catalogue.files.map((file, at) => [file, at]));
  const entries = [...catalogue.byId.values()].filter(({ header, fault }) => header.decisionKeys && !fault);
  return entries.sort((a, b) => (places.get(a.sources[0]) ?? 0) - (places.get(b.sources[0]) ?? 0));
}

export async function readModel(
  { context }: Pick<Store, 'context'>,
  { sources }: Entry,
): Promise<{ bytes: Buffer; definitions: Definitions }> {
  const source = sources[0] as Source;
  try {
    const bytes = await source.bytes();
    return { bytes, definitions: await readDmn(bytes, context.limits) };
  } catch (error) {
    throw error instanceof SourceError ? refusalOf(findingOf(source.name, error)) : error;
  }
}

/** What the catalogue and its clients look for in a model: they know its class in CPRMV 0.3.0. */
export async function catalogueRecord(store: Store, entry: Entry): Promise<Node[]> {
  const { definitions } = await readModel(store, entry);
  const { id, title = id } = entry.header;
  const model = setAddress(store.context.base, id);
  const decision = definitions.decisions.find((one) => one.id === entry.sourceId);
  const type = iri(VOCABULARIES['0.3.0'].term(`${CPRMV}DecisionModel`));
  return [
    node(
      [property(TERM.type, type), property(`${DCT}identifier`, literal(id)), property(TERM.title, literal(title))],
      model,
    ),
    ...(decision ? describeVariables(definitions, decision, model) : []),
  ];
}
