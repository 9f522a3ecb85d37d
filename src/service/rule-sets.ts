import { basename } from 'node:path';
import { setAddress } from '../model/address.js';
import { CprmvError, SourceError } from '../model/errors.js';
import { isRdfReader, readerFor } from '../readers/readers.js';
import { findingOf, refusalOf } from '../store/entry.js';
import type { Choice, Store } from '../store/store.js';

export interface Page {
  limit?: number | undefined;
  offset?: number | undefined;
}

export interface Listing<T> {
  total: number;
  items: T[];
}

export interface SetSummary {
  id: string;
  iri: string;
  title?: string | undefined;
  validFrom?: string | undefined;
  method?: string | undefined;
  file?: string | undefined;
  partial?: boolean | undefined;
}

/** The rule sets of the data folders, in order of id. */
export function listRuleSets({ catalogue, context }: Store, { limit = 100, offset = 0 }: Page): Listing<SetSummary> {
  const entries = [...catalogue.byId.values()].filter(({ fault }) => !fault);
  const items = entries.slice(offset, offset + limit).map(({ header, sources: [source] }) => {
    const { id, title, validFrom, method, partial } = header;
    const file = source && basename(source.name);
    return { id, iri: setAddress(context.base, id), title, validFrom, method, file, partial };
  });
  return { total: entries.length, items };
}

export interface RawSource extends Choice {
  name: string;
  mediaType: string;
  bytes: Buffer;
}

/** A file that a rule set is read from: the first, or the one with the given name. */
export async function getSource(store: Store, id: string, name?: string, apiKey?: string): Promise<RawSource> {
  const choice = await store.choose(id, { apiKey });
  const { sources, reader, header } = choice.entry;
  const source = name === undefined ? sources[0] : sources.find((one) => one.name === name);
  if (!source) {
    const files = sources.map((one) => one.name);
    throw new CprmvError('NOT_FOUND', `${header.id} has no file "${name}"; it has ${files.join(', ')}.`, { files });
  }
  const bytes = await source.bytes().catch((error: unknown) => {
    throw error instanceof SourceError ? refusalOf(findingOf(source.name, error)) : error;
  });
  // The norm records of one set can come in several syntaxes.
  const own = isRdfReader(reader) ? readerFor({ name: source.name, bytes }) : reader;
  return { ...choice, name: source.name, mediaType: own?.mediaType ?? 'application/octet-stream', bytes };
}
