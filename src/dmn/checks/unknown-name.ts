import { quote, warning, type Check } from './check.js';
import { bareWords } from './facts/bare-words.js';
import { namesOf, resultsOf } from './facts/graph.js';
import type { Owner } from './facts/sites.js';

const loose = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** A warning, as Operaton takes any variable that the caller sends. */
export const unknownName: Check = {
  name: 'unknown-name',
  codes: ['INT-007', 'INT-010'],
  *run(subject) {
    const { model, graph, sites, scope } = subject;
    const results = model.decisions.flatMap(resultsOf).map(({ name }) => name);
    const known = new Map(['null', ...results, ...model.inputs.flatMap(namesOf)].map((name) => [loose(name), name]));
    const adviceFor = (name: string, owner: Owner | undefined): string => {
      const giver = graph.givers(name).find((one) => one !== owner);
      if (giver) return `Require the decision ${quote(giver.id ?? giver.name)}, which gives it.`;
      const near = known.get(loose(name)) ?? name;
      if (near === 'null') return 'Write null in lower case.';
      return near === name
        ? 'Correct it, or declare it as an <inputData>.'
        : `Spell it as ${quote(near)}, or change that name.`;
    };
    const reported = new Map<Owner | undefined, Set<string>>();
    for (const site of sites()) {
      const { role, owner, element } = site;
      const unknown = scope().unknownIn(site);
      if (unknown.length === 0) continue;
      const seen = reported.get(owner) ?? new Set();
      reported.set(owner, seen);
      const words = bareWords(site, subject);
      for (const { name, called } of unknown) {
        if (called || name.startsWith('not ') || words.includes(name) || (role !== 'input' && seen.has(name))) continue;
        seen.add(name);
        const message = `${quote(name)} is no input and no result of a required decision, so it is null unless the caller sends it. ${adviceFor(name, owner)}`;
        yield warning(role === 'input' ? 'INT-007' : 'INT-010', element, message);
      }
    }
  },
};
