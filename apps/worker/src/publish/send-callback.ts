import type { Callback } from '@codeforge/contract';
import { CodeForgeError, VERSION, basicAuthorization, describeError } from '@codeforge/runtime';
import { getTask, openTaskSecrets, type TaskRef } from '@codeforge/store';
import type { WorkerDeps } from '../core/worker-deps.ts';
import type { JobHandler } from '../core/job-handler.ts';
import { signWithTeamName } from './sign-body.ts';

const TIMEOUT_MS = 15_000;

export interface CallbackDelivery {
  /** The id is the same on every try, so that a receiver can drop duplicates. */
  id: string;
  payload: Callback;
  traceparent: string;
}

function headersFor(
  { id, payload, traceparent }: CallbackDelivery,
  credentials?: string,
): Record<string, string> {
  return {
    'content-type': 'application/json',
    'user-agent': `CodeForge/${VERSION}`,
    'x-codeforge-event': `task.${payload.status}`,
    'x-codeforge-delivery': id,
    traceparent,
    ...(payload.trace_id && { 'x-trace-id': payload.trace_id }),
    ...(credentials && { authorization: basicAuthorization(credentials) }),
  };
}

/**
 * Sends a task's callback. Every status but 2xx is retried, because a receiver may return 404 while
 * it is being deployed.
 */
export function callbackHandler(
  { store, config, guarded, metrics }: Pick<WorkerDeps, 'store' | 'config' | 'guarded' | 'metrics'>,
  ref: TaskRef,
  delivery: CallbackDelivery,
): JobHandler {
  async function send(signal: AbortSignal): Promise<void> {
    const task = await getTask(store.db, ref);
    const { body, headers } = await signWithTeamName(
      { store, config },
      ref.teamId,
      delivery.payload,
    );
    const { callback } = openTaskSecrets(store.vault, task);
    const response = await guarded
      .fetch(callback?.url ?? task.callbackUrl ?? '', {
        method: 'POST',
        headers: { ...headersFor(delivery, callback?.credentials), ...headers },
        body,
        redirect: 'manual',
        signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]),
      })
      .catch((cause: unknown) => {
        if (cause instanceof CodeForgeError) throw cause;
        throw new CodeForgeError(
          'provider_unavailable',
          `cannot reach the callback: ${describeError(cause)}`,
        );
      });
    await response.body?.cancel();
    if (response.ok) return;
    const retryAfterSeconds = Number(response.headers.get('retry-after')) || undefined;
    throw new CodeForgeError('provider_unavailable', `the callback answered ${response.status}`, {
      retryAfterSeconds,
    });
  }

  return {
    retryPolicy: { maxTries: config.webhooks.max_attempts, maxDelaySeconds: Infinity },
    async perform({ signal }) {
      await send(signal).catch((error: unknown) => {
        metrics.callbacks.inc({ status: 'failed' });
        throw error;
      });
      metrics.callbacks.inc({ status: 'success' });
      return {};
    },
  };
}
