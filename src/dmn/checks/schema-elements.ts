import type { Element } from '../../readers/xml/document.js';
import { error, quote, type Check, type Finding } from './check.js';
import { grammarOf, type Content } from './facts/grammar.js';

const fault = (element: Element, message: string): Finding => error('BASE-ELEMENT', element, message);

function* childFaults(parent: Element, { slots, holdsText }: Content, version: string): Generator<Finding> {
  const tag = `<${parent.name}>`;
  if (!holdsText && /[^ \t\r\n]/.test(parent.text))
    yield fault(
      parent,
      `${tag} cannot hold the text ${quote(parent.text.trim())}. Put it in a child such as <text>, or remove it.`,
    );
  let [reached, last] = [-1, ''];
  for (const child of parent.children) {
    const isOwn = child.namespace === parent.namespace || child.name === 'DMNDI';
    const at = isOwn ? slots.findIndex(({ names }) => names.includes(child.name)) : -1;
    if (at < 0) {
      const advice = isOwn
        ? 'Check its spelling and its place.'
        : 'It has another namespace: move it into <extensionElements>.';
      yield fault(child, `DMN ${version} has no <${child.name}> in ${tag}. ${advice}`);
    } else if (at < reached) {
      yield fault(child, `In ${tag}, <${child.name}> must come before <${last}>. Move it up.`);
    } else if (at === reached && !slots[at]?.repeats) {
      yield fault(child, `${tag} has no room for <${child.name}> after <${last}>. Keep one of them.`);
    } else {
      [reached, last] = [at, child.name];
    }
  }
  for (const { names, required } of slots)
    if (required && !parent.children.some(({ name }) => names.includes(name)))
      yield fault(parent, `${tag} is incomplete. Add <${names[0]}>.`);
}

/** Operaton holds a file against the XML schema before all else. */
export const schemaElements: Check = {
  name: 'schema-elements',
  codes: ['BASE-ELEMENT'],
  *run({ model: { version }, elements, named }) {
    if (!version) return;
    const grammar = grammarOf(version);
    for (const element of elements) {
      const content = grammar.get(element.name);
      if (content) yield* childFaults(element, content, version);
    }
    for (const { children, namespace } of named('extensionElements'))
      for (const child of children)
        if (!child.namespace || child.namespace === namespace)
          yield fault(child, `An extension needs a namespace of its own. Give <${child.name}> a prefix.`);
  },
};
