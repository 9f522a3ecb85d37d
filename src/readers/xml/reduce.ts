import { literal } from '../../model/description.js';
import { looseLabel } from '../../model/labels.js';
import { createRule, type Print, type Rule } from '../../model/rule.js';
import { TERM } from '../../model/terms.js';
import type { Dialect, Part, Shape } from './dialect.js';
import type { XmlElement } from './element.js';
import { Flow } from './flow.js';

export type Intern = (text: string) => string;

const UNNUMBERED: Print = { unnumbered: true };
const HEADED_KINDS = new Set(['division', 'annex', 'explanation', 'document']);

/** Makes the rule of a complete element. Its parts are rules already, and get their last ids here. */
export function reduce(element: XmlElement, shape: Shape, dialect: Dialect, intern: Intern): Part {
  const flow = new Flow(dialect);
  const title = shape.heading && flow.heading(shape.heading);
  flow.body(element);

  const { blocks } = flow;
  const language = element.language && intern(element.language);
  const definition = typeof blocks[0] === 'string' ? (blocks.shift() as string) : undefined;
  const postDefinition = typeof blocks.at(-1) === 'string' ? (blocks.pop() as string) : undefined;
  const parts: Part[] = [];
  for (const block of blocks) {
    if (typeof block !== 'string') parts.push(block);
    else
      parts.push({ rule: createRule('', 'text', { language, definition: block }), word: 'tekst', beforeTable: false });
  }
  for (const note of flow.notes) parts.push(note);

  const print = shape.print ?? (shape.label ? undefined : UNNUMBERED);
  const links = flow.links?.map(intern);
  const remarks = flow.remarks && Array.from(flow.remarks, (remark) => literal(remark, language));
  const rule = createRule(shape.label ? intern(shape.label) : '', shape.kind, {
    language,
    title,
    definition: definition ?? (HEADED_KINDS.has(shape.kind) ? title : undefined),
    postDefinition,
    status: shape.status,
    references: links && targetsOf(links),
    print: links ? (print ? { ...print, links } : { links }) : print,
    origin: remarks && { statements: [{ predicate: TERM.editorialNote, values: remarks }] },
    parts: numberParts(parts, intern),
  });
  shape.arrange?.(rule);
  return { rule, word: shape.word, beforeTable: shape.beforeTable ?? false, unmarked: shape.unmarked };
}

function targetsOf(links: readonly string[]): string[] {
  if (links.length === 2) return links.slice(1);
  // A grown array keeps spare room.
  return [...new Set(links.filter((_, at) => at % 2 === 1))].slice();
}

/** Numbers the parts without a label by position, passing over any number that a sibling really has. */
function numberParts(parts: readonly Part[], intern: Intern): Rule[] {
  const rules = parts.map(({ rule }) => rule);
  if (rules.every(({ id }) => id !== '')) return rules;

  const taken = new Set(rules.filter(({ id }) => id !== '').map(({ id }) => looseLabel(id)));
  const counts = new Map<string, number>();
  let beforeTable = 0;
  for (const part of parts) {
    if (part.beforeTable) beforeTable++;
    let position = part.rule.kind === 'table' && part.beforeTable ? beforeTable : (counts.get(part.word) ?? 0) + 1;
    if (part.rule.id === '') {
      while (taken.size > 0 && taken.has(looseLabel(`${part.word} ${position}`))) position++;
      part.rule.id = intern(`${part.word} ${position}`);
    }
    counts.set(part.word, position);
  }
  return rules;
}
