import { setTimeout as sleep } from 'node:timers/promises';
import { unitsOf } from '../history/units.js';
import { addressOf } from '../model/address.js';
import { consolidatedWork } from '../model/celex.js';
import { dateInAmsterdam } from '../model/dates.js';
import { CprmvError } from '../model/errors.js';
import { MEGABYTE } from '../model/limits.js';
import { createPacer } from '../model/pace.js';
import { walk } from '../model/rule.js';
import { isCelex } from '../model/set-id.js';
import type { Reference } from '../references/reference.js';
import { createTextIndex, type TextIndex } from '../search/text-index.js';
import type { Entry } from '../store/entry.js';
import { validLocally } from '../store/local-version.js';
import { readCitation } from './dependents.js';
import type { Law } from './law.js';

export interface Passage {
  iri: string;
  display: string;
  set: Entry['header'];
  work: string;
  text: string;
}

/** The words and the references of the current local version of each law. */
export interface CurrentLaw {
  passages: Passage[];
  words: TextIndex;
  /** By the law that is cited. */
  citing: Map<string, { from: Passage; reference: Reference }[]>;
  /** The characters of text that still fit. */
  room: number;
  complete: boolean;
}

const PATIENCE_MS = 8000;

function currentEntries({ store: { catalogue } }: Law, date: string): [work: string, Entry][] {
  return [...catalogue.byWork].flatMap(([work, versions]): [string, Entry][] => {
    const entry = validLocally(catalogue, work, { date }) ?? versions.find(({ header }) => !header.validFrom);
    const isConsolidated =
      isCelex(work) && !work.startsWith('0') && validLocally(catalogue, consolidatedWork(work), { date });
    return entry && !entry.header.decisionKeys && entry.header.id === entry.sourceId && !isConsolidated
      ? [[work, entry]]
      : [];
  });
}

async function addLaw(law: Law, index: CurrentLaw, work: string, entry: Entry): Promise<void> {
  const [set, pacer] = [await law.store.load(entry), createPacer()];
  const units = await unitsOf(set);
  const starts = new Map(units.map((unit) => [unit.rule, unit]));
  for (const { rule, display, text } of units) {
    const passage = {
      iri: addressOf(law.store.context.base, set, rule),
      display,
      set: entry.header,
      work,
      text: text || (rule.title ?? ''),
    };
    index.room -= passage.text.length;
    if (index.room < 0) throw new RangeError(`The index is full at ${entry.header.id}. Raise --search-text-mb.`);
    if (passage.text)
      index.words.add({
        id: index.passages.push(passage) - 1,
        title: (rule.status !== 'repealed' && rule.title) || '',
        text,
      });
    const own = [rule, ...rule.parts.filter((part) => !starts.has(part)).flatMap((part) => [...walk(part)])];
    for (const citation of new Set(own.flatMap(({ references = [] }) => references))) {
      const [cited, reference] = (await readCitation(law, citation)) ?? [];
      if (cited && reference && !index.citing.get(cited)?.push({ from: passage, reference }))
        index.citing.set(cited, [{ from: passage, reference }]);
    }
    if (pacer.due()) await pacer.rest();
  }
}

/** The index is built in the background from the first call, and anew when another version becomes current. */
export function createCurrentLaw(
  law: Law,
  textMb: number,
  now: () => Date,
  onFault: (error: unknown) => void,
  retired: AbortSignal,
): () => Promise<CurrentLaw> {
  let built: { date: string; ids: string; index: CurrentLaw; ready: Promise<unknown> } | undefined;

  async function build(index: CurrentLaw, entries: [string, Entry][]): Promise<void> {
    for (const [work, entry] of entries) {
      if (built?.index !== index || retired.aborted) return;
      // A file that cannot be read is named in /health.
      await addLaw(law, index, work, entry).catch(
        (error: unknown) => error instanceof CprmvError || Promise.reject(error as Error),
      );
    }
    index.complete = true;
  }

  return async () => {
    const date = dateInAmsterdam(now());
    const entries = built?.date === date ? undefined : currentEntries(law, date);
    const ids = entries?.map(([, { header }]) => header.id).join() ?? built?.ids ?? '';
    if (built?.ids === ids) {
      built.date = date;
    } else {
      const index: CurrentLaw = {
        passages: [],
        words: createTextIndex(),
        citing: new Map(),
        room: textMb * MEGABYTE,
        complete: false,
      };
      built = { date, ids, index, ready: Promise.resolve() };
      built.ready = Promise.race([
        build(index, entries ?? []).catch(onFault),
        sleep(PATIENCE_MS, undefined, { ref: false }),
      ]);
    }
    const { index, ready } = built;
    await ready;
    return index;
  };
}
