import { childNamed } from '../../readers/xml/document.js';
import { info, warning, type Check } from './check.js';

const TEXTS = [
  ['CON-001', warning, 'decision', 'cprmv:title'],
  ['CON-001', warning, 'decision', 'cprmv:description'],
  ['CON-002', warning, 'inputData', 'cprmv:description'],
  ['CON-003', info, 'rule', 'cprmv:note'],
] as const;

export const blankTexts: Check = {
  name: 'blank-texts',
  codes: ['CON-001', 'CON-002', 'CON-003', 'CON-005'],
  *run({ named }) {
    for (const [code, report, tag, attribute] of TEXTS) {
      for (const element of named(tag))
        if (element.attributes[attribute]?.trim() === '')
          yield report(code, element, `${attribute} is blank. Fill it in or remove it.`);
    }
    for (const element of named('textAnnotation'))
      if (!childNamed(element, 'text')?.text.trim())
        yield info('CON-005', element, 'This annotation has no text. Fill it in or remove it.');
  },
};
