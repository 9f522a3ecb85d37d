/** The package as a library. Only what is exported here stays the same between releases. */
export { CprmvError, type ErrorCode } from './model/errors.js';
export { findRule, type Found } from './model/find-rule.js';
export type { Limits } from './model/limits.js';
export { fullText } from './model/provisions.js';
export type { RuleSet, SetHeader } from './model/rule-set.js';
export { walk, type Rule, type RuleKind, type RuleStatus } from './model/rule.js';
export type { VocabularyVersion } from './model/vocabulary.js';
export type { SourceFile } from './readers/reader.js';
export type { Issue, ValidationResult } from './dmn/validate.js';
export type { BpmnResult } from './bpmn/validate.js';
export {
  readRuleSets,
  validateBpmn,
  validateDmn,
  writeRule,
  type Options,
  type WriteOptions,
} from './service/library.js';
