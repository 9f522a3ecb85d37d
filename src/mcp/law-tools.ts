import { z } from 'zod';
import { pathOf, setAddress } from '../model/address.js';
import { CprmvError } from '../model/errors.js';
import type { RulePath } from '../model/path.js';
import { fullText } from '../model/provisions.js';
import { ancestor } from '../model/rule.js';
import { contentsOf, type ContentsItem } from '../service/contents.js';
import { diffSets, versionsBetween } from '../service/diff.js';
import { impactOf } from '../service/impact.js';
import { readReference, resolveReference } from '../service/references.js';
import { listRuleSets } from '../service/rule-sets.js';
import { locateRule, readPath, type LocatedRule } from '../service/rules.js';
import { search } from '../service/search.js';
import { listVersions } from '../service/versions.js';
import { givesGraph, N_TRIPLES, RESULT_TYPES } from '../sparql/query.js';
import type { Store } from '../store/store.js';
import { tool, type Tool } from './tool.js';

const path = z
  .string()
  .describe(
    'The IRI of a rule, or an id and labels: "BWBR0015703, Artikel 20, lid 1". "BWBR0015703_2025-07-01_latest" is the law on that date.',
  );
const between = {
  from: z.string().optional().describe('A date or a version id; by default the version before `to`.'),
  to: z.string().optional().describe('A date or a version id; by default the version that the id names.'),
};
const offset = z.number().int().min(0).optional();

function pathIn(store: Store, text: string): RulePath {
  const own = `${store.context.base}/rules/`;
  if (text.startsWith(own)) return readPath(store, text.slice(own.length));
  if (/^https?:/.test(text))
    throw new CprmvError(
      'INVALID_PATH',
      `An IRI of this server starts with ${own}. For other URLs, use resolve_citation.`,
    );
  return readPath(store, Buffer.from(text).toString().split('/').map(encodeURIComponent).join('/'));
}

function ruleAnswer({ set, rule, address, status, others }: LocatedRule): object {
  const { shortTitle, title, validFrom, validUntil, partial } = set.header;
  return {
    iri: address,
    path: pathOf(set, rule),
    law: shortTitle ?? title,
    validFrom,
    validUntil,
    versionStatus: status,
    partial,
    status: rule.status,
    title: rule.title,
    // A list item goes on from the sentence above it.
    continues:
      rule.kind === 'item' ? ancestor(rule, ({ definition }) => definition !== undefined)?.definition : undefined,
    text: fullText(rule),
    otherMatches: others.length > 0 ? others : undefined,
  };
}

const outline = ({ id, title, status, iri, items }: ContentsItem, depth: number): object => ({
  id,
  title,
  status,
  iri,
  items: depth > 0 ? items?.map((item) => outline(item, depth - 1)) : undefined,
});

export const LAW_TOOLS: Tool[] = [
  tool({
    name: 'list_rule_sets',
    description:
      'The laws and rule sets that are held locally. Other Dutch and EU law is fetched by its id, unless the server is offline.',
    input: { offset },
    run: (page, { store }) => {
      const { total, items } = listRuleSets(store, { ...page, limit: 50 });
      return Promise.resolve({ total, items: items.map(({ id, iri, title }) => ({ id, iri, title })) });
    },
  }),
  tool({
    name: 'find_rules',
    description: 'Search the current text of the local laws for provisions that have all the words.',
    input: { words: z.string().min(1).max(500), law: z.string().optional().describe('The id of one law.'), offset },
    run: ({ words, law, offset }, context) =>
      search(context, context.currentLaw, words, { set: law, offset, limit: 10 }),
  }),
  tool({
    name: 'get_rule',
    description: 'The text of a rule with all its parts, and the IRI to cite it by.',
    input: { path, language: z.string().optional().describe('Of EU law or a treaty, such as "en".') },
    run: async ({ path, language }, { store }) =>
      ruleAnswer(await locateRule(store, { path: pathIn(store, path), language: language?.toLowerCase() })),
  }),
  tool({
    name: 'resolve_citation',
    description:
      'The rule that a citation names: "art. 20 lid 1 Participatiewet", Juriconnect, a wetten.overheid.nl URL, an ELI or a CELEX number.',
    input: {
      citation: z.string(),
      date: z.iso.date().optional().describe('The day on which the text is valid; by default today.'),
    },
    run: async ({ citation, date }, { store, lawNames }) => {
      const reference = readReference(store, citation);
      return ruleAnswer(await resolveReference(store, lawNames, { ...reference, date: reference.date ?? date }));
    },
  }),
  tool({
    name: 'get_contents',
    description: 'The divisions and articles under a law or a rule.',
    input: { path, depth: z.number().int().min(1).max(10).optional().describe('How many levels; by default 1.') },
    run: async ({ path, depth = 1 }, { store }) => {
      const { set, rule } = await locateRule(store, { path: pathIn(store, path) });
      return outline(contentsOf(store.context.base, set, rule), depth);
    },
  }),
  tool({
    name: 'get_history',
    description: 'The versions of a law, oldest first, and in which of them the rule changed.',
    input: { path, offset },
    run: async ({ path, offset }, { store }) => {
      const history = await listVersions(store, pathIn(store, path), { offset, limit: 50 });
      return {
        ...history,
        items: history.items.map((one) => ({ ...one, iri: setAddress(store.context.base, one.id) })),
      };
    },
  }),
  tool({
    name: 'diff_versions',
    description: 'What was added, removed, changed or moved in a law or a rule between two versions.',
    input: { path, ...between },
    run: async ({ path, ...dates }, { store }) => {
      const { set, pieces } = pathIn(store, path);
      return diffSets(store.context.base, ...(await versionsBetween(store, set, dates)), pieces);
    },
  }),
  tool({
    name: 'get_impact',
    description:
      'The published norms and decision rules that rest on text which changed between two versions of a law.',
    input: { law: z.string().describe('The id of a law.'), ...between },
    run: async ({ law, ...dates }, { store, dependents }) => impactOf(store, await dependents(), law, dates),
  }),
  tool({
    name: 'query_sparql',
    description: 'A read-only SPARQL 1.1 query on the data folders. Gives tab-separated rows, or N-Triples.',
    input: { query: z.string() },
    run: async ({ query }, { sparql, store }) => {
      const checked = await sparql.check(query);
      const result = await sparql.run(checked, givesGraph(checked) ? N_TRIPLES : RESULT_TYPES.tsv);
      const isIncomplete = !checked.dataset && store.catalogue.problems.size > 0;
      return {
        lines: result.toString().trimEnd().split(/\r?\n/),
        warning: isIncomplete ? 'Files that cannot be read are left out.' : undefined,
      };
    },
  }),
];
