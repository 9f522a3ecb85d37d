import { isStandard } from '../../feel/run.js';
import { CprmvError, type ErrorCode } from '../../model/errors.js';

/** The standard turns a fault into null. The server's dialect says what is wrong. */
export function reject(code: ErrorCode, message: string, details?: Record<string, unknown>): null {
  if (isStandard()) return null;
  throw new CprmvError(code, message, details);
}

/** Names the decision in a fault that does not have one yet. */
export function inDecision(error: unknown, key: string): unknown {
  if (!(error instanceof CprmvError) || 'decision' in error.details) return error;
  return new CprmvError(error.code, `Decision '${key}': ${error.message}`, { ...error.details, decision: key });
}
