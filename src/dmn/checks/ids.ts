import { elementsOf, type Element } from '../../readers/xml/document.js';
import { error, quote, type Check } from './check.js';

const START = 'A-Za-z_\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u02ff\\u0370-\\u1fff\\u3001-\\ud7ff';
const XML_NAME = new RegExp(`^[${START}](?:[${START}\\d.\\u00b7-]|\\p{M})*$`, 'u');
/** The width of the engine's database columns. */
const LONGEST = 255;

export const ids: Check = {
  name: 'ids',
  codes: ['BASE-BADID', 'BASE-DUPID', 'BASE-LONG'],
  *run({ model, elements }) {
    const diagrams = model.element.children
      .filter(({ name }) => name === 'DMNDI')
      .flatMap((one) => [...elementsOf(one)]);
    const seen = new Map<string, Element>();
    for (const element of [...elements, ...diagrams.filter(({ name }) => name.startsWith('DMN'))]) {
      const id = element.attributes.id?.trim();
      if (id === undefined) continue;
      const first = seen.get(id);
      if (!XML_NAME.test(id))
        yield error(
          'BASE-BADID',
          element,
          `${quote(id)} is not an XML id. Start with a letter or _, and go on with letters, digits, _, - or a dot.`,
        );
      else if (first)
        yield error('BASE-DUPID', element, `The id ${quote(id)} is also on line ${first.line}. Change one.`);
      else seen.set(id, element);
    }
    for (const { element } of model.decisions) {
      for (const attribute of ['id', 'name'])
        if ((element.attributes[attribute]?.length ?? 0) > LONGEST)
          yield error(
            'BASE-LONG',
            element,
            `Operaton cannot store this ${attribute}. Keep it within ${LONGEST} characters.`,
          );
    }
  },
};
