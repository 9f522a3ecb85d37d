import { parser, trackVariables, VariableContext } from '@bpmn-io/lezer-feel';
import type { Node, UnaryTests } from './ast.js';
import { plainTests } from './parse-plain.js';
import { TreeReader, type Syntax } from './parse-tree.js';
import { FeelSyntaxError, unexpected } from './syntax-error.js';

export { FeelSyntaxError };

const MAX_LENGTH = 100_000;
/** The time that the grammar takes grows with the square of this number. */
const MAX_TOKENS = 4000;
const MAX_BRACKETS = 100;

const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"?|\/\*.*?(?:\*\/|$)|\/\/[^\n]*/gs;
const ONE_WORD = /^[\p{L}_][\p{L}\d_]*$/u;

/** Built-in names that hold a keyword, which the grammar would cut there. */
const WITH_KEYWORD = ['get or else'];

const PARSERS = {
  Expression: parser.configure({ top: 'Expression', dialect: 'camunda', strict: true }),
  UnaryTests: parser.configure({ top: 'UnaryTests', dialect: 'camunda', strict: true }),
};

function checkSize(text: string): void {
  if (text.length > MAX_LENGTH) {
    throw new FeelSyntaxError(`The expression is longer than ${MAX_LENGTH} characters.`, MAX_LENGTH);
  }
  const code = text.replace(STRING_OR_COMMENT, (found) => ' '.repeat(found.length));
  const excess = [...code.matchAll(/[\p{L}\d_]+|\S/gu)][MAX_TOKENS];
  if (excess) throw new FeelSyntaxError(`The expression has more than ${MAX_TOKENS} words and signs.`, excess.index);
  let depth = 0;
  // Square brackets need not pair (`[1..2[`), so the reader of the tree counts those.
  for (const { 0: bracket, index } of code.matchAll(/[({)}\]]/g)) {
    depth = Math.max(0, depth + ('({'.includes(bracket) ? 1 : -1));
    if (depth > MAX_BRACKETS) throw new FeelSyntaxError(`Brackets nest more than ${MAX_BRACKETS} deep.`, index);
  }
}

/** The names that the grammar must be told of: those of several words or with symbols, if the text can hold them. */
function specialNames(text: string, names: Iterable<string>): string[] {
  const occurs = (name: string): boolean => name.split(/[\s./\-'+*]+/).every((word) => text.includes(word));
  return [...WITH_KEYWORD, ...names].filter((name) => !ONE_WORD.test(name) && /^[\p{L}_]/u.test(name) && occurs(name));
}

/**
 * The grammar's own tracker merges the shapes of values in depth, which can take exponential time. This one merges
 * one level, and knows the given names after a dot too. It never changes: the parser also declares names on trial.
 */
function trackerOf(names: string[]): ReturnType<typeof trackVariables> {
  class Names extends VariableContext {
    constructor(private readonly declared = new Map<string, unknown>()) {
      super({});
    }

    static override of(...values: unknown[]): Names {
      const known = values.filter((value) => value instanceof Names);
      return known.length > 1 ? new Names(new Map(known.flatMap(({ declared }) => [...declared]))) : (known[0] ?? none);
    }

    override getKeys(): string[] {
      return [...names, ...this.declared.keys()];
    }

    override get(name: string): unknown {
      return this.declared.get(name);
    }

    override set(name: unknown, value: unknown): this {
      return typeof name === 'string' ? (new Names(new Map(this.declared).set(name, value)) as this) : this;
    }
  }
  const none = new Names();
  return trackVariables({}, Names);
}

function treeOf(top: keyof typeof PARSERS, text: string, names: string[]): Syntax {
  checkSize(text);
  // The grammar lacks the type `range<T>`. It reads `list <T>`, which is as long.
  const input = text.includes('instance')
    ? text.replace(/(?<=\bof\s{1,9}|[<:,] ?)range(?=<[a-zA-Z ]{1,40}[<>])/g, 'list ')
    : text;
  try {
    return PARSERS[top].configure({ contextTracker: trackerOf(names) }).parse(input).topNode;
  } catch (error) {
    if (error instanceof RangeError) throw new FeelSyntaxError('The expression nests too deep.', 0);
    throw unexpected(text, Number(/No parse at (\d+)/.exec(String(error))?.[1] ?? 0));
  }
}

/** `names` are the names in scope; without them `Income - tax` or `Years in service` cannot be known for one name. */
export function parseExpression(text: string, names: Iterable<string> = []): Node {
  const plain = plainTests(text);
  if (plain?.[0] && plain.length === 1) return plain[0];
  const special = specialNames(text, names);
  return new TreeReader(text, special).expression(treeOf('Expression', text, special));
}

export function parseUnaryTests(text: string, names: Iterable<string> = []): UnaryTests {
  const span = { from: 0, to: text.length };
  if (['', '-'].includes(text.trim())) return { kind: 'any', ...span };
  const tests = plainTests(text);
  if (tests) return { kind: 'tests', negated: false, tests, ...span };
  const special = specialNames(text, names);
  return new TreeReader(text, special).unaryTests(treeOf('UnaryTests', text, special));
}
