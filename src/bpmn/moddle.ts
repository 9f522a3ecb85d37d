import { BpmnModdle } from 'bpmn-moddle';
import type { Element } from '../readers/xml/document.js';
import { BPMN, groupBy, isBpmn, isTrue, XSI } from './read.js';

/** The model as bpmn-moddle reads it, with the way back to the elements of the file. */
export interface Moddle {
  root: object;
  elementOf(id: string | undefined): Element | undefined;
  /** What BPMN does not allow: an element, or an attribute of it. */
  strangers: { element: Element; attribute?: string }[];
}

const escape = (text: string): string => text.replace(/[&<>"\r\n]/g, (one) => `&#${one.charCodeAt(0)};`);

// Lists of references take bpmn-moddle quadratic time, and no rule reads these.
const LEFT_OUT = /^(?:extensionElements|incoming|outgoing|flowNodeRef)$/;
// These may hold any markup.
const FREE = /^(?:documentation|text|script)$/;
const WITH_TEXT = /^(?:condition|conditionExpression)$/;

/**
 * bpmn-moddle keeps no positions, refuses ids such as `financiën`, and trusts the optional `<outgoing>`.
 * So it reads a copy that has one element on each line, with the number of that line as its id.
 */
export async function readModdle(root: Element): Promise<Moddle> {
  const elements: Element[] = [];
  const partsOf = (parent: Element): Element[] =>
    FREE.test(parent.name)
      ? []
      : parent.children.filter(({ name, namespace }) => namespace === BPMN && !LEFT_OUT.test(name));
  const ids = new Map<Element | undefined, string>();
  const collect = (element: Element): void => {
    ids.set(element, `e${elements.push(element) - 1}`);
    partsOf(element).forEach(collect);
  };
  collect(root);
  const byId = groupBy(elements, ({ attributes }) => attributes.id);
  const flows = elements.filter((one) => isBpmn(one, 'sequenceFlow'));
  const bySource = groupBy(flows, ({ attributes }) => attributes.sourceRef);

  const valueOf = (name: string, value = ''): string => {
    if (name === 'sourceRef' || name === 'targetRef') return ids.get(byId.get(value)?.[0]) ?? 'none';
    if (name === 'isExecutable' || name === 'triggeredByEvent') return String(isTrue(value));
    return escape(value);
  };
  const write = (element: Element): string => {
    const { name, attributes, text } = element;
    const own = Object.keys(attributes).filter((key) => key !== 'id' && !key.includes(':'));
    const start = [
      name,
      `id="${ids.get(element)}"`,
      ...own.map((key) => `${key}="${valueOf(key, attributes[key])}"`),
      attributes['xsi:type']?.endsWith('tFormalExpression') ? 'xsi:type="tFormalExpression"' : '',
      element === root ? `xmlns="${BPMN}" xmlns:xsi="${XSI}"` : '',
    ];
    const outgoing = name === 'eventBasedGateway' ? (bySource.get(attributes.id) ?? []) : [];
    const content = [
      WITH_TEXT.test(name) ? escape(text.trim()) : '',
      ...outgoing.map((flow) => `<outgoing>${ids.get(flow)}</outgoing>`),
      ...partsOf(element).map((part) => `\n${write(part)}`),
    ];
    return `<${start.filter(Boolean).join(' ')}>${content.join('')}</${name}>`;
  };

  const { rootElement, warnings } = await new BpmnModdle().fromXML(write(root));
  const elementOf = (id: string | undefined): Element | undefined => elements[Number(id?.slice(1))];
  const strangers = warnings.flatMap(({ message, element, property }): Moddle['strangers'] => {
    if (message.startsWith('unknown attribute')) {
      // The types of BPMN that have no id get one in the copy all the same.
      return property === 'id' ? [] : [{ element: elementOf(element?.id) ?? root, attribute: property }];
    }
    const line = /^unparsable content[^]*?\n\tline: (\d+)/.exec(message)?.[1];
    return line ? [{ element: elements[Number(line)] ?? root }] : [];
  });
  return { root: rootElement, elementOf, strangers };
}
