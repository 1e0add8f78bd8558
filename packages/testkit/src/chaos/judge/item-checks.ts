import { isDeepStrictEqual } from 'node:util';
import { ANSWER, FINDINGS } from '../choose-model-turn.ts';
import { MAX_ATTEMPTS } from '../cluster/cluster.ts';
import { makesEdits, markerOf, type Kind } from '../item.ts';
import type { LoggedEvent } from '../retrying-client.ts';
import { HANDOFF_LABEL } from '../submit-item.ts';
import { compare, type Checks } from './check.ts';
import { compareSpend, countSpend } from './count-spend.ts';
import type { Evidence } from './evidence.ts';
import {
  countWholeRuns,
  findHoldAt,
  listUnexplainedRepeats,
  listUnexplainedRequeues,
} from './explain-reruns.ts';

interface Expected {
  status: string;
  /** The rounds that store a result. */
  rounds: number[];
  tasks: number;
  /** The runs that the item takes when nothing goes wrong. */
  runs: number;
  pulls: number;
}

const COMPLETED: Expected = { status: 'completed', rounds: [1], tasks: 1, runs: 1, pulls: 0 };
const PUBLISHED: Expected = { ...COMPLETED, status: 'pr_created', pulls: 1 };

const EXPECTED: Record<Kind, Expected> = {
  edit: COMPLETED,
  plan: COMPLETED,
  task: { ...COMPLETED, rounds: [1, 2], runs: 2 },
  retried: { ...COMPLETED, runs: 2 },
  review: { ...COMPLETED, pulls: 1 },
  workflow: { ...COMPLETED, tasks: 2, runs: 2, pulls: 1 },
  pull_request: PUBLISHED,
  verified: PUBLISHED,
  backlog: PUBLISHED,
  extra_repo: { ...PUBLISHED, pulls: 2 },
  poison: { ...COMPLETED, status: 'failed', rounds: [] },
};

/** Each of these events is logged when an agent's result is stored, or later. */
const STORED = ['review_completed', 'verification_started', 'task_completed'];

function expectedPull({ kind, number }: Evidence): Evidence['pulls'][number] {
  if (kind === 'review')
    return { summaries: 1, comments: FINDINGS.length, lastStatus: 'failure', notes: '' };
  const summaries = kind === 'workflow' ? 1 : 0;
  return { summaries, comments: 0, lastStatus: undefined, notes: `${markerOf({ number }, 1)}\n` };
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

/** After a checkpoint that held the edit, the next worker continues that conversation. */
function checkResumption(evidence: Evidence): string[] {
  const { checkpointSeenAtMs: seenAtMs, modelCalls } = evidence;
  if (seenAtMs === undefined) return [];
  const hold = findHoldAt(evidence, seenAtMs);
  return modelCalls
    .filter(({ round, atMs }) => round === 1 && atMs > seenAtMs)
    .filter(({ atMs }) => findHoldAt(evidence, atMs) !== hold)
    .flatMap(({ turn, isResumed }) =>
      compare({ turn, isResumed }, { turn: 'answer', isResumed: true }),
    );
}

/** The guarantees for one item. */
export const ITEM_CHECKS: Checks<Evidence> = {
  'its end': ({ kind, status, error }) =>
    compare(
      [status, error?.replace(/;.*/, '')],
      [
        EXPECTED[kind].status,
        kind === 'poison' ? `${MAX_ATTEMPTS} workers died while running this task` : undefined,
      ],
    ),
  'its answer': ({ kind, answer }) =>
    kind === 'review' || kind === 'poison' ? [] : compare(answer, ANSWER),
  'its tasks': ({ kind, taskCount }) => compare(taskCount, EXPECTED[kind].tasks),
  'its changes': ({ kind, number, addedLines }) =>
    compare(
      addedLines,
      makesEdits(kind) ? EXPECTED[kind].rounds.map((round) => markerOf({ number }, round)) : [],
    ),
  'its pull requests': (evidence) =>
    compare(
      evidence.pulls,
      Array.from({ length: EXPECTED[evidence.kind].pulls }, () => expectedPull(evidence)),
    ),
  'its issue': ({ kind, issues }) =>
    compare(issues, kind === 'backlog' ? [{ labels: [HANDOFF_LABEL], comments: 1 }] : []),
  'its stored results': ({ kind, taskEvents }) =>
    compare(listStoredAtMs(taskEvents).length, EXPECTED[kind].rounds.length),
  'model requests for a result that was stored': ({ taskEvents, modelCalls }) => {
    const storedAtMs = listStoredAtMs(taskEvents);
    const late = modelCalls.filter(({ round, atMs }) => atMs > (storedAtMs[round - 1] ?? Infinity));
    return compare(late.length, 0);
  },
  'requeues that no fault explains': listUnexplainedRequeues,
  'runs that were not interrupted': (evidence) =>
    compare(countWholeRuns(evidence), EXPECTED[evidence.kind].runs),
  'repeated turns that no fault explains': listUnexplainedRepeats,
  'requests after its checkpoint': checkResumption,
  'its booked usage': (evidence) => compareSpend(evidence.booked, countSpend(evidence)),
  'its event ids': ({ followed, replayed }) =>
    compare(
      followed.map(({ id }) => id),
      replayed.map((_, index) => index + 1),
    ),
  'its live stream': ({ followed, replayed }) =>
    isDeepStrictEqual(followed, replayed) ? [] : ['it differs from its replay'],
  'its callbacks': ({ kind, callbacks }) => {
    // A callback may be delivered again, but only with the same id.
    const distinct = new Map(callbacks.map(({ delivery, iteration }) => [delivery, iteration]));
    return compare(
      [...distinct.values()].toSorted((a, b) => a - b),
      kind === 'task' ? EXPECTED[kind].rounds : [],
    );
  },
};
