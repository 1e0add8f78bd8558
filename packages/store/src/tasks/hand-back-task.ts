import type { RequeueCause } from '@codeforge/contract';
import { holdQueue } from '../breakers.ts';
import { now, secondsFromNow } from '../database.ts';
import { released } from '../leases.ts';
import type { Transaction } from '../store.ts';
import { changeTask, type TaskFields } from './change-task.ts';
import type { TaskRow } from './read-tasks.ts';

export interface HandBack {
  cause: Exclude<RequeueCause, 'lost_worker'>;
  message: string;
  delaySeconds?: number;
  /** If this breaker is open, the task is parked until it closes, or for `maxSeconds`. */
  breaker?: { id: string; maxSeconds: number };
}

/** Returns unfinished work to the queue, without counting it as a try. */
export async function handBackTask(
  tx: Transaction,
  task: TaskRow,
  { cause, message, delaySeconds = 0, breaker }: HandBack,
  set: TaskFields = {},
): Promise<void> {
  const probeAt = breaker && (await holdQueue(tx.db, breaker.id));
  const parkedAt = probeAt && breaker;
  const until = probeAt ?? (delaySeconds > 0 ? new Date(Date.now() + delaySeconds * 1000) : null);
  const wait: TaskFields = {
    waiting: cause === 'drain' ? null : { reason: cause, message },
    waitingSince: task.waitingSince ?? (cause === 'drain' ? null : now),
    waitingUntil: until,
    breakerId: parkedAt?.id,
  };
  const dueAt = secondsFromNow(parkedAt?.maxSeconds ?? delaySeconds);
  const data = { reason: message, cause, until: until?.toISOString() };
  const { id, attempt } = await changeTask(tx, task, {
    set: { ...set, ...wait, ...released(dueAt), tries: task.tries - 1 },
    events: [{ type: 'system', event: 'task_requeued', data }],
  });
  if (!parkedAt)
    tx.enqueue({ queue: 'agents', id, attempt, delayMs: Math.ceil(delaySeconds * 1000) });
}
