import { expect, test } from '@jest/globals';
import { judge } from './judge.ts';

const log = ['cli_started', 'review_completed', 'review_posted', 'task_completed'].map(
  (event, index) => ({
    id: index + 1,
    event,
    ts: new Date(1000 * (index + 1)).toISOString(),
  }),
);
const pull = { summaries: 1, comments: 2, lastStatus: 'failure', notes: '' };
const passing = {
  kind: 'review',
  number: 7,
  status: 'completed',
  taskCount: 1,
  followed: log,
  replayed: log,
  taskEvents: log,
  modelRequests: [{ round: 1, atMs: 1500 }],
  callbacks: [],
  addedLines: [],
  pulls: [pull],
};

test('an item that went well has no problem', () => {
  expect(judge(passing)).toEqual([]);
});

test.each([
  ['lost work', { status: 'failed' }, 'its end'],
  ['a review that was never posted', { error: 'the review was not posted' }, 'its end'],
  ['a second task', { taskCount: 2 }, 'its tasks'],
  ['a second review', { pulls: [{ ...pull, summaries: 2 }] }, 'its pull requests'],
  ['a comment too many', { pulls: [{ ...pull, comments: 3 }] }, 'its pull requests'],
  ['a status left pending', { pulls: [{ ...pull, lastStatus: 'pending' }] }, 'its pull requests'],
  ['a result paid for twice', { modelRequests: [{ round: 1, atMs: 2500 }] }, 'model requests'],
  [
    'an agent run twice',
    { modelRequests: [1100, 1200].map((atMs) => ({ round: 1, atMs, isFirstTurn: true })) },
    'runs that',
  ],
  ['a gap in a stream', { followed: log.toSpliced(1, 1) }, 'event ids'],
  ['a repeat in a stream', { followed: [log[0], ...log] }, 'event ids'],
  [
    'a callback that nobody asked for',
    { callbacks: [{ iteration: 1, delivery: 'a' }] },
    'callbacks',
  ],
])('%s is found', (_, change, problem) => {
  expect(judge({ ...passing, ...change })[0]).toContain(problem);
});
