import { numberOf } from './labels.js';
import { repeatMark } from './rule-set.js';
import type { Rule } from './rule.js';

/** The place of a provision in its law. Never a joined string: `420bis` lid `1` is not `420bis.1`. */
export interface Identity {
  bijlage?: string;
  artikel: string;
  lid?: string;
  onderdeel?: string[];
}

/** An article, paragraph or list item. */
export interface Provision {
  rule: Rule;
  id: Identity;
  /** The parts of the identity joined by `§`; unique in the rule set. */
  key: string;
}

const isSubdivision = (rule: Rule): boolean => rule.kind === 'paragraph' || rule.kind === 'item';

/** All provisions of a rule set, in document order. */
export function* provisionsOf(root: Rule): Generator<Provision> {
  const uses = new Map<string, number>();
  function unique(key: string): string {
    let count = uses.get(key) ?? 0;
    let free = key;
    while (uses.has(free)) free = `${key}~${++count}`;
    uses.set(free, 1).set(key, Math.max(count, 1));
    return free;
  }

  function* provision(rule: Rule, id: Identity, key: string): Generator<Provision> {
    yield { rule, id, key };
    for (const part of rule.parts) {
      if (!isSubdivision(part)) continue;
      const number = numberOf(part);
      const isLid = part.kind === 'paragraph' && rule.kind === 'article';
      const partId = isLid ? { ...id, lid: number } : { ...id, onderdeel: [...(id.onderdeel ?? []), number] };
      yield* provision(part, partId, unique(`${key}§${number}`));
    }
  }

  function* under(parent: Rule, bijlage: string | undefined): Generator<Provision> {
    for (const rule of parent.parts) {
      if (rule.kind === 'explanation') continue;
      if (rule.kind === 'article') {
        const artikel = numberOf(rule);
        const id = bijlage === undefined ? { artikel } : { bijlage, artikel };
        yield* provision(rule, id, unique(bijlage === undefined ? artikel : `${bijlage}§${artikel}`));
      }
      if (rule.parts.length === 0) continue;
      yield* under(rule, rule.kind === 'annex' ? (bijlage ?? `B${numberOf(rule)}${repeatMark(rule)}`) : bijlage);
    }
  }

  yield* under(root, undefined);
}

/** As a lawyer writes it: `420bis lid 1, onderdeel a`, or `B1:2` in an annex. */
export function displayOf({ bijlage, artikel, lid, onderdeel = [] }: Identity): string {
  const article = bijlage === undefined ? artikel : `${bijlage}:${artikel}`;
  return article + (lid === undefined ? '' : ` lid ${lid}`) + onderdeel.map((item) => `, onderdeel ${item}`).join('');
}

/** The text of a provision that none of its own paragraphs or items holds. A table row is a line, with tabs. */
export function ownText(rule: Rule): string {
  const parts = rule.parts.filter((part) => !isSubdivision(part) && part.kind !== 'article');
  return lines(rule.definition, ...parts.map(wholeText), rule.postDefinition);
}

/** The text of a rule and all under it, without its own number. */
export function fullText(rule: Rule): string {
  return lines(rule.definition, rule.parts.map(wholeText).join('\n'), rule.postDefinition);
}

function wholeText(rule: Rule): string {
  if (rule.kind === 'row') return rule.parts.map((cell) => wholeText(cell).replaceAll('\n', ' ')).join('\t');
  const title = rule.title === rule.definition ? undefined : rule.title;
  const text = lines(title, rule.definition, rule.parts.map(wholeText).join('\n'), rule.postDefinition);
  if (rule.kind === 'note') return `[${rule.id}] ${text}`;
  return isSubdivision(rule) ? `${numberOf(rule)}. ${text}` : text;
}

function lines(...texts: (string | undefined)[]): string {
  return texts.filter(Boolean).join('\n');
}
