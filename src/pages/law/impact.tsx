import { encodeSegment } from '../../model/address.js';
import type { Impact } from '../../service/impact.js';
import { Badge } from '../decisions/badge.js';
import { Notice, renderEach, ResourceLink } from '../parts.js';
import type { Page, View } from '../view.js';
import { ChangedWords } from './changed-words.js';

export async function impactPage(view: View, { from, to, affected, dangling, models }: Impact): Promise<Page> {
  const { say, link } = view;
  const title = say('Wat deze wijziging raakt', 'What this change affects');
  const kindOf = (kind: string): string =>
    kind === 'norm' ? say('Norm', 'Norm') : say('Beslisregel', 'Decision rule');
  const byRule = new Map<string, Impact['affected']>();
  for (const one of affected) if (!byRule.get(one.rule)?.push(one)) byRule.set(one.rule, [one]);
  const changes = await renderEach(byRule, ([rule, resting]) => (
    <section class="change">
      <h2>
        <a href={link(rule)}>{resting[0]?.path.replace(/^[^,]*, /, '')}</a>
      </h2>
      <ChangedWords before={resting[0]?.before ?? null} after={resting[0]?.after ?? null} />
      <ul class="list">
        {resting.map(({ kind, iri }) => (
          <li>
            <span class="tag">{kindOf(kind)}</span> <ResourceLink view={view} iri={iri} />
          </li>
        ))}
      </ul>
    </section>
  ));
  const body = (
    <div class="narrow">
      <h1>{title}</h1>
      <p class="meta">
        <a href={link(`/diff/${encodeSegment(to)}`, { from })}>
          {from} → {to}
        </a>
      </p>
      <Notice kind={affected.length > 0 ? 'warning' : 'good'}>
        {say(
          'Normen en beslisregels die op gewijzigde tekst rusten',
          'Norms and decision rules that rest on changed text',
        )}
        : {affected.length}.
      </Notice>
      <div dangerouslySetInnerHTML={changes} />
      {models.length > 0 && (
        <>
          <h2>{say('Modellen', 'Models')}</h2>
          <ul class="list">
            {models.map((model) => (
              <li>
                <a href={link(`/decisions/${encodeSegment(model.identifier)}`)}>{model.identifier}</a>{' '}
                <Badge model={model} />
              </li>
            ))}
          </ul>
        </>
      )}
      {dangling.length > 0 && (
        <>
          <h2>{say('Citaten die nergens heen leiden', 'Citations that lead nowhere')}</h2>
          <ul class="list">
            {dangling.map(({ kind, iri, citation }) => (
              <li>
                <span class="tag">{kindOf(kind)}</span>{' '}
                <ResourceLink view={view} iri={iri}>
                  {citation}
                </ResourceLink>
              </li>
            ))}
          </ul>
        </>
      )}
    </div>
  );
  return { title, body };
}
