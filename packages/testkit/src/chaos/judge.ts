import { isDeepStrictEqual } from 'node:util';
import { MAX_ATTEMPTS } from './cluster.ts';
import { markerOf, type Item } from './item.ts';
import type { LoggedEvent } from './retrying-client.ts';
import type { Kind } from './plan.ts';
import { FINDINGS } from './choose-model-turn.ts';

export interface Evidence extends Pick<Item, 'kind' | 'number' | 'modelRequests' | 'callbacks'> {
  /** The status of the item's task or workflow run. */
  status: string;
  error?: string;
  /** The number of tasks on the item's repository. */
  taskCount: number;
  /**
   * `followed` is the event log as the client read it live, and `replayed` is the same log read
   * afterwards.
   */
  followed: LoggedEvent[];
  replayed: LoggedEvent[];
  taskEvents: LoggedEvent[];
  addedLines: string[];
  pulls: { summaries: number; comments: number; lastStatus?: string; notes: string }[];
}

const FINAL_STATUSES: Record<Kind, string> = {
  task: 'completed',
  pull_request: 'pr_created',
  verified: 'pr_created',
  review: 'completed',
  workflow: 'completed',
  poison: 'failed',
};

/** Each of these events is logged when an agent's result is stored, or later. */
const STORED = ['review_completed', 'verification_started', 'task_completed'];

function expectedPulls({ kind, number }: Evidence): Evidence['pulls'] {
  if (kind === 'task' || kind === 'poison') return [];
  if (kind === 'review')
    return [{ summaries: 1, comments: FINDINGS.length, lastStatus: 'failure', notes: '' }];
  const summaries = kind === 'workflow' ? 1 : 0;
  return [{ summaries, comments: 0, lastStatus: undefined, notes: `${markerOf({ number }, 1)}\n` }];
}

/** Returns the time at which each round's result was stored. */
function listStoredAtMs(events: LoggedEvent[]): number[] {
  const times: number[] = [];
  let round = 0;
  for (const { event, ts } of events) {
    if (STORED.includes(event)) times[round] ??= Date.parse(ts);
    if (event === 'task_completed') round++;
  }
  return times;
}

/** Lists the guarantees that were broken for one item. */
export function judge(evidence: Evidence): string[] {
  const { kind, status, error, followed, replayed, modelRequests, callbacks } = evidence;
  const problems: string[] = [];
  function expect(what: string, actual: unknown, wanted: unknown): void {
    if (!isDeepStrictEqual(actual, wanted))
      problems.push(`${what}: ${JSON.stringify(actual)}, not ${JSON.stringify(wanted)}`);
  }
  const rounds = kind === 'task' ? [1, 2] : kind === 'poison' ? [] : [1];

  expect(
    'its end',
    [status, error?.replace(/;.*/, '')],
    [
      FINAL_STATUSES[kind],
      kind === 'poison' ? `${MAX_ATTEMPTS} workers died while running this task` : undefined,
    ],
  );
  expect('its tasks', evidence.taskCount, kind === 'workflow' ? 2 : 1);
  expect(
    'its changes',
    evidence.addedLines,
    kind === 'review' ? [] : rounds.map((round) => markerOf(evidence, round)),
  );
  expect('its pull requests', evidence.pulls, expectedPulls(evidence));

  const storedAtMs = listStoredAtMs(evidence.taskEvents);
  expect('stored results', storedAtMs.length, rounds.length);
  const late = modelRequests.filter(
    ({ round, atMs }) => atMs > (storedAtMs[round - 1] ?? Infinity),
  );
  expect('model requests for a result that was stored', late.length, 0);
  const requeues = evidence.taskEvents.filter(({ event }) => event === 'task_requeued').length;
  const runs = modelRequests.filter(({ isFirstTurn }) => isFirstTurn).length;
  expect(
    'runs that no lost worker explains',
    Math.max(0, runs - requeues - Math.max(1, rounds.length)),
    0,
  );

  expect(
    'event ids',
    followed.map(({ id }) => id),
    replayed.map((_, index) => index + 1),
  );
  expect('the live stream is the same as its replay', isDeepStrictEqual(followed, replayed), true);

  // A callback may be delivered again, but only with the same id.
  const distinct = [
    ...new Map(callbacks.map(({ delivery, iteration }) => [delivery, iteration])).values(),
  ];
  expect(
    'callbacks',
    distinct.toSorted((a, b) => a - b),
    kind === 'task' ? rounds : [],
  );
  return problems;
}
