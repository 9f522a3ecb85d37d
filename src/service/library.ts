import type { BpmnResult } from '../bpmn/validate.js';
import { readConfig } from '../config.js';
import { readDmn } from '../dmn/read.js';
import type { ValidationResult } from '../dmn/validate.js';
import { CprmvError } from '../model/errors.js';
import { DEFAULT_LIMITS, type Limits } from '../model/limits.js';
import type { RuleSet } from '../model/rule-set.js';
import type { Rule } from '../model/rule.js';
import type { VocabularyVersion } from '../model/vocabulary.js';
import type { SourceFile } from '../readers/reader.js';
import { catalogueOf } from '../store/catalogue.js';
import { refusalOf } from '../store/entry.js';
import { createStore } from '../store/store.js';
import { formatNamed } from '../writers/formats.js';
import { describeMethods } from './methods.js';
import { describeAs } from './rules.js';

export interface Options {
  /** Starts every IRI; `http://127.0.0.1:8000` if absent. */
  baseUrl?: string;
  limits?: Partial<Limits>;
}

export interface WriteOptions extends Pick<Options, 'baseUrl'> {
  /** As the parameter of /rules; `cprmv-json` if absent. */
  format?: string;
  vocabulary?: VocabularyVersion;
}

const limitsIn = ({ limits }: Options): Limits => ({ ...DEFAULT_LIMITS, ...limits });

/** The rule sets in some files, in order of id. It throws for a bad file, and when there is no rule set at all. */
export async function readRuleSets(files: readonly SourceFile[], options: Options = {}): Promise<RuleSet[]> {
  const context = { base: readConfig({ baseUrl: options.baseUrl }, {}).baseUrl, limits: limitsIn(options) };
  const catalogue = await catalogueOf(files, context);
  const [problem] = catalogue.problems.values();
  if (problem) throw refusalOf(problem);
  if (catalogue.byId.size === 0) throw new CprmvError('RULE_SET_NOT_FOUND', 'The files hold no rule set.');
  const store = createStore({ context, catalogue, memoryBytes: 0 });
  return Promise.all(Array.from(catalogue.byId.values(), (entry) => store.load(entry)));
}

/** The same bytes as /rules gives. */
export async function writeRule(
  set: RuleSet,
  rule: Rule,
  { format = 'cprmv-json', ...flags }: WriteOptions = {},
): Promise<Buffer> {
  const config = readConfig(flags, {});
  return formatNamed(format).write(
    describeAs(config.vocabulary, await describeMethods(config), set, rule, { base: config.baseUrl }),
  );
}

/** Unlike the server, these work on the calling thread. They load at first use, as they are large. */
export async function validateDmn(source: Buffer | string, options: Options = {}): Promise<ValidationResult> {
  return (await import('../dmn/validate.js')).validateDmn(source, limitsIn(options));
}

export async function validateBpmn(
  source: Buffer | string,
  decisions: readonly (Buffer | string)[] = [],
  options: Options = {},
): Promise<BpmnResult> {
  const models = await Promise.all(decisions.map((one) => readDmn(one, limitsIn(options))));
  return (await import('../bpmn/validate.js')).validateBpmn(source, models, limitsIn(options));
}
