import type { TaskErrorCode } from '@codeforge/contract';

export type ErrorCode =
  | 'invalid_input'
  | 'unauthorized'
  | 'forbidden'
  | 'not_found'
  | 'conflict'
  | 'too_large'
  | 'rate_limited'
  | 'over_budget'
  /** A forge, a git remote or a model rejected the request. A retry would not help. */
  | 'provider_refused'
  /** A forge, a git remote or a model is down or busy. Trying again may help. */
  | 'provider_unavailable'
  | 'unavailable'
  | 'bad_config'
  | 'run_failed';

export interface ErrorDetails extends ErrorOptions {
  fields?: Record<string, string>;
  retryAfterSeconds?: number;
  /** The `error_code` of a task that this error fails. Unset, it follows from the error's code. */
  taskCode?: TaskErrorCode;
}

/** An expected failure. Its message is for the user, and says what to do next. */
export class CodeForgeError extends Error {
  readonly code: ErrorCode;
  readonly fields?: Record<string, string>;
  readonly retryAfterSeconds?: number;
  readonly taskCode?: TaskErrorCode;

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message, details);
    this.name = 'CodeForgeError';
    this.code = code;
    this.fields = details.fields;
    this.retryAfterSeconds = details.retryAfterSeconds;
    this.taskCode = details.taskCode;
  }
}

export function invalidField(field: string, problem: string): CodeForgeError {
  return new CodeForgeError('invalid_input', `${field}: ${problem}`, {
    fields: { [field]: problem },
  });
}

/** Lists an error and its causes, outermost first. */
export function causeChain(error: unknown): Error[] {
  return Error.isError(error) ? [error, ...causeChain(error.cause)] : [];
}

/** Finds the `code` that Node or a driver set on the error or on one of its causes. */
export function findSystemCode(error: unknown): string | undefined {
  for (const link of causeChain(error)) {
    if (link instanceof CodeForgeError) return undefined;
    if ('code' in link && typeof link.code === 'string') return link.code;
  }
  return undefined;
}

/**
 * Returns our own error's message, or else the innermost cause's. Wrapping errors say too little
 * ("fetch failed") or too much: a failed query's message lists its parameters.
 */
export function describeError(error: unknown): string {
  const chain = causeChain(error);
  const clearest = chain.find((link) => link instanceof CodeForgeError) ?? chain.at(-1);
  if (!clearest) return String(error);
  return clearest.message || findSystemCode(clearest) || clearest.name;
}

const CERTIFICATE_CODE = /CERT|UNABLE_TO_VERIFY|ERR_SSL_WRONG_VERSION_NUMBER/;

/** Returns true if TLS failed for a reason that only a change of settings can fix. */
export function isCertificateError(error: unknown): boolean {
  return causeChain(error).some((link) => CERTIFICATE_CODE.test(findSystemCode(link) ?? ''));
}
