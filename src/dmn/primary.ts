import type { Definitions } from './model.js';

export interface Primary {
  /** Absent for a model without decisions. */
  key: string | undefined;
  skippedConstants: string[];
  /** The other decisions that no decision requires. */
  otherCandidates: string[];
}

/** The decision that a model is for: no `p_` constant, required by no other, and of several such the last. */
export function primaryDecision({ decisions }: Definitions): Primary {
  const keys = decisions.flatMap(({ id }) => id ?? []);
  const rest = keys.filter((key) => !key.startsWith('p_'));
  if (rest.length === 0) return { key: keys[0], skippedConstants: [], otherCandidates: keys.slice(1) };
  const required = new Set(
    decisions.flatMap(({ id, requiredDecisions }) =>
      requiredDecisions.filter((link) => !link.namespace && link.id !== id).map((link) => link.id),
    ),
  );
  const roots = rest.filter((key) => !required.has(key));
  // In a cycle every decision is required.
  const candidates = roots.length > 0 ? roots : rest;
  return {
    key: candidates.at(-1),
    skippedConstants: keys.filter((key) => key.startsWith('p_')),
    otherCandidates: candidates.slice(0, -1),
  };
}
