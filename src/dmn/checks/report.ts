import type { Element } from '../../readers/xml/document.js';
import type { Example, Finding, Severity } from './check.js';

export interface Issue {
  severity: Severity;
  code: string;
  message: string;
  location?: string;
  line?: number;
  column?: number;
  /** An input that shows an overlap, a conflict, an unreachable rule or a gap. */
  example?: Example;
}

export interface Layer {
  label: string;
  issues: Issue[];
}

export interface ValidationResult {
  valid: boolean;
  parseError: string | null;
  layers: Record<'base' | 'business' | 'execution' | 'interaction' | 'content', Layer>;
  summary: { errors: number; warnings: number; infos: number };
}

function tagOf({ name, attributes }: Element): string {
  const key = ['id', 'name'].find((one) => attributes[one]);
  return key ? `<${name} ${key}="${attributes[key]?.slice(0, 200)}">` : `<${name}>`;
}

function locationOf({ code, element }: Finding): string {
  let owner = code === 'BIZ-006' || code === 'BIZ-007' ? element.parent : undefined;
  while (owner?.parent?.parent) owner = owner.parent;
  return owner ? `${tagOf(owner)} > ${tagOf(element)}` : tagOf(element);
}

export function issueOf(finding: Finding): Issue {
  const { severity, code, message, element, example } = finding;
  const { line, column } = element;
  return { severity, code, message, location: locationOf(finding), line, column, ...(example && { example }) };
}

export function reportOf(issues: Issue[]): ValidationResult {
  const sorted = issues.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
  const layer = (label: string, prefix: string): Layer => ({
    label,
    issues: sorted.filter(({ code }) => code.startsWith(prefix)),
  });
  const count = (wanted: Severity): number => issues.filter(({ severity }) => severity === wanted).length;
  return {
    valid: count('error') === 0,
    parseError: issues.find(({ code }) => code === 'BASE-PARSE')?.message ?? null,
    layers: {
      base: layer('Base DMN', 'BASE-'),
      business: layer('Business Rules', 'BIZ-'),
      execution: layer('Execution Rules', 'EXEC-'),
      interaction: layer('Interaction Rules', 'INT-'),
      content: layer('Content', 'CON-'),
    },
    summary: { errors: count('error'), warnings: count('warning'), infos: count('info') },
  };
}
