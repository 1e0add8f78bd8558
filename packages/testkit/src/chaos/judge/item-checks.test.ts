import { describeChecks } from './describe-checks.ts';
import { ITEM_CHECKS } from './item-checks.ts';

const ms = (seconds) => seconds * 1000;
const time = (seconds) => new Date(ms(seconds)).toISOString();
const spend = (turns) => ({ turns, input: 100 * turns, output: 20 * turns });
const answered = { outcome: 'answered', tokens: { input: 100, cached: 0, output: 20 } };
const call = (turn, at, more) => ({
  round: 1,
  turn,
  atMs: ms(at),
  endedAtMs: ms(at),
  isResumed: false,
  entry: answered,
  ...more,
});
const hold = (workerId, from, until, wasTakenOver = false) => ({
  workerId,
  fromMs: ms(from),
  untilMs: ms(until),
  wasTakenOver,
});
const fault = (type, from, until, scope) => ({
  type,
  fromMs: ms(from),
  untilMs: ms(until),
  ...scope,
});
const requeue = (cause, at) => ({ cause, atMs: ms(at) });
const kill = (workerId, at) => fault('kill the worker', at, Infinity, { workerId });

const log = ['cli_started', 'output', 'task_completed'].map((event, index) => ({
  id: index + 1,
  event,
  ts: time(98 + index),
}));
const pull = { summaries: 0, comments: 0, lastStatus: undefined, notes: 'item-7-round-1\n' };
const review = { summaries: 1, comments: 2, lastStatus: 'failure', notes: '' };
const edit = call('edit', 11);
const refused = call('answer', 12, { entry: { outcome: 'refused' } });
const overload = fault('overload the model', 12, 31, { item: 7, cli: 'codex' });

/** Worker `a` dies after both turns, and worker `b` asks for both again. */
const killed = {
  holds: [hold('a', 10, 30, true), hold('b', 30, 100)],
  requeues: [requeue('lost_worker', 30)],
  faults: [kill('a', 13)],
  modelCalls: [edit, call('answer', 12), call('edit', 31), call('answer', 32)],
  booked: spend(4),
};
const handedBack = (cause, faults) => ({
  holds: [hold('a', 10, 20), hold('b', 30, 100)],
  requeues: [requeue(cause, 20)],
  faults,
  modelCalls: [edit, call('answer', 31)],
});
const stop = fault('stop the worker', 13, Infinity, { workerId: 'a' });
const resumed = (isResumed) => ({
  ...killed,
  checkpointSeenAtMs: ms(12.5),
  modelCalls: [edit, call('answer', 12), call('answer', 31, { isResumed })],
  booked: spend(3),
});
const starts = [10, 20, 30, 40, 50, 60];
const runSixTimes = {
  holds: starts.map((at) => hold('a', at, at + 10, at < 60)),
  requeues: starts.slice(1).map((at) => requeue('lost_worker', at)),
  modelCalls: starts.map((at) => call('edit', at + 1)),
};

describeChecks(
  'an item',
  ITEM_CHECKS,
  {
    kind: 'pull_request',
    number: 7,
    status: 'pr_created',
    answer: 'Done.',
    taskCount: 1,
    followed: log,
    replayed: log,
    taskEvents: log,
    holds: [hold('a', 10, 100)],
    requeues: [],
    faults: [],
    modelCalls: [edit, call('answer', 12)],
    booked: spend(2),
    callbacks: [],
    addedLines: ['item-7-round-1'],
    pulls: [pull],
    issues: [],
  },
  {
    'its end': {
      'lost work': { status: 'failed' },
      'a review that was not posted': { error: 'no' },
    },
    'its answer': {
      'a cut answer that was taken for whole': { answer: 'This answer will be cut.' },
    },
    'its tasks': { 'a second task': { taskCount: 2 } },
    'its changes': {
      'a lost edit': { addedLines: [] },
      'an edit made twice': { addedLines: ['item-7-round-1', 'item-7-round-1'] },
    },
    'its pull requests': {
      'a second pull request': { pulls: [pull, pull] },
      'an extra repository without one': { kind: 'extra_repo' },
      'a second review': { kind: 'review', pulls: [{ ...review, summaries: 2 }] },
      'a comment too many': { kind: 'review', pulls: [{ ...review, comments: 3 }] },
      'a status left pending': { kind: 'review', pulls: [{ ...review, lastStatus: 'pending' }] },
    },
    'its issue': {
      'a second hand-off': { kind: 'backlog', issues: [{ labels: ['In Review'], comments: 2 }] },
    },
    'its stored results': { 'a result stored twice': { taskEvents: [...log, ...log] } },
    'model requests for a result that was stored': {
      'a late request': { modelCalls: [call('answer', 101)] },
    },
    'requeues that no fault explains': {
      'an item that no fault struck, run six times,': runSixTimes,
      'one kill for six runs': {
        ...runSixTimes,
        holds: starts.map((at) => hold(`${at}`, at, at + 10, at < 60)),
        faults: [kill('10', 12)],
      },
      "another worker's death": { ...killed, faults: [kill('c', 13)] },
      'a death after the takeover': { ...killed, faults: [kill('a', 50)] },
      'a freeze that was over': {
        ...killed,
        faults: [fault('freeze the worker', 1, 5, { workerId: 'a' })],
      },
      'a takeover without an event': { ...killed, requeues: [], faults: [] },
      'two events for one death': {
        ...killed,
        requeues: [30, 31].map((at) => requeue('lost_worker', at)),
      },
      'a cause that the fault does not fit': handedBack('model', [stop]),
      'no cause': handedBack(null, [stop]),
    },
    'runs that were not interrupted': {
      'a silent rerun': { holds: [hold('a', 10, 20), hold('a', 30, 100)] },
    },
    'repeated turns that no fault explains': {
      'a turn asked for twice in one run': { modelCalls: [edit, call('edit', 12)] },
      "a rerun after another worker's death": { ...killed, faults: [kill('c', 13)] },
      'a rerun after a read-only Postgres': {
        ...killed,
        faults: [fault('make Postgres read-only', 12, 25)],
      },
      'a drain that loses a finished turn': {
        ...handedBack('drain', [stop]),
        modelCalls: killed.modelCalls,
      },
      'an outage that loses a finished turn': {
        ...handedBack('model', [overload]),
        modelCalls: [edit, refused, call('edit', 31)],
      },
    },
    'requests after its checkpoint': {
      'a turn paid for again': { ...killed, checkpointSeenAtMs: ms(12.5) },
      'a conversation that was not resumed': resumed(false),
    },
    'its booked usage': {
      'a turn that was not booked': { booked: spend(1) },
      'one token too many': { booked: { ...spend(2), output: 41 } },
      'too much after a kill': { ...killed, booked: spend(5) },
      'more missing than was in flight': { ...killed, booked: spend(2) },
      'an answer missing from long before the kill': {
        ...killed,
        faults: [kill('a', 20)],
        booked: spend(3),
      },
    },
    'its event ids': {
      'a gap': { followed: log.toSpliced(1, 1) },
      'a repeat': { followed: [log[0], ...log] },
    },
    'its live stream': {
      'a changed event': { followed: log.with(1, { ...log[1], event: 'other' }) },
    },
    'its callbacks': {
      'one that nobody asked for': { callbacks: [{ iteration: 1, delivery: 'a' }] },
    },
  },
  {
    'a review': { kind: 'review', status: 'completed', addedLines: [], pulls: [review] },
    "a rerun after its worker's death": killed,
    'an answer that was in flight at the kill, and not booked,': { ...killed, booked: spend(3) },
    'a conversation resumed from its checkpoint': resumed(true),
    'a drain': handedBack('drain', [stop]),
    'a full disk': handedBack('worker', [fault('fill the disk', 12, 21, { workerId: 'a' })]),
    'a wait for the model': {
      ...handedBack('model', [overload]),
      modelCalls: [edit, refused, call('answer', 31)],
    },
  },
);
