import { engineAttribute } from '../dmn/model.js';
import { elementsOf, type Element } from '../readers/xml/document.js';
import { storedType } from './decisions.js';
import { parseJuel, type Node } from './juel.js';
import { BPMN, isBpmn, isEngine } from './read.js';
import { resultVariableOf, type RuleTask } from './rule-tasks.js';
import { readScript, type Script } from './script.js';
import { typeNamed, type Type } from './types.js';

/** A place where the model sets a variable. */
export interface Write {
  name: string;
  element: Element;
  /** For a message: `The script`. */
  by: string;
  type?: Type | undefined;
  value?: Node | undefined;
  script?: Script;
  ifAbsent?: boolean;
  removes?: boolean;
  /** It is for a called process, not for this one. */
  elsewhere?: boolean;
  /** Lines below the start of the element. */
  line?: number;
}

export interface Writes {
  writes: Write[];
  scripts: Script[];
  /** Elements that may set any variable. */
  opaque: Element[];
}

const NAMING_ATTRIBUTES = [
  'initiator',
  'elementVariable',
  'errorCodeVariable',
  'errorMessageVariable',
  'escalationCodeVariable',
];

const isScript = (element: Element): boolean => isBpmn(element, 'script') || isEngine(element, 'script');

function codeOf(element: Element): string | undefined {
  if (isScript(element)) return element.text;
  const expression = engineAttribute(element, 'expression') ?? element.attributes.expression;
  const code = expression ?? (element.name === 'documentation' ? '' : element.text);
  const isCode = element.attributes.language !== undefined || /[$#]\{/.test(code);
  // `#` would start a comment.
  return isCode && /(?:set|remove)Variable/.test(code) ? code.replaceAll('#{', '${') : undefined;
}

function parameterOf(element: Element, name: string): Write[] {
  const isInput = element.name === 'inputParameter';
  // The inputs of a connector are its arguments, not variables.
  if (isInput && isEngine(element.parent?.parent, 'connector')) return [];
  const by = isInput ? 'The input mapping' : 'The output mapping';
  const [child] = element.children;
  if (child)
    return [
      {
        name,
        element,
        by,
        type: isEngine(child, 'list', 'map') ? { kind: child.name === 'map' ? 'Map' : 'List' } : undefined,
      },
    ];
  const text = element.text.trim();
  if (!/[$#]\{/.test(text))
    return [{ name, element, by, type: text ? { kind: 'String', values: new Set([text]) } : undefined }];
  const value = parseJuel(text).node;
  return isInput && value?.kind === 'name' && value.name === name ? [] : [{ name, element, by, value }];
}

function declaredBy(element: Element, task: RuleTask | undefined): Write[] {
  const { id, name, type, source, sourceExpression, target } = element.attributes;
  if (element.namespace === BPMN) {
    const result = resultVariableOf(element);
    const stored = task && storedType(task.mapping, task.decision?.result);
    return [
      { name: result ?? '', element, by: 'The result variable', type: stored },
      ...NAMING_ATTRIBUTES.map((key) => ({
        name: engineAttribute(element, key) ?? '',
        element,
        by: `\`camunda:${key}\``,
      })),
    ].filter((one) => one.name);
  }
  if (name && isEngine(element, 'inputParameter', 'outputParameter')) return parameterOf(element, name);
  if (id && isEngine(element, 'formField', 'formProperty')) {
    const readOnly = [...elementsOf(element)].some(
      ({ attributes }) => attributes.name === 'readonly' || attributes.writable === 'false',
    );
    return readOnly
      ? []
      : [{ name: element.attributes.variable ?? id, element, by: 'The form field', type: typeNamed(type) }];
  }
  if (target && isEngine(element, 'out')) return [{ name: target, element, by: 'The out-mapping' }];
  const passesOn = source === target || sourceExpression?.replace(/[$#{}\s]/g, '') === target;
  return target && isEngine(element, 'in') && !passesOn
    ? [{ name: target, element, by: 'The in-mapping', elsewhere: true }]
    : [];
}

export function writesOf(elements: Element[], tasks: RuleTask[]): Writes {
  const found: Writes = { writes: [], scripts: [], opaque: [] };
  const taskOf = new Map(tasks.map((task) => [task.element, task]));
  for (const element of elements) {
    found.writes.push(...declaredBy(element, taskOf.get(element)));
    const code = codeOf(element);
    const script = code === undefined ? undefined : readScript(code);
    if (script) found.scripts.push(script);
    const by = isScript(element) ? 'The script' : 'The expression';
    for (const assignment of script?.assignments ?? []) found.writes.push({ ...assignment, element, by, script });
    const isOutside = engineAttribute(element, 'resource') ?? (isScript(element) && element.attributes.resource);
    const takesAll = isEngine(element, 'out') && element.attributes.variables === 'all';
    if (script?.opaque || isOutside || takesAll) found.opaque.push(element);
  }
  return found;
}
