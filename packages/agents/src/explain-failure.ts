import { CodeForgeError } from '@codeforge/runtime';
import { saysContextIsFull, type ModelFailure } from './proxy/model-failure.ts';

/**
 * Returns the error for a CLI that ended without an answer. Who is at fault follows from how its
 * last request to the model went.
 */
export function explainFailure(message: string, last: ModelFailure | undefined): CodeForgeError {
  if (last?.kind === 'transient') {
    const withCause = `${message}; the model was unavailable (${last.detail})`;
    return new CodeForgeError('provider_unavailable', withCause, { taskCode: 'model_unavailable' });
  }
  // The CLIs report this like any rate limit, which would suggest that waiting helps.
  if (last?.kind === 'past_rate_limit') {
    const withCause = `${message}; one request is past the key's rate limit (${last.detail}), so raise that limit`;
    return new CodeForgeError('run_failed', withCause, { taskCode: 'model_refused' });
  }
  // A CLI that counts its own tokens may give up without asking the model.
  if (last?.kind === 'context_full' || saysContextIsFull(message))
    return new CodeForgeError('run_failed', message, { taskCode: 'context_full' });
  return new CodeForgeError('run_failed', message, {
    taskCode: last ? 'model_refused' : 'agent_failed',
  });
}
