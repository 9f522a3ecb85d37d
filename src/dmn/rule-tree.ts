import { literal, mergeProperties, property, type Property } from '../model/description.js';
import { oneLine } from '../model/labels.js';
import { createRule, type Rule, type RuleKind } from '../model/rule.js';
import { DCT } from '../model/terms.js';
import type { Element } from '../readers/xml/document.js';
import { detach } from '../readers/strings.js';
import { attributeStatement, citationStatements, isCiting } from './citations.js';

const DMN = 'https://www.omg.org/spec/DMN/20191111/MODEL/';

/** These are rules even without an id, and are then numbered by position. */
const SHAPES = new Map<string, [kind: RuleKind, word: string]>([
  ['decision', ['division', 'decision']],
  ['decisionTable', ['table', 'table']],
  ['input', ['division', 'input']],
  ['output', ['division', 'output']],
  ['rule', ['row', 'row']],
  ['inputEntry', ['cell', 'column']],
  ['outputEntry', ['cell', 'column']],
]);

const isDiagram = ({ name }: Element): boolean => /^(?:DMNDI|bounds|edge)$/.test(name);

function statementsOf(element: Element): Property[] {
  const own = Object.entries(element.attributes).flatMap(([name, written = '']): Property[] => {
    const value = detach(written.trim());
    const [, prefix, local = ''] = /^(?:(.*):)?(.+)$/.exec(name) ?? [];
    if (!value || isCiting(name) || name === 'id' || name === 'name') return [];
    if (prefix === 'cprmv' && !/^(?:id|definition|hasPart)$/.test(local)) return [attributeStatement(local, value)];
    if (prefix === 'dct' && local.startsWith('source')) return [property(`${DCT}source`, literal(value))];
    return prefix ? [] : [property(DMN + local, literal(value))];
  });
  return [...citationStatements(element), ...own];
}

interface Content {
  lines: string[];
  parts: Rule[];
  statements: Property[];
}

/** An element that is no rule gives its text, and the element that it refers to, to the rule around it. */
function gather(element: Element, content: Content, counts: Map<string, number>): Content {
  if (element.text.trim()) content.lines.push(element.text.trim());
  for (const child of element.children.filter((one) => !isDiagram(one))) {
    const shape = child.namespace === element.namespace ? SHAPES.get(child.name) : undefined;
    const [kind, word] = shape ?? ['division', child.name];
    counts.set(word, (counts.get(word) ?? 0) + 1);
    const id = oneLine(child.attributes.id ?? '') || (shape && `${word} ${counts.get(word)}`);
    const { href, name } = child.attributes;
    if (id) {
      content.parts.push(ruleOf(child, id, kind));
    } else {
      if (href) content.statements.push(property(DMN + child.name, literal(detach(href))));
      if (name) content.lines.push(name);
      gather(child, content, counts);
    }
  }
  return content;
}

/** An element as a rule. Its parts go by the ids of their elements, as in the paths of the Python API. */
export function ruleOf(element: Element, id: string, kind: RuleKind): Rule {
  const { lines, parts, statements } = gather(
    element,
    { lines: [], parts: [], statements: statementsOf(element) },
    new Map(),
  );
  const title = element.attributes.name?.trim() || element.attributes.label?.trim();
  return createRule(detach(id), kind, {
    title: title ? detach(title) : undefined,
    definition: lines.length > 0 ? detach(lines.join('\n')) : undefined,
    origin: statements.length > 0 ? { statements: mergeProperties(statements) } : undefined,
    parts,
  });
}
