import { FAULT_TARGETS } from '../faults/fault-types.ts';
import type { ModelCall } from '../item.ts';
import type { History, Spend } from './evidence.ts';
import { findHoldAt, listCallsIn, listFaultsDuring } from './explain-reruns.ts';

/** An answer is in flight until it is booked, which takes this long at most while Postgres is up. */
const BOOKING_MS = 2000;
const FIELDS = ['turns', 'input', 'output'] as const;

export const NO_SPEND: Spend = { turns: 0, input: 0, output: 0 };

/** The most is the model's own count. The least leaves out the answers that a fault caught in flight. */
export interface SpendRange {
  least: Spend;
  most: Spend;
}

export function sumSpend(parts: Spend[]): Spend {
  const sum = { ...NO_SPEND };
  for (const part of parts) for (const field of FIELDS) sum[field] += part[field];
  return sum;
}

function spendOf({ entry }: ModelCall): Spend {
  if (!entry || !('tokens' in entry)) return NO_SPEND;
  const { input, cached, output } = entry.tokens;
  return { turns: 1, input: input + cached, output };
}

/**
 * A run books each answer before it asks again, so only a hold's last request can be in flight. A
 * worker that was frozen until it lost its lease counts as killed.
 */
function wasLostInFlight(history: History, call: ModelCall): boolean {
  const hold = findHoldAt(history, call.atMs);
  if (!hold?.wasTakenOver || listCallsIn(history, hold).at(-1) !== call) return false;
  const faults = listFaultsDuring(history, hold);
  const outageEndsMs = faults.flatMap(({ type, untilMs }) =>
    FAULT_TARGETS[type] === 'database' ? untilMs : [],
  );
  const bookedByMs = Math.max(call.endedAtMs ?? Infinity, ...outageEndsMs) + BOOKING_MS;
  return faults.some(
    ({ type, fromMs }) =>
      (type === 'kill the worker' || type === 'freeze the worker') && fromMs <= bookedByMs,
  );
}

export function countSpend(history: History): SpendRange {
  const calls = history.modelCalls;
  return {
    least: sumSpend(calls.filter((call) => !wasLostInFlight(history, call)).map(spendOf)),
    most: sumSpend(calls.map(spendOf)),
  };
}

export function compareSpend(booked: Spend, { least, most }: SpendRange): string[] {
  if (FIELDS.every((field) => least[field] <= booked[field] && booked[field] <= most[field]))
    return [];
  const inFlight = `${most.turns - least.turns} in flight when a worker was killed`;
  return [`${JSON.stringify(booked)}, but the model counted ${JSON.stringify(most)}, ${inFlight}`];
}
