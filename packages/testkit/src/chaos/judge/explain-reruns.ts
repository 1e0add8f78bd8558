import type { RequeueCause } from '@codeforge/contract';
import type { Hold } from '../cluster/hold-log.ts';
import type { LoggedFault } from '../faults/fault-log.ts';
import { FAULT_TARGETS, type FaultType } from '../faults/fault-types.ts';
import type { ModelCall } from '../item.ts';
import type { History } from './evidence.ts';

/** The product learns of a recovery this much later than the harness logs it, at most. */
const REACTION_MS = 2000;

const showTime = (ms: number): string => new Date(ms).toISOString();

function hitsDatabase({ type }: LoggedFault): boolean {
  return FAULT_TARGETS[type] === 'database';
}

/** Says which faults can send a task back to the queue with each cause. */
const CAUSES: Record<RequeueCause, (fault: LoggedFault) => boolean> = {
  model: ({ cli }) => cli !== undefined,
  forge: ({ type }) => FAULT_TARGETS[type] === 'forge',
  database: hitsDatabase,
  worker: ({ type }) => type === 'fill the disk',
  drain: ({ type }) => type === 'stop the worker',
  // Postgres can commit a claim and go down before it answers, and then nobody runs the task.
  lost_worker: (fault) =>
    fault.type === 'kill the worker' || fault.type === 'freeze the worker' || hitsDatabase(fault),
};

/** Finds the hold that began last before a time. */
export function findHoldAt({ holds }: History, atMs: number): Hold | undefined {
  return holds.findLast(({ fromMs }) => fromMs <= atMs);
}

/** Lists the faults that hit a hold's worker or the item's dependencies while the hold lasted. */
export function listFaultsDuring({ faults }: History, hold: Hold | undefined): LoggedFault[] {
  if (!hold) return [];
  return faults.filter(
    ({ workerId = hold.workerId, fromMs, untilMs }) =>
      workerId === hold.workerId && fromMs <= hold.untilMs && untilMs + REACTION_MS >= hold.fromMs,
  );
}

/** Lists the times at which a task changed hands or was requeued, and that no fault explains. */
export function listUnexplainedRequeues(history: History): string[] {
  const lost = history.holds.filter(({ wasTakenOver }) => wasTakenOver);
  const problems = lost
    .filter((hold) => !listFaultsDuring(history, hold).some(CAUSES.lost_worker))
    .map(({ workerId, untilMs }) => `taken from worker ${workerId} at ${showTime(untilMs)}`);

  // Each event needs a hold of its own, so that one fault cannot excuse many reruns.
  const used = new Set<Hold>();
  for (const { cause, atMs } of history.requeues) {
    const isLoss = cause === 'lost_worker';
    const hold = isLoss
      ? lost.find((each) => !used.has(each) && each.untilMs <= atMs + REACTION_MS)
      : findHoldAt(history, atMs);
    const isExplained =
      hold &&
      cause &&
      !used.has(hold) &&
      (isLoss || listFaultsDuring(history, hold).some(CAUSES[cause]));
    if (hold) used.add(hold);
    if (!isExplained) problems.push(`requeued for ${cause ?? 'no cause'} at ${showTime(atMs)}`);
  }
  return problems;
}

/** Counts the holds that ran to an end of the task's own, instead of being interrupted. */
export function countWholeRuns({ holds, requeues }: History): number {
  const handBacks = requeues.filter(({ cause }) => cause !== 'lost_worker');
  return holds.filter(({ wasTakenOver }) => !wasTakenOver).length - handBacks.length;
}

/** Returns true if a logged fault made the model fail this very request. */
export function metTrouble({ number, faults }: History, call: ModelCall): boolean {
  return faults.some(({ item, cli, fromMs }) => cli && item === number && fromMs === call.atMs);
}

/** Lists the requests that the model received during a hold. */
export function listCallsIn(history: History, hold: Hold | undefined): ModelCall[] {
  return history.modelCalls.filter(({ atMs }) => findHoldAt(history, atMs) === hold);
}

/** Pairs each request for a turn with the one before it for the same turn. */
export function listRepeats({ modelCalls }: History): [earlier: ModelCall, later: ModelCall][] {
  return modelCalls.flatMap((later, index): [ModelCall, ModelCall][] => {
    const earlier = modelCalls
      .slice(0, index)
      .findLast(({ round, turn }) => round === later.round && turn === later.turn);
    return earlier ? [[earlier, later]] : [];
  });
}

/**
 * A worker that died or could not write may lose any turn of its hold, and one that was stopped only
 * the last. Trouble with Postgres or Redis excuses none, because a run waits for them.
 */
function isRepeatExplained(history: History, earlier: ModelCall, later: ModelCall): boolean {
  if (metTrouble(history, earlier)) return true;
  const hold = findHoldAt(history, earlier.atMs);
  const wasHitBy = (type: FaultType): boolean =>
    listFaultsDuring(history, hold).some((fault) => fault.type === type);
  if (wasHitBy('fill the disk')) return true;
  if (!hold || findHoldAt(history, later.atMs) === hold) return false;
  if (hold.wasTakenOver)
    return (
      wasHitBy('kill the worker') || wasHitBy('freeze the worker') || wasHitBy('stop the worker')
    );
  return wasHitBy('stop the worker') && listCallsIn(history, hold).at(-1) === earlier;
}

export function listUnexplainedRepeats(history: History): string[] {
  return listRepeats(history)
    .filter(([earlier, later]) => !isRepeatExplained(history, earlier, later))
    .map(
      ([earlier, { turn, round, atMs }]) =>
        `the ${turn} of round ${round} was asked for at ${showTime(earlier.atMs)} (${earlier.entry?.outcome}), and again at ${showTime(atMs)}`,
    );
}
