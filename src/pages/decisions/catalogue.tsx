import type { DmnModel } from '../../governance/models.js';
import { encodeSegment } from '../../model/address.js';
import type { Services } from '../../service/services.js';
import { renderEach } from '../parts.js';
import type { Page, View } from '../view.js';
import { Badge } from './badge.js';
import { chainPanel, type Submission } from './chain.js';

const NAMES_SHOWN = 3;

function names(variables: DmnModel['inputs']): string {
  const all = variables.map(({ identifier }) => identifier);
  return (
    all.slice(0, NAMES_SHOWN).join(', ') + (all.length > NAMES_SHOWN ? ` +${all.length - NAMES_SHOWN}` : '') || '–'
  );
}

export async function cataloguePage(view: View, services: Services, chain: string[], sent?: Submission): Promise<Page> {
  const { say, link, base } = view;
  const { models } = await services.governance();
  const held = await services.decisions.models.all();
  // A DMN file that a description already stands for needs no second card.
  const isFile = ({ id }: DmnModel): boolean => id.startsWith(`${base}/rules/`);
  const described = new Set(models.filter((one) => !isFile(one)).map(({ identifier }) => identifier));
  const listed = models.filter((one) => !isFile(one) || !described.has(one.identifier));
  const cards = await renderEach(listed, (model) => (
    <li>
      <span class="title">
        <a
          href={
            held.has(model.identifier)
              ? link(`/decisions/${encodeSegment(model.identifier)}`)
              : link('/resource', { uri: model.id })
          }
        >
          {model.title}
        </a>{' '}
        <Badge model={model} />
      </span>
      <span class="meta">
        {[
          model.organizationName,
          model.serviceTitle,
          !held.has(model.identifier) && say('alleen beschreven', 'described only'),
        ]
          .filter(Boolean)
          .join(' · ')}
      </span>
      <code>
        {names(model.inputs)} → {names(model.outputs)}
      </code>
      <a
        class="add"
        href={`${link('/decisions', { chain: [...chain, model.identifier] })}#chain`}
        aria-label={`${say('Aan keten toevoegen', 'Add to chain')}: ${model.title}`}
      >
        + {say('Aan keten toevoegen', 'Add to chain')}
      </a>
    </li>
  ));
  const [panel, refusal] = await chainPanel(view, services, chain, sent);
  const title = say('Beslismodellen', 'Decision models');
  const body = (
    <>
      <h1>{title}</h1>
      <div class="split">
        {listed.length > 0 ? (
          <ul class="cards" dangerouslySetInnerHTML={cards} />
        ) : (
          <p>{say('Er staan geen modellen in de datamappen.', 'The data folders hold no models.')}</p>
        )}
        {panel}
      </div>
    </>
  );
  return { title, body, status: refusal?.status };
}
