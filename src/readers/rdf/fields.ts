import type { Literal, Property, Value } from '../../model/description.js';
import { kindOfLabel } from '../../model/labels.js';
import { RULE_KINDS, RULE_STATUSES, type Rule } from '../../model/rule.js';
import { TERM } from '../../model/terms.js';

const TEXT_FIELDS = new Map<string, 'title' | 'definition' | 'postDefinition'>([
  [TERM.title, 'title'],
  [TERM.definition, 'definition'],
  [TERM.postDefinition, 'postDefinition'],
]);

/** Of several texts the Dutch one, else the first with a language, else the first. */
export function preferred(values: readonly Value[]): Literal | undefined {
  const texts = values.filter((value): value is Literal => value.kind === 'literal' && value.value.trim() !== '');
  return texts.find(({ language }) => language === 'nl') ?? texts.find(({ language }) => language) ?? texts[0];
}

/**
 * Fills a rule's fields from its statements. A statement that the field gives back exactly is dropped;
 * all others stay with the rule, so that its description holds what the source said.
 */
export function applyStatements(rule: Rule, properties: readonly Property[]): void {
  const valuesOf = (predicate: string): readonly Value[] =>
    properties.find((one) => one.predicate === predicate)?.values ?? [];
  rule.language = preferred(valuesOf(TERM.definition))?.language ?? preferred(valuesOf(TERM.id))?.language;

  const statements = properties.filter(({ predicate, values }) => {
    const [only] = values.length === 1 ? values : [];
    const text = only?.kind === 'literal' && !only.datatype ? only : undefined;
    const isOwnText = (value: string | undefined): boolean =>
      text !== undefined && text.value === value && text.language === rule.language;

    const field = TEXT_FIELDS.get(predicate);
    if (field) return !isOwnText((rule[field] = preferred(values)?.value));
    switch (predicate) {
      case TERM.id:
        return !isOwnText(rule.id);
      case TERM.type:
        return only?.kind !== 'iri' || only.iri !== (rule.kind === 'set' ? TERM.RuleSet : TERM.Rule);
      case TERM.status:
        rule.status = RULE_STATUSES.find((status) => !text?.language && status === text?.value);
        return !rule.status;
      case TERM.references:
        rule.references = values.flatMap((value) => (value.kind === 'iri' ? [value.iri] : []));
        return rule.references.length < values.length;
      case TERM.kind:
        return text?.value !== rule.kind || text.language !== undefined || rule.kind === kindOfLabel(rule.id);
      default:
        return true;
    }
  });
  if (statements.length > 0) rule.origin = { ...rule.origin, statements };
}

/** The kind that `dct:type` states, else the one that the id shows. */
export function kindOf(id: string, stated: readonly Literal[]): Rule['kind'] {
  return RULE_KINDS.find((kind) => kind !== 'set' && stated.some(({ value }) => value === kind)) ?? kindOfLabel(id);
}
