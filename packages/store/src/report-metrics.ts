import { TaskErrorCode, WaitReason } from '@codeforge/contract';
import { withDeadline, type Metrics } from '@codeforge/runtime';
import { readQueueState, type QueueState } from './queue-state.ts';
import { checkStore } from './health.ts';
import { TROUBLE_KINDS } from './schema.ts';
import type { Store } from './store.ts';
import { readTroubleState, type TroubleState } from './trouble-state.ts';

/** This must fit within Prometheus's default scrape timeout of ten seconds. */
const READ_DEADLINE_MS = 4000;

function setQueueGauges(metrics: Metrics, state: QueueState): void {
  metrics.tasksInProgress.set(state.held);
  metrics.queueDepth.set(state.waiting);
  metrics.tasksStartable.set(state.startable);
  metrics.oldestStartableSeconds.set(state.oldestStartableSeconds);
  metrics.slotsWanted.set(state.held + state.startable);
  metrics.workersLive.set(state.liveWorkers);
  for (const queue of ['outbox', 'callbacks'] as const) {
    metrics.outboxBacklog.set({ queue }, state[queue].count);
    metrics.outboxOldestSeconds.set({ queue }, state[queue].oldestSeconds);
    metrics.outboxOverdueSeconds.set({ queue }, state[queue].overdueSeconds);
  }
}

/**
 * Removes the gauges when the queues cannot be read. A stale value could win a maximum across
 * processes, and a zero would make the autoscaler remove workers.
 */
function clearQueueGauges(metrics: Metrics): void {
  const { tasksStartable, oldestStartableSeconds, slotsWanted, workersLive } = metrics;
  const { outboxBacklog, outboxOldestSeconds, outboxOverdueSeconds } = metrics;
  for (const gauge of [tasksStartable, oldestStartableSeconds, slotsWanted, workersLive]) {
    gauge.remove();
  }
  for (const gauge of [outboxBacklog, outboxOldestSeconds, outboxOverdueSeconds]) gauge.reset();
}

/** Known labels are reported as zero, so that an absent series means an unreadable database. */
function setTroubleGauges(metrics: Metrics, state: TroubleState | undefined): void {
  const { tasksWaiting, oldestWaitSeconds, breakersHolding, workersOut } = metrics;
  const { tasksFailedRecently: failed } = metrics;
  for (const gauge of [tasksWaiting, oldestWaitSeconds, breakersHolding, workersOut, failed])
    gauge.reset();
  if (!state) return;
  for (const reason of WaitReason.options) {
    const wait = state.waits.find((one) => one.reason === reason);
    tasksWaiting.set({ reason }, wait?.count ?? 0);
    oldestWaitSeconds.set({ reason }, wait?.oldestSeconds ?? 0);
  }
  for (const { endpoint, count } of state.breakers) breakersHolding.set({ endpoint }, count);
  for (const kind of TROUBLE_KINDS)
    workersOut.set({ kind }, state.workersOut.find((one) => one.kind === kind)?.count ?? 0);
  for (const code of TaskErrorCode.options) failed.set({ code }, 0);
  for (const { code, count } of state.recentFailures) failed.inc({ code }, count);
}

/**
 * Returns the metrics in Prometheus's text format. The queue gauges are read from the database on
 * each call, so every process reports the same values.
 */
export async function reportMetrics(store: Store, metrics: Metrics): Promise<string> {
  const [health, state, trouble] = await Promise.all([
    checkStore(store),
    // A failed read is ignored, because the other metrics matter most when the database is down.
    withDeadline(readQueueState(store.db), READ_DEADLINE_MS, 'Postgres').catch(() => undefined),
    withDeadline(readTroubleState(store.db), READ_DEADLINE_MS, 'Postgres').catch(() => undefined),
  ]);
  for (const name of ['postgres', 'redis'] as const) {
    if (health[name] === 'not_configured') continue;
    metrics.storeUp.set({ store: name }, Number(health[name] === 'connected'));
  }
  if (state) setQueueGauges(metrics, state);
  else clearQueueGauges(metrics);
  setTroubleGauges(metrics, trouble);
  return metrics.registry.metrics();
}
