import { quote, warning, type Check } from './check.js';

const FORMS = [
  {
    code: 'EXEC-011',
    tags: ['inputEntry', 'outputEntry'],
    attribute: /^dct:source\d*$/,
    form: /^(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|https?:\/\/(?:[\w-]+\.)*pna-web\.com(?:[/?#]\S*)?)$/i,
    advice: 'a UUID or a pna-web.com URL',
  },
  {
    code: 'EXEC-012',
    tags: ['inputEntry', 'outputEntry'],
    attribute: /^cprmv:isBasedOn\d*$/,
    form: /^(?:jci1\.\d+:[cv]:\S|https?:\/\/\S)/,
    advice: 'a Juriconnect reference (jci1.3:c:BWBR0002221&artikel=7a) or a URL',
  },
  {
    code: 'EXEC-013',
    tags: ['rule'],
    attribute: /^cprmv:extends$/,
    form: /^(?:jci1\.\d+:[cv]:\S|https?:\/\/\S|(?:BWB[RV]\d{7}|CVDR\d+|\d{5}[A-Z]{1,2}\d{4})(?:$|[-_/,]))/,
    advice: 'an address (BWBR0002221_2020-01-01_0/Artikel_7a), a Juriconnect reference or a URL',
  },
];

export const citations: Check = {
  name: 'citations',
  codes: FORMS.map(({ code }) => code),
  *run({ named }) {
    for (const { code, tags, attribute, form, advice } of FORMS) {
      for (const element of tags.flatMap(named)) {
        for (const [name, value = ''] of Object.entries(element.attributes)) {
          if (attribute.test(name) && !form.test(value.trim()))
            yield warning(code, element, `${name} is ${quote(value)}. Write ${advice}.`);
        }
      }
    }
  },
};
