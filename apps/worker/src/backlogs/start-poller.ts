import { repeat, type Stoppable } from '@codeforge/runtime';
import { leaseDueBacklog } from '@codeforge/store';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { pollBacklog } from './poll-backlog.ts';

const CHECK_INTERVAL_MS = 1000;
/** Several polls run at once, so that one tracker that hangs does not block the others. */
const MAX_POLLS = 8;

/** Every worker looks for due backlogs, and a lease decides which worker polls each one. */
export function startPoller(deps: WorkerDeps): Stoppable {
  const { store, leaseOwner, logger, health } = deps;
  const stopping = new AbortController();
  const polls = new Set<Promise<void>>();
  const report = (error: unknown): void => logger.warn('could not poll the backlogs', { error });

  // A poll fetches into a mirror and opens the tracker's key, but runs nothing in a sandbox.
  const canPoll = (): boolean => !health.trouble || health.trouble.kind === 'sandbox';

  async function takeDue(): Promise<void> {
    while (polls.size < MAX_POLLS && !stopping.signal.aborted && canPoll()) {
      const backlog = await leaseDueBacklog(store.db, leaseOwner.leaseSeconds);
      if (!backlog) return;
      const poll: Promise<void> = pollBacklog(deps, backlog, stopping.signal)
        .catch(report)
        .finally(() => polls.delete(poll));
      polls.add(poll);
    }
  }

  const loop = repeat(CHECK_INTERVAL_MS, takeDue, report);
  return {
    async stop() {
      stopping.abort();
      await loop.stop();
      await Promise.all(polls);
    },
  };
}
