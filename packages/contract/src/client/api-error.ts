/** A call that did not succeed. `status` is undefined where no answer came. */
export class ApiError extends Error {
  readonly status: number | undefined;
  /** What is wrong with the request, by field. */
  readonly fields: Record<string, string>;
  readonly retryAfterSeconds: number | undefined;

  constructor(
    message: string,
    details: ErrorOptions & {
      status?: number;
      fields?: Record<string, string>;
      retryAfterSeconds?: number;
    } = {},
  ) {
    super(message, details);
    this.name = 'ApiError';
    this.status = details.status;
    this.fields = details.fields ?? {};
    this.retryAfterSeconds = details.retryAfterSeconds;
  }

  /** Whether the server, or the way to it, is down for the moment. */
  get isPassing(): boolean {
    return this.status === undefined || [502, 503, 504].includes(this.status);
  }
}
