import { childNamed, elementsOf, type Element } from '../../readers/xml/document.js';
import { groupBy, isBpmn } from '../read.js';
import type { Check, Finding } from './check.js';

const hasCondition = (flow: Element): boolean => childNamed(flow, 'conditionExpression') !== undefined;

function faultsOf(gateway: Element, flows: Element[]): Finding[] {
  const at = (elements: Element[], message: string): Finding[] => elements.map((element) => ({ element, message }));
  if (flows.length === 0) return at([gateway], 'No flow leaves the gateway. Add one, or remove the gateway.');
  if (flows.length === 1)
    return at(
      flows.filter(hasCondition),
      'The only flow of a gateway cannot have a condition. Remove it, or add a default flow.',
    );
  const fallback = flows.find(({ attributes }) => attributes.id && attributes.id === gateway.attributes.default);
  const bare = flows.filter((flow) => flow !== fallback && !hasCondition(flow));
  return [
    ...at(fallback && hasCondition(fallback) ? [fallback] : [], 'A default flow cannot have a condition. Remove it.'),
    // The engine takes a single one for the default.
    ...at(
      fallback || bare.length > 1 ? bare : [],
      'The flow has no condition, and is not the default of its gateway. Give it one.',
    ),
  ];
}

/** The engine refuses an exclusive gateway at which it cannot choose. */
export const gatewayFlows: Check = {
  code: 'GATEWAY-FLOWS',
  severity: 'error',
  *run({ processes }) {
    for (const { element } of processes) {
      const elements = [...elementsOf(element)];
      const bySource = groupBy(
        elements.filter((one) => isBpmn(one, 'sequenceFlow')),
        ({ attributes }) => attributes.sourceRef,
      );
      for (const gateway of elements.filter((one) => isBpmn(one, 'exclusiveGateway')))
        yield* faultsOf(gateway, bySource.get(gateway.attributes.id) ?? []);
    }
  },
};
