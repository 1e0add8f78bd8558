import { CodeForgeError } from '@codeforge/runtime';
import type { Breaker } from './breaker.ts';
import {
  fetchAnswer,
  type Attempt,
  type FetchAnswerOptions,
  type UpstreamRequest,
} from './fetch-answer.ts';
import type { Meter } from './meter.ts';
import type { TokenCount } from './model-api.ts';
import type { ModelFailure } from './model-failure.ts';
import type { Reply } from './reply.ts';

export interface AskModelOptions extends Omit<FetchAnswerOptions, 'onOutput'> {
  meter: Meter;
  breaker: Breaker;
  /** The endpoint's name in messages. */
  endpointName: string;
  /** Says where the key is set. */
  keySource: string;
  /** Is called after each try, with undefined if the model answered. */
  onAttempt(failure: ModelFailure | undefined): void;
}

const BYTES_PER_TOKEN = 4;
/** A cut answer is paid for, and tells the breaker that the model is up, so it needs its own limit. */
const MAX_CUT_ANSWERS = 20;

/** Estimates a missing count, so that a cut answer or one without usage is not free. */
function withEstimate(tokens: TokenCount, body: Buffer): TokenCount {
  const isCounted = tokens.input + tokens.cacheRead + tokens.cacheWrite > 0;
  return isCounted ? tokens : { ...tokens, input: Math.ceil(body.length / BYTES_PER_TOKEN) };
}

/** Returns the error that ends the run, if no request to this endpoint can succeed. */
function findFatalError(
  { kind, detail }: ModelFailure,
  { endpointName, keySource }: AskModelOptions,
): CodeForgeError | undefined {
  switch (kind) {
    case 'key_refused':
      return new CodeForgeError(
        'provider_refused',
        `${endpointName} refused the model API key (${detail}); check ${keySource}`,
        { taskCode: 'model_key_refused' },
      );
    case 'out_of_credit':
      return new CodeForgeError(
        'provider_refused',
        `${endpointName} says that the model API key has no credit left (${detail}); add credit or raise the spend limit, or set another key in ${keySource}`,
        { taskCode: 'model_out_of_credit' },
      );
    case 'misconfigured':
      return new CodeForgeError(
        'provider_refused',
        `cannot reach ${endpointName} (${detail}); check the CLI's base_url, its key and network.ca_file`,
        { taskCode: 'model_refused' },
      );
    default:
      return undefined;
  }
}

/** Sends a request once, and books its output however the answer ends. */
async function attemptMetered(
  model: string,
  request: UpstreamRequest,
  options: AskModelOptions,
): Promise<Attempt & { isPaid: boolean }> {
  const { meter, breaker } = options;
  let tokens: TokenCount | undefined;
  function onOutput(soFar: TokenCount): void {
    if (!tokens) breaker.onAnswered();
    tokens = soFar;
  }
  await meter.admit(model);
  try {
    const attempt = await fetchAnswer(request, { ...options, onOutput });
    return { ...attempt, isPaid: tokens !== undefined };
  } finally {
    await meter.settle(model, tokens && withEstimate(tokens, request.body));
  }
}

/**
 * Sends a request until the model gives a whole answer or refuses it, and throws if the run must
 * end. The client sees nothing before then, because no CLI can be made to ask again after a part of
 * an answer: Claude Code keeps the blocks that it has, and goes on from them.
 *
 * When the client leaves, the request is not sent again, and the result may be undefined. An answer
 * under way is still read to its end, because the token count comes last.
 */
export async function askModel(
  model: string,
  request: UpstreamRequest,
  options: AskModelOptions,
  clientLeft: AbortSignal,
): Promise<Reply | undefined> {
  const { breaker, endpointName } = options;
  const unwanted = AbortSignal.any([options.signal, clientLeft]);
  let cutAnswers = 0;
  while (!unwanted.aborted) {
    const { reply, failure, isPaid } = await attemptMetered(model, request, options);
    options.onAttempt(failure);
    const fatal = failure && findFatalError(failure, options);
    if (fatal) throw fatal;
    if (failure?.kind !== 'transient') return reply;

    const { detail, retryAfterSeconds, silentSeconds } = failure;
    if (isPaid && ++cutAnswers >= MAX_CUT_ANSWERS) {
      const message = `${endpointName} broke off ${cutAnswers} answers to one request (${detail}); try again later`;
      // Waiting would not help, and every further try would be paid for.
      throw new CodeForgeError('provider_refused', message, { taskCode: 'model_unavailable' });
    }
    const message = `${endpointName} is unavailable (${detail})`;
    await breaker
      .waitAfter({ message, retryAfterSeconds, silentSeconds }, unwanted)
      .catch((error: unknown) => {
        if (!unwanted.aborted) throw error;
      });
  }
  return undefined;
}
