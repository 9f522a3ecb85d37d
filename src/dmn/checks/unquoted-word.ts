import { error, quote, type Check } from './check.js';
import { bareWords } from './facts/bare-words.js';

export const unquotedWord: Check = {
  name: 'unquoted-word',
  codes: ['INT-011'],
  *run(subject) {
    for (const site of subject.sites()) {
      for (const word of bareWords(site, subject)) {
        const meant = /^(?:true|false)$/i.test(word) ? word.toLowerCase() : `"${word}"`;
        const message = `The unquoted word ${quote(word)} is read as a variable, which the model does not have. Write ${quote(meant)}, or declare it as an input.`;
        yield error('INT-011', site.element, message);
      }
    }
  },
};
