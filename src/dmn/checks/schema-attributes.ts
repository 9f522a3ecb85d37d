import type { Element } from '../../readers/xml/document.js';
import { error, quote, type Check } from './check.js';
import { grammarOf, type Content } from './facts/grammar.js';

const VALUES = new Map([
  ['preferredOrientation', ['Rule-as-Row', 'Rule-as-Column', 'CrossTable']],
  ['associationDirection', ['None', 'One', 'Both']],
  ['kind', ['FEEL', 'Java', 'PMML']],
  ['isCollection', ['true', 'false', '1', '0']],
]);

/** In DMN 1.1 a type is an XML name, whose prefix must be declared. */
function isQualifiedName(element: Element, text: string): boolean {
  const [whole, prefix] = /^(?:([\p{L}_][\p{L}\d_.-]*):)?[\p{L}_][\p{L}\d_.-]*$/u.exec(text.trim()) ?? [];
  for (let one: Element | undefined = element; prefix && one; one = one.parent) if (one.declared[prefix]) return true;
  return whole !== undefined && !prefix;
}

function* faultsOf(element: Element, { attributes, open }: Content, version: string): Generator<string> {
  const tag = `<${element.name}>`;
  for (const name in element.attributes) {
    const value = element.attributes[name] ?? '';
    const values = VALUES.get(name);
    if (name.includes(':')) {
      if (!open && !name.includes('XMLSchema-instance'))
        yield `${tag} takes no extension attribute. Remove ${quote(name)}.`;
    } else if (!attributes.has(name)) {
      yield `DMN ${version} has no attribute ${quote(name)} on ${tag}. Remove it, or give it the prefix of its namespace.`;
    } else if (values && !values.includes(value.trim())) {
      yield `${name} is ${quote(value)}. Use one of: ${values.join(', ')}.`;
    } else if (name === 'typeRef' && version === '1.1' && !isQualifiedName(element, value)) {
      yield `DMN 1.1 cannot name the type ${quote(value)}. Write one word, and declare its prefix if it has one.`;
    }
  }
  for (const [name, required] of attributes)
    if (required && element.attributes[name] === undefined) yield `${tag} needs the attribute ${name}. Add it.`;
}

export const schemaAttributes: Check = {
  name: 'schema-attributes',
  codes: ['BASE-ATTRIBUTE'],
  *run({ model: { version }, elements }) {
    if (!version) return;
    const grammar = grammarOf(version);
    for (const element of elements) {
      const isLink = element.name === 'inputData' && element.parent?.name === 'decisionService';
      const content = grammar.get(isLink ? 'requiredInput' : element.name);
      for (const fault of content ? faultsOf(element, content, version) : [])
        yield error('BASE-ATTRIBUTE', element, fault);
    }
  },
};
