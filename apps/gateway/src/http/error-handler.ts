import { STATUS_CODES } from 'node:http';
import type { ErrorBody } from '@codeforge/contract';
import { CodeForgeError, type ErrorCode, type Logger } from '@codeforge/runtime';
import { isDatabaseOutage } from '@codeforge/store';
import type { ErrorRequestHandler } from 'express';

const STATUSES: Record<ErrorCode, number> = {
  invalid_input: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  too_large: 413,
  rate_limited: 429,
  over_budget: 429,
  bad_config: 500,
  run_failed: 500,
  provider_refused: 502,
  provider_unavailable: 502,
  unavailable: 503,
};

function explain(error: unknown): CodeForgeError | undefined {
  if (error instanceof CodeForgeError) return error;
  // Express raises its own 4xx errors, for a path that cannot be decoded or a body that was cut
  // off.
  if (Error.isError(error) && 'status' in error && Number(error.status) < 500) {
    return new CodeForgeError('invalid_input', error.message);
  }
  if (isDatabaseOutage(error)) {
    const message = 'the database is out of reach, or takes no writes; try again shortly';
    return new CodeForgeError('unavailable', message, { retryAfterSeconds: 2 });
  }
  return undefined;
}

export function errorHandler(logger: Logger): ErrorRequestHandler {
  return (error: unknown, request, response, _next) => {
    const known = explain(error);
    const status = known ? STATUSES[known.code] : 500;
    if (status >= 500) {
      const fields = { method: request.method, path: request.path, error };
      logger[status === 500 ? 'error' : 'warn']('request failed', fields);
    }
    if (response.headersSent) {
      response.destroy();
      return;
    }
    if (known?.retryAfterSeconds)
      response.set('retry-after', String(Math.ceil(known.retryAfterSeconds)));
    if (status === 401) response.set('www-authenticate', 'Bearer');
    const body: ErrorBody = {
      // The contract spells the 401 error in lower case, unlike the others.
      error: status === 401 ? 'unauthorized' : (STATUS_CODES[status] ?? 'Error'),
      message: known?.message ?? "an internal error occurred; the gateway's log has the cause",
      fields: known?.fields,
    };
    response.status(status).json(body);
  };
}
