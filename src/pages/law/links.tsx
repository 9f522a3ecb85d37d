import type { JSX } from 'preact';
import type { LinkItem, Links } from '../../service/links.js';
import { Notice, renderEach, ResourceLink, WebLink } from '../parts.js';
import type { Page, View } from '../view.js';
import { Frame, placeTitle, type Place } from './frame.js';

export async function linksPage(view: View, place: Place, { outgoing, incoming, complete }: Links): Promise<Page> {
  const { say } = view;
  const item = ({ kind, iri, display }: LinkItem): JSX.Element => (
    <li>
      {kind === 'other' ? (
        <WebLink view={view} iri={iri} />
      ) : (
        <ResourceLink view={view} iri={iri}>
          {kind === 'provision' ? display : iri}
        </ResourceLink>
      )}
      {(kind === 'norm' || kind === 'decisionRule') && <span class="meta">{display}</span>}
    </li>
  );
  async function group(heading: string, items: LinkItem[]): Promise<JSX.Element> {
    const list = <ul class="list" dangerouslySetInnerHTML={await renderEach(items, item)} />;
    return (
      <>
        <h2>
          {heading} <span class="count">{items.length}</span>
        </h2>
        {items.length > 0 && list}
      </>
    );
  }
  const of = (wanted: LinkItem['kind']): LinkItem[] => incoming.filter(({ kind }) => kind === wanted);
  const body = (
    <div class="narrow">
      <Frame view={view} place={place} tab="links" />
      {!complete && (
        <Notice kind="warning">
          {say(
            'De index is onvolledig: er kunnen verwijzingen ontbreken.',
            'The index is incomplete: links may be missing.',
          )}
        </Notice>
      )}
      {await group(say('Verwijst naar', 'Refers to'), outgoing)}
      {await group(say('Genoemd in', 'Cited in'), [...of('provision'), ...of('other')])}
      {await group(say('Normen die hierop rusten', 'Norms that rest on it'), of('norm'))}
      {await group(say('Beslisregels die hierop rusten', 'Decision rules that rest on it'), of('decisionRule'))}
    </div>
  );
  return { title: `${say('Verwijzingen', 'Links')}: ${placeTitle(place)}`, body };
}
