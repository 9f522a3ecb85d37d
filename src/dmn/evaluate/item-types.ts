import { Scope } from '../../feel/scope.js';
import { ANY, builtInType, contextOf, functionOf, listOf, type FeelType, type TypeFinder } from '../../feel/types.js';
import type { Definitions, ItemDefinition } from '../model.js';
import { Texts } from './texts.js';

const NO_VARIABLES = new Scope(new Map());

function itemType(item: ItemDefinition, find: TypeFinder): FeelType {
  const { typeRef, components, signature, isCollection } = item;
  const texts = new Texts([], find, undefined);
  const constrained = (type: FeelType, element: string): FeelType => {
    const tests = item.constraints.filter((one) => one.element.name === element).map((one) => texts.tests(one));
    if (tests.length === 0) return type;
    return (value, check) =>
      type(value, check) && (!check || value === null || tests.every((test) => test(value, NO_VARIABLES) === true));
  };
  let base = (typeRef && find(typeRef)) || ANY;
  if (components.length > 0) base = contextOf(components.map((one) => [one.name, itemType(one, find)]));
  if (signature) base = functionOf(signature.parameters.length);
  // Allowed values are about each item, and a type constraint about the whole list.
  const one = constrained(base, 'allowedValues');
  return constrained(isCollection ? listOf(one) : one, 'typeConstraint');
}

/** The types that a model can name: its own, those of its imports (`prefix.name`) and those of FEEL. */
export function typesOf(
  definitions: Definitions,
  imported: (namespace: string) => Definitions | undefined,
): TypeFinder {
  const finders = new Map<Definitions, TypeFinder>();
  const finderOf = (model: Definitions): TypeFinder => {
    const known = finders.get(model);
    if (known) return known;
    const types = new Map<string, FeelType>();
    const find: TypeFinder = (name) => types.get(name) ?? builtInType(name);
    finders.set(model, find);
    const declare = (prefix: string, from: Definitions | undefined): void => {
      if (!from) return;
      for (const item of from.itemDefinitions) {
        // A type is built at its first use, since it may refer to itself.
        let type: FeelType | undefined;
        const inner = (name: string): FeelType | undefined =>
          name === item.name && name === item.typeRef ? builtInType(name) : finderOf(from)(name);
        types.set(prefix + item.name, (value, check) => (type ??= itemType(item, inner))(value, check));
      }
    };
    for (const { name, namespace } of model.imports) declare(name && `${name}.`, imported(namespace));
    declare('', model);
    return find;
  };
  return finderOf(definitions);
}
