/** Every refusal has a stable code; the code decides the HTTP status. */
export const ERROR_STATUS = {
  AMBIGUOUS_PATH: 300,
  INVALID_REQUEST: 400,
  INVALID_PATH: 400,
  INVALID_PATTERN: 400,
  INVALID_REFERENCE: 400,
  INVALID_PARAM: 400,
  INVALID_INPUT: 400,
  INVALID_QUERY: 400,
  INVALID_MODEL: 400,
  MALFORMED_BODY: 400,
  READ_ONLY: 400,
  SERVICE_REFUSED: 400,
  UNKNOWN_FORMAT: 400,
  VALIDATION_ERROR: 400,
  RESERVED_VARIABLE: 400,
  UNAUTHENTICATED: 401,
  MISSING_TOKEN: 401,
  INVALID_TOKEN: 401,
  FORBIDDEN: 403,
  M2M_CLIENT_NOT_ALLOWED: 403,
  OPERATION_NOT_PERMITTED: 403,
  MISSING_TENANT: 403,
  TENANT_MISMATCH: 403,
  INSUFFICIENT_ASSURANCE: 403,
  NOT_FOUND: 404,
  DMN_NOT_FOUND: 404,
  RULE_SET_NOT_FOUND: 404,
  VERSION_NOT_FOUND: 404,
  RULE_NOT_FOUND: 404,
  LANGUAGE_NOT_FOUND: 404,
  RESOURCE_NOT_FOUND: 404,
  PROCESS_NOT_FOUND: 404,
  TASK_NOT_FOUND: 404,
  DECISION_NOT_FOUND: 404,
  FORM_NOT_FOUND: 404,
  DOCUMENT_NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  NOT_ACCEPTABLE: 406,
  NOT_REPRESENTABLE: 406,
  CONFLICT: 409,
  AMBIGUOUS_DEPLOYMENT: 409,
  REQUEST_TIMEOUT: 408,
  PAYLOAD_TOO_LARGE: 413,
  PATH_TOO_LONG: 414,
  UNSUPPORTED_MEDIA_TYPE: 415,
  UNSUPPORTED_FORM_TYPE: 415,
  PROCESS_START_FAILED: 422,
  TASK_COMPLETE_FAILED: 422,
  DECISION_EVALUATION_FAILED: 422,
  RESULT_TOO_LARGE: 422,
  TOO_MUCH_WORK: 422,
  EVALUATION_FAILED: 422,
  NOT_SUPPORTED: 422,
  BAD_SOURCE: 422,
  RATE_LIMIT_EXCEEDED: 429,
  INVALID_SETTING: 500,
  STATE_FAILED: 500,
  INTERNAL_ERROR: 500,
  UPSTREAM_FAILED: 502,
  NO_ENGINE: 501,
  BUSY: 503,
  NOT_READY: 503,
  KEYS_UNAVAILABLE: 503,
  GATEWAY_CLOSED: 503,
  AUDIT_UNAVAILABLE: 503,
  QUERY_TIMEOUT: 504,
  UPSTREAM_TIMEOUT: 504,
  STORE_TOO_LARGE: 507,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

/** A fault whose message is meant for the user. `details` become members of the problem document. */
export class CprmvError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: Record<string, unknown> = {},
  ) {
    super(message);
    this.name = 'CprmvError';
  }

  get status(): number {
    return ERROR_STATUS[this.code];
  }
}

export interface Position {
  line?: number;
  column?: number;
}

/** A fault in a source file, with its place where the parser knows it. */
export class SourceError extends CprmvError {
  constructor(
    message: string,
    readonly position: Position = {},
  ) {
    super('BAD_SOURCE', message, { ...position });
    this.name = 'SourceError';
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
