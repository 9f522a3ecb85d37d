import { parseTokens, type Node } from './juel.js';
import { tokensOf, unquote, type Token } from './tokens.js';

export interface Assignment {
  name: string;
  value: Node | undefined;
  removes: boolean;
  /** It is right under an `if` that tests that the variable is not set. */
  ifAbsent: boolean;
  /** Counts from 0, in the script. */
  line: number;
}

/** What can be told of a script from its tokens, without running it or knowing its language. */
export interface Script {
  assignments: Assignment[];
  /** Its own variables. One that is assigned twice has no value here. */
  locals: Map<string, Node | undefined>;
  /** All its names and strings. */
  mentions: Set<string>;
  /** It sets variables whose names are not written in it. */
  opaque: boolean;
  /** It may change a Map in place. */
  mutates: boolean;
}

const LONGEST_VALUE = 100;
const SETTER = /^(set|remove)Variable(s?)(?:Local)?$/;

/** For each bracket its partner, and for each token the `{` that holds it. */
function bracketsOf(tokens: Token[]): { partners: Map<number, number>; blocks: (number | undefined)[] } {
  const partners = new Map<number, number>();
  const open: number[] = [];
  const blocks = tokens.map(({ text }, at) => {
    const holder = open.at(-1);
    if (/^[([{]$/.test(text)) open.push(at);
    else if (/^[)\]}]$/.test(text) && holder !== undefined) partners.set(at, open.pop() ?? 0).set(holder, at);
    return holder !== undefined && tokens[holder]?.text === '{' ? holder : undefined;
  });
  return { partners, blocks };
}

export function readScript(source: string): Script {
  const tokens = tokensOf(source, true).map((one) => ({ ...one, text: one.text.replace(/^([=!]=)=$/, '$1') }));
  const { partners, blocks } = bracketsOf(tokens);
  const script: Script = { assignments: [], locals: new Map(), mentions: new Set(), opaque: false, mutates: false };
  const textAt = (at: number): string => tokens[at]?.text ?? '';
  const parse = (from: number, to: number): Node | undefined =>
    to - from < LONGEST_VALUE ? parseTokens(source, tokens.slice(from, to)).node : undefined;

  /** Up to a `;`, a `,`, a closing bracket, or a name that starts the next statement. */
  const valueFrom = (from: number): Node | undefined => {
    let to = from;
    for (; to - from < LONGEST_VALUE && !/^[;,)\]}]?$/.test(textAt(to)); to = (partners.get(to) ?? to) + 1) {
      const onNewLine = to > from && source.slice(tokens[to - 1]?.end, tokens[to]?.start).includes('\n');
      if (onNewLine && tokens[to]?.kind === 'name' && !/^[^\w)\]"']+$/.test(textAt(to - 1))) break;
    }
    return parse(from, to);
  };

  const testBefore = (at: number): Node | undefined => {
    const open = textAt(at - 1) === ')' ? partners.get(at - 1) : undefined;
    return open !== undefined && textAt(open - 1) === 'if' ? parse(open + 1, at - 1) : undefined;
  };
  const isAbsence = (test: Node | undefined, name: string): boolean => {
    const isVariable = (node: Node): boolean => {
      const meant =
        node.kind === 'name' && !node.fetched && script.locals.has(node.name) ? script.locals.get(node.name) : node;
      if (meant?.kind === 'call') return meant.text.replace(/["'\s]/g, '') === `execution.hasVariable(${name})`;
      return meant?.kind === 'name' && meant.name === name;
    };
    if (test?.kind === 'unary') return test.operator === '!' && isVariable(test.parts[0]);
    if (test?.kind !== 'binary') return false;
    if (test.operator === '||') return test.parts.every((part) => isAbsence(part, name));
    if (test.operator === '&&') return test.parts.some((part) => isAbsence(part, name));
    const isNothing = ({ text }: Node): boolean => /^(?:null|undefined|""|'')$/.test(text);
    return test.operator === '==' && test.parts.some(isVariable) && test.parts.some(isNothing);
  };

  /** The name that a call gives: a string, or a variable of the script that holds one. */
  const nameFrom = (at: number): string | undefined => {
    const given = /^[,)]$/.test(textAt(at + 1)) ? tokens[at] : undefined;
    if (given?.kind === 'string') return given.text.includes('${') ? undefined : unquote(given);
    const local = given && script.locals.get(given.text);
    return local?.kind === 'literal' && typeof local.value === 'string' ? local.value : undefined;
  };

  let [line, counted] = [0, 0];
  tokens.forEach((token, at) => {
    const { kind, text, start } = token;
    const [before, after] = [textAt(at - 1), textAt(at + 1)];
    if (kind === 'string') script.mentions.add(unquote(token));
    if (after === '=' && (text === ']' || before === '.')) script.mutates = true;
    if (kind !== 'name') return;
    script.mentions.add(text);
    if (before !== '.') {
      if (/^(?:[-+*/]?=|\+\+|=>|in|of)$/.test(after))
        script.locals.set(text, after === '=' && !script.locals.has(text) ? valueFrom(at + 2) : undefined);
      if (text !== 'function') return;
      // A parameter hides whatever else has its name.
      const open = after === '(' ? at + 1 : at + 2;
      const close = Math.min(partners.get(open) ?? 0, open + LONGEST_VALUE);
      for (const parameter of tokens.slice(open + 1, close)) script.locals.set(parameter.text, undefined);
      return;
    }
    if (/^put(?:All|IfAbsent)?$/.test(text)) script.mutates = true;
    const [, verb, plural] = (after === '(' && SETTER.exec(text)) || [];
    if (!verb) return;
    for (; counted < start; counted++) if (source[counted] === '\n') line++;
    const add = (name: string, value: Node | undefined): void => {
      const ifAbsent = verb === 'set' && [at - 2, blocks[at] ?? 0].some((one) => isAbsence(testBefore(one), name));
      script.assignments.push({ name, value, removes: verb === 'remove', ifAbsent, line });
    };
    const name = plural ? undefined : nameFrom(at + 2);
    if (name !== undefined) return add(name, verb === 'set' ? valueFrom(at + 4) : undefined);
    script.opaque = true;
    // The keys of `setVariables({ a: 1 })` or `setVariables([a: 1])`.
    const end = plural && /^[[{]$/.test(textAt(at + 2)) ? (partners.get(at + 2) ?? 0) : 0;
    for (let key = at + 3; key < end; key = Math.max(key, partners.get(key) ?? 0) + 1) {
      if (textAt(key + 1) === ':' && /^[[{,]$/.test(textAt(key - 1))) add(textAt(key).replace(/["']/g, ''), undefined);
    }
  });
  return script;
}
