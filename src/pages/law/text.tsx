import { h, type ComponentChildren, type JSX } from 'preact';
import { render } from 'preact-render-to-string';
import { addressOf } from '../../model/address.js';
import { createPacer } from '../../model/pace.js';
import type { RuleSet } from '../../model/rule-set.js';
import type { Rule } from '../../model/rule.js';
import { Scroll, type Rendered } from '../parts.js';
import type { View } from '../view.js';
import { StatusTag } from './frame.js';
import { placeLinks, type Span } from './linked-words.js';
import { gapsOf } from './table-grid.js';

export interface Reading {
  view: View;
  set: RuleSet;
  /** Its heading is that of the page. */
  top: Rule;
  /** The rule that was asked for, where it is shown inside its article. */
  marked?: Rule | undefined;
  /** Where a reference leads; nothing if it cannot be a link. */
  follow: (iri: string) => string | undefined;
}

/** Title, definition and postDefinition of each rule, with their references as links. */
type Texts = Map<Rule, [ComponentChildren, ComponentChildren, ComponentChildren]>;

const HEADED = new Set<Rule['kind']>(['document', 'annex', 'explanation', 'division', 'article']);
const JOINED_UP_TO = 64 * 1024;
const joined = (parts: string[]): Rendered => ({ __html: parts.join('') });

function lines(text: string, spans: Span[], { follow }: Reading): ComponentChildren[] {
  let [at, next] = [0, 0];
  return text.split('\n').map((line) => {
    const [pieces, end] = [[] as ComponentChildren[], at + line.length];
    for (let span = spans[next]; span && span.start < end; span = spans[++next]) {
      const href = span.end <= end && follow(span.iri);
      if (!href) continue;
      pieces.push(text.slice(at, span.start), <a href={href}>{text.slice(span.start, span.end)}</a>);
      at = span.end;
    }
    pieces.push(text.slice(at, end));
    at = end + 1;
    return pieces;
  });
}

/** The references of a rule also stand in the text between its parts. */
function linkTexts(rule: Rule, reading: Reading, texts: Texts): void {
  const between = rule.parts.filter(({ kind, print }) => kind === 'text' && !print?.links);
  const own = rule.definition === rule.title ? undefined : rule.definition;
  const all = [rule.title, own, ...between.map(({ definition }) => definition), rule.postDefinition].map(
    (one) => one ?? '',
  );
  const spans = rule.print?.links ? placeLinks(all, rule.print.links) : [];
  const [title, ...blocks] = all.map((text, at) => (text ? lines(text, spans[at] ?? [], reading) : []));
  const [definition, ...rest] = blocks.map((block) => block.map((line) => <p>{line}</p>));
  texts.set(rule, [title?.map((line, at) => [at > 0 && ' ', line]), definition, rest.pop()]);
  between.forEach(
    (part, at) => part.parts.length === 0 && !part.title && !part.postDefinition && texts.set(part, [[], rest[at], []]),
  );
}

function Block({
  rule,
  reading,
  texts,
  parts,
  level,
  gap,
}: {
  rule: Rule;
  reading: Reading;
  texts: Texts;
  parts: string[];
  level: number;
  gap: number;
}): JSX.Element {
  const { view, set, top, marked } = reading;
  const { kind, id, print, parent } = rule;
  const [title, definition, postDefinition] = texts.get(rule) ?? [];
  const lang = rule === top || rule.language !== parent?.language ? rule.language : undefined;
  const status = rule !== top && rule.status !== parent?.status && <StatusTag view={view} status={rule.status} />;
  const common = { lang, id: rule === marked ? 'asked' : undefined, 'aria-current': rule === marked || undefined };
  const inner = parts.length > 0 && <div dangerouslySetInnerHTML={joined(parts)} />;
  const href = (): string => view.link(addressOf(view.base, set, rule));

  if (kind === 'table' && rule.parts.some((part) => part.kind === 'row')) {
    const isRow = (at: number): boolean => rule.parts[at]?.kind === 'row';
    return (
      <figure {...common}>
        {rule.title && <figcaption>{title}</figcaption>}
        {definition}
        <Scroll label={rule.title ?? view.say('Tabel', 'Table')}>
          <table>
            <tbody dangerouslySetInnerHTML={joined(parts.filter((_, at) => isRow(at)))} />
          </table>
        </Scroll>
        <div dangerouslySetInnerHTML={joined(parts.filter((_, at) => !isRow(at)))} />
        {postDefinition}
      </figure>
    );
  }
  // A row with text of its own fits no grid, so it is shown as a block across the table.
  const isPlainRow = (row: Rule | undefined): boolean =>
    row?.kind === 'row' &&
    row !== top &&
    row.parent?.kind === 'table' &&
    !row.definition &&
    !row.postDefinition &&
    !row.title &&
    row.parts.every((part) => part.kind === 'cell');
  if (isPlainRow(rule)) return <tr {...common} dangerouslySetInnerHTML={joined(parts)} />;
  const text = (
    <>
      {rule.title && !HEADED.has(kind) && rule !== top && <p class="lead">{title}</p>}
      {definition}
      {inner}
      {postDefinition}
    </>
  );
  if (kind === 'row' && rule !== top && parent?.kind === 'table')
    return (
      <tr {...common}>
        <td colSpan={100}>{text}</td>
      </tr>
    );
  if (kind === 'cell' && rule !== top && isPlainRow(parent)) {
    const Cell = parent?.id.startsWith('header') && (rule.definition || parts.length > 0) ? 'th' : 'td';
    return (
      <>
        {gap > 0 && Array.from({ length: gap }, () => <td />)}
        <Cell {...common} colSpan={print?.columns} rowSpan={print?.rows}>
          {text}
        </Cell>
      </>
    );
  }
  if (rule !== top && (kind === 'paragraph' || kind === 'item' || kind === 'note')) {
    const number = print?.unnumbered && kind !== 'note' ? '–' : id.replace(/^(?:lid|onderdeel) /, '');
    return (
      <div {...common} class={kind}>
        <a class="number" href={href()} title={id}>
          {number}
        </a>
        <div>
          {status}
          {text}
        </div>
      </div>
    );
  }
  const heading =
    rule !== top &&
    HEADED.has(kind) &&
    h(
      `h${Math.min(level, 6)}`,
      null,
      <>
        <a href={href()}>{print?.unnumbered && rule.title ? '¶' : id}</a> {title} {status}
      </>,
    );
  return (
    <div {...common} class={kind}>
      {heading}
      {text}
    </div>
  );
}

/** A rule with all under it. It is rendered from the inside out, in slices, as a whole law takes too long in one. */
export async function renderText(reading: Reading): Promise<Rendered> {
  const pacer = createPacer();
  const texts: Texts = new Map();
  async function write(rule: Rule, level: number, gaps: Map<Rule, number> | undefined): Promise<string> {
    if (!texts.has(rule)) linkTexts(rule, reading, texts);
    const inside = rule.kind === 'table' ? gapsOf(rule) : gaps;
    const parts: string[] = [];
    let length = 0;
    for (const part of rule.parts) {
      const html = await write(part, level + Number(rule === reading.top || HEADED.has(rule.kind)), inside);
      parts.push((length += html.length) > JOINED_UP_TO ? reading.view.aside.put(html) : html);
    }
    if (pacer.due()) await pacer.rest();
    const html = render(<Block {...{ rule, reading, texts, parts, level }} gap={gaps?.get(rule) ?? 0} />);
    texts.delete(rule);
    return html;
  }
  return { __html: await write(reading.top, 1, undefined) };
}
