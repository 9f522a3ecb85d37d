import { addressOf, pathOf, setAddress } from '../model/address.js';
import { CprmvError } from '../model/errors.js';
import { RuleNotFound } from '../model/find-rule.js';
import type { Rule } from '../model/rule.js';
import { isCelex, parseVersionQuery } from '../model/set-id.js';
import { findSteps } from '../references/find-steps.js';
import { invalidReference, type Reference } from '../references/reference.js';
import { parseReference } from '../references/parse-reference.js';
import type { Store } from '../store/store.js';
import type { LawNames } from './law-names.js';
import { checkLanguage, type LocatedRule } from './rules.js';

export function readReference({ context, catalogue }: Store, text: string): Reference {
  const isSetId = (id: string): boolean => catalogue.byId.has(id) || catalogue.byWork.has(id);
  return parseReference(text, { maxLength: context.limits.pathLength, isSetId });
}

const CANDIDATES_LISTED = 100;

/** The rule that a reference names, in the version that it asks for. */
export async function resolveReference(
  store: Store,
  names: LawNames,
  reference: Reference,
  strict = false,
): Promise<LocatedRule> {
  const { base } = store.context;
  const { seenOn, language } = reference;
  const choice = await store.choose(await setIdOf(base, names, reference), { seenOn, language });
  const set = await store.load(choice.entry);
  if (language) checkLanguage(set, language);
  const cite = (rule: Rule): object => ({ id: rule.id, path: pathOf(set, rule), iri: addressOf(base, set, rule) });
  try {
    const { rule, others } = findSteps(set, reference);
    const listed = others.slice(0, CANDIDATES_LISTED);
    if (strict && others.length > 0) {
      const candidates = [rule, ...listed].map(cite);
      throw new CprmvError('AMBIGUOUS_PATH', `The reference fits ${others.length + 1} rules.`, { candidates });
    }
    return {
      ...choice,
      set,
      rule,
      address: addressOf(base, set, rule),
      others: listed.map((one) => addressOf(base, set, one)),
    };
  } catch (error) {
    if (!(error instanceof RuleNotFound)) throw error;
    if (choice.outage && choice.entry.header.partial) throw choice.outage;
    throw new CprmvError(error.code, error.message, { piece: error.piece, nearest: error.nearest.map(cite) });
  }
}

async function setIdOf(base: string, names: LawNames, { set, title, date, steps }: Reference): Promise<string> {
  if (title !== undefined) {
    const work = await lawNamed(base, names, title);
    // Only the act as adopted has its recitals.
    if (isCelex(work) && steps[0]?.key === 'overweging') return work;
    // A lawyer who cites an EU act means it as amended.
    return date || isCelex(work) ? `${work}_${date ?? 'now'}_latest` : work;
  }
  if (!set) throw new CprmvError('RULE_SET_NOT_FOUND', 'This kind of ELI has no CELEX number that follows from it.');
  const { work, index } = parseVersionQuery(set);
  const isPinned = index !== undefined || /^CFMX4|-\d{8}$/.test(set);
  return date && !isPinned ? `${work}_${date}_latest` : set;
}

async function lawNamed(base: string, names: LawNames, title: string): Promise<string> {
  if (!title) throw invalidReference('The citation names no law.');
  const isId = /^(?:BWB[RVW]\d{7}|CVDR\d+)$/i.test(title) || isCelex(title);
  const [work, ...others] = isId ? [title] : await names(title);
  if (!work) {
    const forms = 'Juriconnect, the URL of a law, a CELEX number, or a citation of one provision';
    const cause = /^(?:artt|artikelen|en|e\.v|jo|t\/m|tot)\b/i.test(title)
      ? 'The citation names several provisions.'
      : `No law here is called "${title}".`;
    throw invalidReference(`${cause} A reference is ${forms}.`);
  }
  if (others.length === 0) return work;
  const candidates = [work, ...others].slice(0, CANDIDATES_LISTED).map((id) => ({ id, iri: setAddress(base, id) }));
  throw new CprmvError('AMBIGUOUS_PATH', `${others.length + 1} laws are called "${title}". Cite one by its id.`, {
    candidates,
  });
}
