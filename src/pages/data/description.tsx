import type { JSX } from 'preact';
import type { Description, Node, Value } from '../../model/description.js';
import { TERM } from '../../model/terms.js';
import { renderEach, ResourceLink, WebLink } from '../parts.js';
import { isOwn, type Page, type View } from '../view.js';

export interface Browsing {
  view: View;
  prefixes: Description['prefixes'];
  /** Whether /resource has anything on it; other IRIs lead out. */
  isKnown: (iri: string) => boolean;
}

export function shortName(iri: string, prefixes: Description['prefixes']): string {
  const [prefix, namespace] =
    Object.entries(prefixes).find(([, one]) => iri.startsWith(one) && /^[\w-]+$/.test(iri.slice(one.length))) ?? [];
  return namespace ? `${prefix}:${iri.slice(namespace.length)}` : iri;
}

export function Name({ browsing: { view, prefixes, isKnown }, iri }: { browsing: Browsing; iri: string }): JSX.Element {
  const name = shortName(iri, prefixes);
  return isKnown(iri) || isOwn(view.base, iri) ? (
    <ResourceLink view={view} iri={iri}>
      {name}
    </ResourceLink>
  ) : (
    <WebLink view={view} iri={iri}>
      {name}
    </WebLink>
  );
}

/** A named resource is a link; only a blank one is shown in place, and once. */
function statements(node: Node, browsing: Browsing, seen: Set<Node>): JSX.Element {
  function valueOf(value: Value): JSX.Element {
    if (value.kind === 'list')
      return (
        <ol>
          {value.items.map((item) => (
            <li>{valueOf(item)}</li>
          ))}
        </ol>
      );
    if (value.kind === 'literal') {
      const note = value.language
        ? `@${value.language}`
        : value.datatype && shortName(value.datatype, browsing.prefixes);
      return (
        <span class="literal">
          {value.value} {note && <small>{note}</small>}
        </span>
      );
    }
    if (value.iri !== undefined) return <Name browsing={browsing} iri={value.iri} />;
    if (value.kind === 'iri' || seen.has(value)) return <span>[…]</span>;
    return statements(value, browsing, seen.add(value));
  }
  return (
    <dl class="statements">
      {node.properties
        .filter(({ values }) => values.length > 0)
        .map(({ predicate, values }) => (
          <div>
            <dt>
              <Name browsing={browsing} iri={predicate} />
            </dt>
            {values.map((value) => (
              <dd>{valueOf(value)}</dd>
            ))}
          </div>
        ))}
    </dl>
  );
}

function titleOf({ properties }: Node): string | undefined {
  const [value] =
    properties.find(({ predicate }) => predicate === TERM.title || /#(?:prefLabel|label)$/.test(predicate))?.values ??
    [];
  return value?.kind === 'literal' ? value.value : undefined;
}

export async function descriptionPage(
  view: View,
  { roots, prefixes }: Description,
  isKnown: Browsing['isKnown'],
  heading?: string,
): Promise<Page> {
  const browsing = { view, prefixes, isKnown };
  const [first] = roots;
  const title = heading ?? (first && titleOf(first)) ?? shortName(first?.iri ?? '', prefixes);
  const sections = await renderEach(roots, (root) => (
    <section>
      {root.iri &&
        (heading ? (
          <h2>
            <Name browsing={browsing} iri={root.iri} />
          </h2>
        ) : (
          <p class="meta">
            <WebLink view={view} iri={root.iri} />
          </p>
        ))}
      {statements(root, browsing, new Set())}
    </section>
  ));
  const body = (
    <>
      <h1>{title}</h1>
      <p class="formats">
        {Object.entries({ turtle: 'Turtle', 'json-ld': 'JSON-LD', xml: 'RDF/XML' }).map(([format, name]) => (
          <a href={view.again({ format })}>{name}</a>
        ))}
      </p>
      <div dangerouslySetInnerHTML={sections} />
    </>
  );
  return { title, body };
}
