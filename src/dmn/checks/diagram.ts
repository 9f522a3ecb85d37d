import { elementsOf, type Element } from '../../readers/xml/document.js';
import { error, type Check } from './check.js';

const NAMESPACES = new Map([
  ['1.2', 'http://www.omg.org/spec/DMN/20180521/DMNDI/'],
  ['1.3', 'https://www.omg.org/spec/DMN/20191111/DMNDI/'],
  ['1.4', 'https://www.omg.org/spec/DMN/20191111/DMNDI/'],
  ['1.5', 'https://www.omg.org/spec/DMN/20230324/DMNDI/'],
]);

const NUMBER = /^(?:[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|-?INF|NaN)$/;
const LINK = /^[\p{L}_][\p{L}\p{M}\d_.:·-]*$/u;

const REQUIRED = new Map<string, [RegExp, string[]]>([
  ['DMNShape', [LINK, ['dmnElementRef']]],
  ['DMNEdge', [LINK, ['dmnElementRef']]],
  ['Bounds', [NUMBER, ['x', 'y', 'width', 'height']]],
  ['waypoint', [NUMBER, ['x', 'y']]],
]);

const SHARED = new Map([
  ['Bounds', 'http://www.omg.org/spec/DMN/20180521/DC/'],
  ['waypoint', 'http://www.omg.org/spec/DMN/20180521/DI/'],
]);

function faultOf({ name, namespace, attributes, children }: Element, own: string): string | undefined {
  const wanted = name.startsWith('DMN') ? own : SHARED.get(name);
  if (wanted && namespace !== wanted)
    return `<${name}> is not that of this DMN version. Give it the namespace ${wanted}.`;
  if (children.filter((one) => one.name === 'Bounds').length > 1) return `<${name}> has two <Bounds>. Remove one.`;
  const [form, names = []] = REQUIRED.get(name) ?? [];
  const wrong = names.filter((one) => !form?.test(attributes[one]?.trim() ?? ''));
  if (wrong.length === 0) return undefined;
  return `<${name}> is incomplete. Set ${wrong.join(', ')} to ${form === LINK ? 'an id' : 'a number'}.`;
}

/** The engine draws nothing, but it refuses a file whose drawing breaks the schema. */
export const diagram: Check = {
  name: 'diagram',
  codes: ['BASE-DIAGRAM'],
  *run({ model }) {
    const namespace = NAMESPACES.get(model.version ?? '');
    for (const top of model.element.children) {
      if (top.name !== 'DMNDI' || !namespace) continue;
      // An extension may hold anything, and in the wrong namespace all under the top would repeat its fault.
      const skipped = new Set<Element | undefined>(top.namespace === namespace ? [] : [top]);
      for (const element of elementsOf(top)) {
        if (element.name === 'extension' || skipped.has(element.parent)) {
          skipped.add(element);
          continue;
        }
        const fault = faultOf(element, namespace);
        if (fault) yield error('BASE-DIAGRAM', element, fault);
      }
    }
  },
};
