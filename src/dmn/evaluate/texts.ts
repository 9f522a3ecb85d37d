import { childrenOf, type Node, type UnaryTests } from '../../feel/ast.js';
import { compile } from '../../feel/compile.js';
import { BUILTIN_NAMES, freeNames } from '../../feel/names.js';
import { FeelSyntaxError, parseExpression, parseUnaryTests } from '../../feel/parse.js';
import type { Evaluate } from '../../feel/scope.js';
import type { TypeFinder } from '../../feel/types.js';
import { compileTests, type Test } from '../../feel/unary-tests.js';
import { CprmvError } from '../../model/errors.js';
import type { Text } from '../model.js';

/** Functions of the standard that Operaton lacks. */
const NOT_IN_OPERATON = ['is', 'range', 'list replace'];

const isFeel = (language: string | undefined): boolean => language === undefined || /feel/i.test(language);

/** A fault in a text is thrown when the text is needed, so that the rest of a model can still be run. */
function failing(error: CprmvError): () => never {
  return () => {
    throw error;
  };
}

/** Compiles the texts of one decision or knowledge model. */
export class Texts {
  /** False once a text has shown something that Operaton cannot run. */
  portable = true;
  readonly reads = new Set<string>();
  private readonly cells = new Map<string, Test>();

  constructor(
    readonly names: readonly string[],
    readonly types: TypeFinder,
    private readonly language: string | undefined,
  ) {}

  expression(source: Text): Evaluate {
    if (!source.text) return () => null;
    const ast = this.parse(source, parseExpression);
    return ast instanceof CprmvError ? failing(ast) : compile(ast, this.types);
  }

  tests(source: Text, aliases: string[] = []): Test {
    const key = JSON.stringify([source.text, source.language, aliases]);
    const known = this.cells.get(key);
    if (known) return known;
    const ast = this.parse(source, parseUnaryTests);
    if (ast instanceof CprmvError) return failing(ast);
    const test = compileTests(ast, (node) => compile(node, this.types), aliases);
    this.cells.set(key, test);
    return test;
  }

  /** One test for each of the values in a list of allowed values, in order. */
  eachTest(source: Text): Test[] {
    const ast = this.parse(source, parseUnaryTests);
    if (ast instanceof CprmvError) return [failing(ast)];
    if (ast.kind === 'any' || ast.negated) return [];
    return ast.tests.map((test) => compileTests({ ...ast, tests: [test] }, (node) => compile(node, this.types)));
  }

  /** For texts that Operaton never reads, and that so cannot keep it from running a model. */
  aside(): Texts {
    return new Texts(this.names, this.types, this.language);
  }

  private parse<T extends Node | UnaryTests>(
    source: Text,
    parse: (text: string, names: Iterable<string>) => T,
  ): T | CprmvError {
    const { text, element, language = this.language } = source;
    const place = { line: element.line, column: element.column };
    if (text && !isFeel(language)) {
      return new CprmvError(
        'NOT_SUPPORTED',
        `The expression on line ${place.line} is in ${language}; only FEEL can be run here.`,
        place,
      );
    }
    try {
      const ast = parse(text, this.names);
      if (this.portable && !runsOnOperaton(ast, text)) this.portable = false;
      for (const { name } of freeNames(ast)) this.reads.add(name);
      return ast;
    } catch (error) {
      if (!(error instanceof FeelSyntaxError)) throw error;
      const shown = text.length > 80 ? `${text.slice(0, 80)}…` : text;
      return new CprmvError(
        'EVALUATION_FAILED',
        `'${shown}' on line ${place.line} is not FEEL. ${error.message}`,
        place,
      );
    }
  }
}

function runsOnOperaton(ast: Node | UnaryTests, text: string): boolean {
  const isPlain = (name: string): boolean => !/[\s./\-'+*]/.test(name) || text.includes(`\`${name}\``);
  const members = (node: Node | UnaryTests): boolean =>
    (node.kind !== 'path' || isPlain(node.name) || node.name === 'time offset') && childrenOf(node).every(members);
  return (
    members(ast) &&
    freeNames(ast).every(({ name, called }) =>
      called && BUILTIN_NAMES.has(name) ? !NOT_IN_OPERATON.includes(name) : isPlain(name),
    )
  );
}
