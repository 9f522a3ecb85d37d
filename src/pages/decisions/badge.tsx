import type { JSX } from 'preact';
import type { DmnModel } from '../../governance/models.js';

/** The words are the same in each language, as the tools around this one show them so. */
const BADGES = new Map([
  ['validated', ['badge-green', '✓', 'Gevalideerd']],
  ['in-review', ['badge-amber', '⏱', 'In Review']],
]);

export function Badge({
  model,
  compact,
}: {
  model: Pick<DmnModel, 'validationStatus' | 'validatedByName' | 'validatedAt'> | undefined;
  compact?: boolean;
}): JSX.Element | null {
  const [colour, sign, words] = BADGES.get(model?.validationStatus ?? '') ?? [];
  if (!model || !colour) return null;
  const title = [model.validatedByName, model.validatedAt].filter(Boolean).join(' ') || undefined;
  if (!compact) return <span class={`badge ${colour}`} title={title}>{`${sign} ${words}`}</span>;
  return (
    <span class={`badge compact ${colour}`} title={title} role="img" aria-label={words}>
      {sign}
    </span>
  );
}
