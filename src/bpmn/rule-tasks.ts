import { engineAttribute } from '../dmn/model.js';
import { elementsOf, type Element } from '../readers/xml/document.js';
import type { Known } from './decisions.js';

/** A business rule task that calls a decision. */
export interface RuleTask {
  element: Element;
  key: string;
  decision: Known | undefined;
  mapping: string | undefined;
  variable: string | undefined;
  /** It stores nothing itself: a listener or an output mapping reads `decisionResult`, and no mapping applies. */
  mapsItself: boolean;
}

export function resultVariableOf(element: Element): string | undefined {
  return engineAttribute(element, 'resultVariable') || engineAttribute(element, 'resultVariableName') || undefined;
}

export function ruleTaskOf(element: Element, find: (key: string) => Known | undefined): RuleTask | undefined {
  const key = engineAttribute(element, 'decisionRef');
  if (!key) return undefined;
  const variable = resultVariableOf(element);
  const mayRead = ({ name, text, attributes }: Element): boolean =>
    name === 'executionListener' || [text, attributes.expression].some((one) => one?.includes('decisionResult'));
  const mapsItself = !variable && [...elementsOf(element)].some(mayRead);
  const mapping = engineAttribute(element, 'mapDecisionResult');
  return { element, key, decision: find(key), mapping, variable, mapsItself };
}
