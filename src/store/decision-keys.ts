import type { Entry, Finding } from './entry.js';

export type DecisionKeys = ReadonlyMap<string, { id: string; entry: Entry }>;

/** A key for every decision of the DMN files. A model's primary decision has its rule set's id; other repeats get `~2`, `~3`. */
export function nameDecisions(entries: readonly Entry[], warn: (warning: Finding) => void): DecisionKeys {
  const keys = new Map<string, { id: string; entry: Entry }>();
  const models = entries.filter(({ header, fault }) => header.decisionKeys && !fault);
  for (const entry of models)
    if (entry.header.decisionKeys?.includes(entry.sourceId)) keys.set(entry.header.id, { id: entry.sourceId, entry });
  for (const entry of models) {
    const renamed: string[] = [];
    for (const id of new Set(entry.header.decisionKeys)) {
      if (id === entry.sourceId) continue;
      let key = id;
      for (let count = 2; keys.has(key); count++) key = `${id}~${count}`;
      keys.set(key, { id, entry });
      if (key !== id) renamed.push(key);
    }
    if (renamed.length > 0)
      warn({
        file: entry.sources[0]?.name ?? '',
        message: `Other files hold decisions with the same keys, so this file's are ${renamed.join(', ')}.`,
      });
  }
  return keys;
}
