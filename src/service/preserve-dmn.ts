import { SourceError } from '../model/errors.js';
import { CPRMV, CPSV, TERM } from '../model/terms.js';
import { decodeText } from '../readers/decode.js';
import { describeGraph, type Graph } from '../readers/rdf/graph.js';
import { isDirective, mapTokens, splitStatements, type Written } from '../readers/rdf/turtle-statements.js';
import type { ReadContext, SourceFile } from '../readers/reader.js';
import { readGraph, readInnerGraph } from '../readers/readers.js';
import { writeTurtle } from '../writers/turtle.js';

const DMN_TYPES = new Set([`${CPRMV}DecisionModel`, `${CPSV}Input`, `${CPRMV}DecisionRule`]);
/** Keeps a relative IRI from being resolved against this machine's idea of where the file is. */
const RELATIVE = 'urn:x-relative:';
const BASE = '@base';

interface Statement extends Written {
  /** The directives that it needs, by the prefix that they declare. */
  directives: Map<string, Written>;
}

const labelsOf = ({ tokens }: Written): string[] => tokens.filter((token) => token.startsWith('_:'));

function statementsOf(text: string): { statements: Statement[]; declared: Map<string, Written> } {
  const declared = new Map<string, Written>();
  const statements: Statement[] = [];
  for (const one of splitStatements(text)) {
    if (isDirective(one)) {
      if (declared.has(BASE) && /base/i.test(one.tokens[0] ?? ''))
        throw new SourceError('A file with more than one base cannot be preserved.');
      declared.set(/base/i.test(one.tokens[0] ?? '') ? BASE : (one.tokens[1] ?? ''), one);
    } else {
      const used = new Set([BASE, ...one.tokens.map((token) => /^[^"'<:]*:/.exec(token)?.[0])]);
      statements.push({ ...one, directives: new Map([...declared].filter(([prefix]) => used.has(prefix))) });
    }
  }
  return { statements, declared };
}

/** The statements in order, each after the directives that it needs and that are not yet in force. */
function join(statements: readonly Statement[]): string {
  const inForce = new Map<string, Written>();
  const pieces = statements.map(({ text, directives }) => {
    const fresh = [...directives].filter(([prefix, one]) => inForce.get(prefix) !== one);
    for (const [prefix, one] of fresh) inForce.set(prefix, one);
    return `\n${fresh.map(([, one]) => `${one.text}\n`).join('')}${fresh.length > 0 ? '\n' : ''}${text}\n`;
  });
  return pieces.join('');
}

/** Rewrites a service description. Its statements about DMN go to the end, byte for byte. */
export async function preserveDmn(file: SourceFile, context: ReadContext): Promise<Buffer> {
  const inner = (text: string): Promise<Graph> =>
    readInnerGraph({ name: file.name, bytes: Buffer.from(text) }, context);
  const whole = await readInnerGraph(file, context);
  const { statements, declared } = statementsOf(decodeText(file.bytes));
  if ((await inner(join(statements)).catch(() => undefined))?.size !== whole.size)
    throw new SourceError('Only Turtle can be preserved.');

  const kept = new Set<Statement>();
  for (const statement of statements) {
    const own = await inner(join([statement]));
    const isDmn = (graph: Graph, key: string): boolean =>
      graph.objects(key, TERM.type).some((type) => typeof type === 'string' && DMN_TYPES.has(type));
    if ([...own.subjects.keys()].some((key) => isDmn(own, key) || (!key.startsWith('_:') && isDmn(whole, key))))
      kept.add(statement);
  }
  // A blank node's label holds in one file, so all that uses it stays together.
  for (const one of kept)
    for (const other of labelsOf(one).length > 0 ? statements : [])
      if (labelsOf(other).some((label) => labelsOf(one).includes(label))) kept.add(other);

  const hide = (token: string): string =>
    !declared.has(BASE) && /^<(?![a-z][\w+.-]*:)[^]*>$/i.test(token) ? `<${RELATIVE}${token.slice(1)}` : token;
  const rest = await readGraph(
    { name: file.name, bytes: Buffer.from(mapTokens(join(statements.filter((one) => !kept.has(one))), hide)) },
    context,
  );
  const prefixes = Object.fromEntries(
    [...declared]
      .filter(([prefix]) => prefix !== BASE)
      .map(([prefix, { tokens }]) => [prefix.slice(0, -1), tokens[2]?.slice(1, -1) ?? '']),
  );
  const written = await writeTurtle({ roots: describeGraph(rest, context.limits.depth), prefixes }, 'nested');

  const taken = [...kept].flatMap(labelsOf);
  const mark = 'r'.repeat(Math.max(0, ...taken.map((label) => /^_:(r*)/.exec(label)?.[1]?.length ?? 0)) + 1);
  const rewritten = mapTokens(written.toString(), (token) =>
    token.replace(new RegExp(`^<${RELATIVE}`), '<').replace(/^_:/, `_:${mark}`),
  );
  const result = rewritten + join(statements.filter((one) => kept.has(one)));
  const count = (graph: Graph): number =>
    [...graph.subjects].reduce(
      (sum, [key, all]) =>
        sum +
        [...new Set(all.map(([predicate]) => predicate))].reduce(
          (own, predicate) => own + graph.objects(key, predicate).length,
          0,
        ),
      0,
    );
  if (count(await inner(result)) !== count(whole))
    throw new SourceError('Its blank nodes form a ring, which cannot be rewritten.');
  return Buffer.from(result);
}
