import { CprmvError } from '../model/errors.js';
import { parsePath, type RulePath } from '../model/path.js';
import { parseVersionQuery } from '../model/set-id.js';
import { PREFIXES } from '../model/terms.js';
import { describeGraph } from '../readers/rdf/graph.js';
import { isRdfReader } from '../readers/readers.js';
import { refusalOf } from '../store/entry.js';
import type { Store } from '../store/store.js';
import { CPRMV_JSON, formatNamed } from '../writers/formats.js';
import type { Methods } from './methods.js';
import { getRule, needsCprmvJson, type RuleRequest } from './rules.js';

export interface Conversion extends Omit<RuleRequest, 'path'> {
  path?: string | undefined;
  pathDelimiter: string;
  format: string;
}

/** Writes a rule of a store that holds one file. `others` are the other rules that the path fits. */
export async function convert(
  store: Store,
  methods: Methods,
  file: string,
  asked: Conversion,
): Promise<{ body: Buffer; others: string[] }> {
  const named = formatNamed(asked.format);
  const [problem] = store.catalogue.problems.values();
  if (problem) throw refusalOf(problem);
  const [only, ...more] = store.catalogue.files;
  // A service description has no rules, but can still be written in another syntax.
  if (
    only &&
    more.length + store.catalogue.byId.size === 0 &&
    isRdfReader(only.reader) &&
    !asked.path &&
    named !== CPRMV_JSON
  ) {
    const roots = describeGraph(await store.graph(only), store.context.limits.depth);
    return { body: await named.write({ roots, prefixes: PREFIXES }), others: [] };
  }
  const [{ others }, description] = await getRule(store, methods, { ...asked, path: pathIn(store, file, asked) });
  return { body: await (needsCprmvJson(asked) ? CPRMV_JSON : named).write(description), others };
}

/** The path may leave out the id where the file holds one rule set. */
function pathIn({ catalogue }: Store, file: string, { path, pathDelimiter: delimiter }: Conversion): RulePath {
  if (!delimiter) throw new CprmvError('INVALID_PATH', 'The path delimiter is empty.');
  const ids = [...catalogue.byId.keys()];
  const [only] = ids;
  if (only === undefined) throw new CprmvError('RULE_SET_NOT_FOUND', `${file} holds no rule set.`);
  const given = path ? parsePath(path, delimiter) : undefined;
  if (given && (catalogue.byId.has(given.set) || catalogue.byWork.has(parseVersionQuery(given.set).work))) return given;
  if (ids.length > 1) {
    const message = `${file} holds ${ids.length} rule sets. Start --path with one of: ${ids.join(', ')}.`;
    throw new CprmvError('INVALID_PATH', message);
  }
  const pieces = given ? [given.set, ...given.pieces] : [];
  return { set: only, pieces, text: [only, ...pieces].join(`${delimiter} `), delimiter };
}
