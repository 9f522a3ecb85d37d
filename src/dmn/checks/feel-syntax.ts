import { error, quote, warning, type Check } from './check.js';

const HINTS: [RegExp, string][] = [
  [/\bnot\s+[^\s(]/, 'Write not(…) with brackets.'],
  [/['‘’“”]/, 'Write strings in straight double quotes.'],
  [/<>/, 'Write != for inequality.'],
  [/&&|\|\|/, 'Write "and" and "or" as words.'],
  [/[$#]\{/, 'Leave out the ${…} around it.'],
  [/\bif\b(?![^]*\belse\b)/, 'Give the "if" an "else".'],
  [/^-$/, 'Leave an output empty, or write null.'],
];

export const feelSyntax: Check = {
  name: 'feel-syntax',
  codes: ['EXEC-018'],
  *run({ sites }) {
    for (const { fault, text, element, role } of sites()) {
      if (!fault) continue;
      const code = text.slice(0, 2000).replace(/"[^"]*"/g, '""');
      const hint = HINTS.find(([pattern]) => pattern.test(code))?.[1];
      const advice = hint ?? (fault.message.includes('. ') ? '' : 'Correct it there, and put text in double quotes.');
      // Operaton does not read allowed values and defaults.
      const report = role === 'allowed' || role === 'default' ? warning : error;
      yield report(
        'EXEC-018',
        element,
        `${quote(text)} is not FEEL, at character ${fault.offset + 1}: ${fault.message} ${advice}`.trimEnd(),
      );
    }
  },
};
