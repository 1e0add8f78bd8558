import { listLiveWorkers } from '@codeforge/store';
import type { WorkerDeps } from '../core/worker-deps.ts';

/** Returns true if another worker is alive and has no trouble of its own. */
export async function hasWellPeer({
  store,
  leaseOwner,
}: Pick<WorkerDeps, 'store' | 'leaseOwner'>): Promise<boolean> {
  const workers = await listLiveWorkers(store.db);
  return workers.some(({ id, trouble }) => id !== leaseOwner.workerId && !trouble);
}
