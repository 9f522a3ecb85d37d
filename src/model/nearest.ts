import { looseLabel } from './labels.js';
import { walk, type Rule } from './rule.js';

const SUGGESTIONS = 5;
// These bound the work that one mistyped path can ask for.
const LABELS_COMPARED = 5000;
const CHARACTERS_COMPARED = 24;

/** The rules under a scope whose labels look most like a piece that matched none. */
export function nearestRules(scope: Rule, piece: string): Rule[] {
  const wanted = looseLabel(piece).slice(0, CHARACTERS_COMPARED);
  const byId = new Map<string, Rule>();
  for (const rule of walk(scope)) {
    if (rule !== scope && !byId.has(rule.id)) byId.set(rule.id, rule);
    if (byId.size >= LABELS_COMPARED) break;
  }
  return Array.from(byId.values(), (rule) => {
    const label = looseLabel(rule.id).slice(0, CHARACTERS_COMPARED);
    return { rule, distance: editDistance(wanted, label), shared: sharedStart(wanted, label) };
  })
    .sort((a, b) => a.distance - b.distance || b.shared - a.shared)
    .slice(0, SUGGESTIONS)
    .map(({ rule }) => rule);
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

function editDistance(a: string, b: string): number {
  const row = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 1; i <= a.length; i++) {
    let diagonal = i - 1;
    let left = i;
    for (let j = 1; j <= b.length; j++) {
      const above = row[j] as number;
      row[j] = left = Math.min(above + 1, left + 1, diagonal + (a[i - 1] === b[j - 1] ? 0 : 1));
      diagonal = above;
    }
  }
  return b.length === 0 ? a.length : (row[b.length] as number);
}
