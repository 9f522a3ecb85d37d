import { childNamed, type Element } from '../readers/xml/document.js';
import { groupBy, isBpmn, isTrue } from './read.js';

/** Gives what comes right before a node or a flow of a process: nothing for its start. */
export function createPredecessors(elements: Element[]): (element: Element) => Element[] {
  const byId = groupBy(elements, ({ attributes }) => attributes.id);
  const flows = elements.filter((one) => isBpmn(one, 'sequenceFlow'));
  const byTarget = groupBy(flows, ({ attributes }) => attributes.targetRef);
  const linkOf = (event: Element): string | undefined => childNamed(event, 'linkEventDefinition')?.attributes.name;
  const throwers = groupBy(
    elements.filter((one) => isBpmn(one, 'intermediateThrowEvent') && linkOf(one)),
    linkOf,
  );

  const before = (element: Element): Element[] => {
    const { attributes, parent } = element;
    const from = attributes.sourceRef ?? attributes.attachedToRef;
    if (from) return byId.get(from)?.slice(0, 1) ?? [];
    if (isBpmn(element, 'startEvent'))
      return parent && !isBpmn(parent, 'process') && !isTrue(parent.attributes.triggeredByEvent) ? before(parent) : [];
    return (
      (isBpmn(element, 'intermediateCatchEvent') && throwers.get(linkOf(element))) || byTarget.get(attributes.id) || []
    );
  };
  return before;
}
