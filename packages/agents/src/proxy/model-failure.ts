import { causeChain, describeError, isCertificateError, tryParseJson } from '@codeforge/runtime';
import { z } from 'zod';

/** Why a request to a model got no whole answer. */
export interface ModelFailure {
  kind:
    /** The same request may succeed later. */
    | 'transient'
    | 'out_of_credit'
    | 'key_refused'
    /** The endpoint's URL or certificate is wrong. */
    | 'misconfigured'
    | 'context_full'
    /** The request alone is larger than the rate limit, so it gets a 429 however long we wait. */
    | 'past_rate_limit'
    /** The endpoint will not take this request, though it may take another. */
    | 'refused';
  /** What the endpoint said, or what happened to the connection. */
  detail: string;
  retryAfterSeconds?: number;
  silentSeconds?: number;
}

const Label = z.union([z.string(), z.number()]).nullish().catch(undefined);

const ErrorFields = z.object({
  type: Label,
  code: Label,
  message: z.string().nullish().catch(undefined),
  details: z.object({ error_code: Label }).nullish().catch(undefined),
});

/** The vendors and the gateways in front of them nest the same fields at different depths. */
const ErrorPayload = z.union([
  z.object({ error: ErrorFields }).transform(({ error }) => error),
  z.object({ response: z.object({ error: ErrorFields }) }).transform((e) => e.response.error),
  z.object({ error: z.string() }).transform(({ error }) => ErrorFields.parse({ message: error })),
  ErrorFields,
]);

const CREDIT_LABEL =
  /billing_error|insufficient_quota|credit_balance|(spend|usage|hard)_limit|budget_exceeded/;
const CREDIT_MESSAGE =
  /credit balance is too low|reached your (specified )?(workspace )?API usage limits|spend limit/i;
const KEY_LABEL = /authentication_error|invalid_api_key/;
const KEY_MESSAGE = /(api|subscription).?key|credential|(access|security|bearer) token/i;
const CONTEXT_LABEL = /context_length_exceeded|context_window_exceeded|request_too_large/;
const CONTEXT_MESSAGE =
  /(prompt|input) is too long|exceeds? (the )?context (window|limit)|maximum context length|context window limit|out of room in the model's context/i;
const TRANSIENT_LABEL =
  /overloaded|rate_limit|too_many_requests|slow_down|server_error|api_error|internal|unavailable|timeout|upstream/;

export function saysContextIsFull(message: string): boolean {
  return CONTEXT_MESSAGE.test(message);
}

function canNeverFit(message: string): boolean {
  const [, limit, requested] = /Limit:? (\d+),.{0,40}?Requested:? (\d+)/.exec(message) ?? [];
  return Number(requested) > Number(limit) || /required for long context/i.test(message);
}

function classify(
  status: number | undefined,
  labels: string,
  message: string,
): ModelFailure['kind'] {
  if (status === 401) return 'key_refused';
  if (status === 402 || CREDIT_LABEL.test(labels)) return 'out_of_credit';
  if (status !== undefined && status < 400) return 'misconfigured';
  if (status !== undefined && (status === 408 || status >= 500)) return 'transient';
  if (CREDIT_MESSAGE.test(message)) return 'out_of_credit';
  if (KEY_LABEL.test(labels) || (status === 403 && KEY_MESSAGE.test(message))) return 'key_refused';
  if (status === 413 || CONTEXT_LABEL.test(labels) || saysContextIsFull(message))
    return 'context_full';
  if (canNeverFit(message)) return 'past_rate_limit';
  if (status !== undefined) return status === 429 ? 'transient' : 'refused';
  return labels === '' || TRANSIENT_LABEL.test(labels) ? 'transient' : 'refused';
}

/** Reads an error response's body, or, without a status, an error event of a 200 stream. */
export function readFailure(text: string, status?: number): ModelFailure {
  const { type, code, details, message } = ErrorPayload.safeParse(tryParseJson(text)).data ?? {};
  const labels = [type, code, details?.error_code]
    .filter((label) => label && label !== 'error' && label !== 'response.failed')
    .join(' ');
  // Some gateways put the status of a stream's error into its code.
  const meantStatus = status ?? (/^[45]\d\d$/.test(`${code}`) ? Number(code) : undefined);
  const said = (message ?? text).replaceAll(/\s+/g, ' ').trim();
  return {
    kind: classify(meantStatus, labels, said),
    detail: [status ?? 'an error in the stream', said].filter(Boolean).join(': '),
  };
}

/** Reads an error of `fetch`. Returns undefined for one that is not about the endpoint. */
export function findConnectionFailure(error: unknown): ModelFailure | undefined {
  const [thrown, cause] = causeChain(error);
  if (thrown?.name !== 'TypeError') return undefined;
  // Without a cause, fetch refused to make the request at all.
  const isLasting = !cause || isCertificateError(error);
  return { kind: isLasting ? 'misconfigured' : 'transient', detail: describeError(error) };
}
