import { addToken } from '../stack/add-team.ts';
import type { Api } from '../stack/api.ts';
import { startStack, type Stack, type StackOptions } from '../stack/stack.ts';

export interface BenchStack extends Stack, AsyncDisposable {
  /**
   * This client uses a team's token, which is looked up on every request. The admin token is not.
   */
  client: Api;
}

/**
 * Starts a stack that is set up like production: on Redis, in the sandbox, and with a rate limit
 * that is counted but never reached.
 */
export async function startBenchStack({ workers, settings }: StackOptions): Promise<BenchStack> {
  const stack = await startStack({
    queue: 'redis',
    workers,
    settings: {
      'sandbox.mode': 'required',
      'database.pool_size': 10,
      'rate_limit.sessions_per_minute': 10_000_000,
      ...settings,
    },
  });
  const client = await addToken(stack.api, 'default', { name: 'bench' });
  return { ...stack, client, [Symbol.asyncDispose]: () => stack.close() };
}
