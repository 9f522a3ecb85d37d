import type { Check } from './check.js';
import { aggregation } from './aggregation.js';
import { blankTexts } from './blank-texts.js';
import { catchAll } from './catch-all.js';
import { cellType } from './cell-type.js';
import { citations } from './citations.js';
import { columnTypes } from './column-types.js';
import { cprmvNamespace } from './cprmv-namespace.js';
import { cprmvTerms } from './cprmv-terms.js';
import { cycle } from './cycle.js';
import { dateLiteral } from './date-literal.js';
import { deadRule } from './dead-rule.js';
import { decisionLogic } from './decision-logic.js';
import { defaultOutput } from './default-output.js';
import { diagram } from './diagram.js';
import { duplicateRule } from './duplicate-rule.js';
import { emptyInput } from './empty-input.js';
import { emptyRequirement } from './empty-requirement.js';
import { entryCount } from './entry-count.js';
import { expressionLanguage } from './expression-language.js';
import { feelDialect } from './feel-dialect.js';
import { feelSyntax } from './feel-syntax.js';
import { functions } from './functions.js';
import { gap } from './gap.js';
import { hiddenResult } from './hidden-result.js';
import { history } from './history.js';
import { hitPolicy } from './hit-policy.js';
import { ids } from './ids.js';
import { implementedLaw } from './implemented-law.js';
import { inputName } from './input-name.js';
import { links } from './links.js';
import { missingId } from './missing-id.js';
import { modelName } from './model-name.js';
import { namespace } from './namespace.js';
import { noDecisions } from './no-decisions.js';
import { outputNames } from './output-names.js';
import { overlap } from './overlap.js';
import { partialAnalysis } from './partial-analysis.js';
import { prolog } from './prolog.js';
import { resultType } from './result-type.js';
import { schemaAttributes } from './schema-attributes.js';
import { schemaElements } from './schema-elements.js';
import { unknownName } from './unknown-name.js';
import { unquotedWord } from './unquoted-word.js';
import { unreachableRule } from './unreachable-rule.js';
import { unreadableName } from './unreadable-name.js';
import { untypedVariable } from './untyped-variable.js';
import { unusedInput } from './unused-input.js';
import { validityDates } from './validity-dates.js';

export const CHECKS: readonly Check[] = [
  aggregation,
  blankTexts,
  catchAll,
  cellType,
  citations,
  columnTypes,
  cprmvNamespace,
  cprmvTerms,
  cycle,
  dateLiteral,
  deadRule,
  decisionLogic,
  defaultOutput,
  diagram,
  duplicateRule,
  emptyInput,
  emptyRequirement,
  entryCount,
  expressionLanguage,
  feelDialect,
  feelSyntax,
  functions,
  gap,
  hiddenResult,
  history,
  hitPolicy,
  ids,
  implementedLaw,
  inputName,
  links,
  missingId,
  modelName,
  namespace,
  noDecisions,
  outputNames,
  overlap,
  partialAnalysis,
  prolog,
  resultType,
  schemaAttributes,
  schemaElements,
  unknownName,
  unquotedWord,
  unreachableRule,
  unreadableName,
  untypedVariable,
  unusedInput,
  validityDates,
];
