/** What a variable holds. `undefined` stands for a type that is not known, which never raises an alarm. */
export type Type =
  | { kind: 'Boolean' | 'number' }
  /** `values` are those that the model gives it; if `closed`, it can have no other. */
  | { kind: 'String'; values?: ReadonlySet<string>; closed?: boolean }
  | { kind: 'Map'; fields?: ReadonlyMap<string, Type | undefined>; open?: boolean }
  | { kind: 'List'; item?: Type };

export const BOOLEAN: Type = { kind: 'Boolean' };
export const NUMBER: Type = { kind: 'number' };

/** The type that a DMN `typeRef` or a form field names. */
export function typeNamed(name = ''): Type | undefined {
  if (/^boolean$/i.test(name)) return BOOLEAN;
  if (/^(?:number|integer|long|double)$/i.test(name)) return NUMBER;
  return /^string$/i.test(name) ? { kind: 'String' } : undefined;
}

/** The same type, once something outside the model may have given it another value. */
export function opened(type: Type | undefined): Type | undefined {
  if (type?.kind === 'List') return { ...type, item: opened(type.item) };
  if (type?.kind === 'Map') return { ...type, open: true };
  return type?.kind === 'String' ? { ...type, closed: false } : type;
}
