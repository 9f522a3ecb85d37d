import { messageOf } from '../../model/errors.js';
import type { Element } from '../../readers/xml/document.js';
import { error, info, MOST_LISTED, type Check, type Finding } from './check.js';
import type { Subject } from './subject.js';

function scopeOf(element: Element): Element {
  let scope = element;
  while (scope.name !== 'decisionTable' && scope.parent) scope = scope.parent;
  return scope;
}

/** A check that crashes becomes a finding, and keeps what it found until then. */
function* guarded(check: Check, subject: Subject): Generator<Finding> {
  try {
    yield* check.run(subject);
  } catch (cause) {
    const message = `The check "${check.name}" failed, so faults may be missed. Report this with the model: ${messageOf(cause)}`;
    yield error('BASE-ERR', subject.model.element, message);
  }
}

export function runChecks(checks: readonly Check[], subject: Subject): Finding[] {
  const listed: Finding[] = [];
  const counts = new Map<Element, Map<string, number>>();
  for (const check of checks) {
    for (const finding of guarded(check, subject)) {
      const scope = scopeOf(finding.element);
      const seen = counts.get(scope) ?? new Map<string, number>();
      const kind = `${finding.code} (${finding.severity})`;
      const count = (seen.get(kind) ?? 0) + 1;
      counts.set(scope, seen.set(kind, count));
      if (count <= MOST_LISTED) listed.push(finding);
      if (count !== MOST_LISTED + 1) continue;
      const where = scope.parent ? 'this table' : 'this model';
      const message = `Only the first ${MOST_LISTED} of ${kind} in ${where} are listed. Fix these to see the rest.`;
      listed.push(info('BASE-MORE', scope, message));
    }
  }
  return listed;
}
