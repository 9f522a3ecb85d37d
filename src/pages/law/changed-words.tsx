import { diffArrays } from 'diff';
import type { JSX } from 'preact';

// An amount or an article number is one word, so that 316,94 and 345,99 are marked whole.
const PIECE = /[\p{L}\p{M}\d]+(?:(?<=\d)[.,:]\d[\p{L}\d]*)*|\s+|[^]/gu;
const MOST_EDITS = 300;

interface Run {
  same: string;
  removed: string;
  added: string;
}

/** What stayed, and after it what changed. Texts that differ too much are one change. */
export function changedWords(before: string, after: string): Run[] {
  const comparator = (a: string, b: string): boolean => a === b || (a.trim() === '' && b.trim() === '');
  const changes = diffArrays(before.match(PIECE) ?? [], after.match(PIECE) ?? [], {
    comparator,
    maxEditLength: MOST_EDITS,
  });
  if (!changes) return [{ same: '', removed: before, added: after }];
  const runs: Run[] = [{ same: '', removed: '', added: '' }];
  changes.forEach(({ value, added, removed }, at) => {
    const [run, text] = [runs.at(-1) as Run, value.join('')];
    // A space between two changed words reads better as part of the change.
    const isBetween = !added && !removed && text === ' ' && run.removed && run.added && at < changes.length - 1;
    if (removed || isBetween) run.removed += text;
    if (added || isBetween) run.added += text;
    if (!added && !removed && !isBetween) runs.push({ same: text, removed: '', added: '' });
  });
  return runs;
}

export function ChangedWords({ before, after }: { before: string | null; after: string | null }): JSX.Element {
  return (
    <p class="law words">
      {changedWords(before ?? '', after ?? '').map(({ same, removed, added }) => [
        same,
        removed && <del>{removed}</del>,
        added && <ins>{added}</ins>,
      ])}
    </p>
  );
}
