import { repeat, type Stoppable } from '@codeforge/runtime';
import { leaseDueBacklog } from '@codeforge/store';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { pollBacklog } from './poll-backlog.ts';

const LOOK_EVERY_MS = 1000;
/** One tracker that hangs must not hold up the others. */
const MAX_POLLS = 8;

/** Every worker looks for backlogs that are due, and a lease decides which of them polls one. */
export function startPoller(deps: WorkerDeps): Stoppable {
  const { store, leaseOwner, logger } = deps;
  const stopping = new AbortController();
  const polls = new Set<Promise<void>>();
  const report = (error: unknown): void => logger.warn('could not poll the backlogs', { error });

  async function takeDue(): Promise<void> {
    while (polls.size < MAX_POLLS && !stopping.signal.aborted) {
      const backlog = await leaseDueBacklog(store.db, leaseOwner.leaseSeconds);
      if (!backlog) return;
      const poll: Promise<void> = pollBacklog(deps, backlog, stopping.signal)
        .catch(report)
        .finally(() => polls.delete(poll));
      polls.add(poll);
    }
  }

  const looking = repeat(LOOK_EVERY_MS, takeDue, report);
  return {
    async stop() {
      stopping.abort();
      await looking.stop();
      await Promise.all(polls);
    },
  };
}
