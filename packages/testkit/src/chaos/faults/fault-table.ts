import type { ItemSpec, Kind } from '../item.ts';
import type { FaultType, Moment } from './fault-types.ts';

/** Each row produces one item for each kind that it lists. */
type Row = [FaultType, Moment, ...Kind[]];

/** An item before its forge and its CLI are chosen. */
export type Work = Pick<ItemSpec, 'kind' | 'faultPlan'>;

function expand(rows: Row[]): Work[] {
  return rows.flatMap(([fault, moment, ...kinds]) =>
    kinds.map((kind) => ({ kind, faultPlan: { fault, moment } })),
  );
}

/** The short run has one fault of each broad category. */
export const SHORT_RUN_FAULTS = expand([
  ['kill the worker', 'after a checkpoint', 'task'],
  ['kill the worker', 'after opening the pull request', 'verified'],
  ['freeze the worker', 'between looking and posting', 'review'],
  ['kill the gateway', "in the model's turn", 'extra_repo'],
  ['crash Postgres', 'as the agent answers', 'review'],
  ['stop Redis', 'before submitting', 'retried'],
  ['answer 429', 'in the fetch', 'review'],
  ['store, then answer 502', 'after posting', 'workflow'],
  ["drop the model's connection", 'before the answer', 'backlog'],
]);

export const FULL_RUN_FAULTS = expand([
  ['kill the worker', 'in the fetch', 'task', 'review'],
  ['kill the worker', "in the model's turn", 'workflow', 'review', 'backlog'],
  ['kill the worker', "in the agent's command", 'task', 'pull_request'],
  ['kill the worker', 'after a checkpoint', 'task', 'verified', 'extra_repo'],
  ['kill the worker', 'before the answer', 'retried'],
  ['kill the worker', 'as the agent answers', 'task', 'review', 'verified'],
  ['kill the worker', 'in the checks', 'verified'],
  ['kill the worker', 'after the push', 'pull_request', 'workflow'],
  ['kill the worker', 'between looking and posting', 'review'],
  ['kill the worker', 'after posting', 'review', 'workflow'],
  ['kill the worker', 'after opening the pull request', 'pull_request', 'verified', 'extra_repo'],
  ['kill the worker', 'after the callback', 'task'],
  ['freeze the worker', "in the model's turn", 'task'],
  ['freeze the worker', 'after the push', 'verified'],
  ['freeze the worker', 'between looking and posting', 'review', 'workflow'],
  ['stop the worker', "in the agent's command", 'task'],
  ['stop the worker', 'after posting', 'review'],
  ['fill the disk', 'in the fetch', 'review'],
  ['fill the disk', "in the model's turn", 'task'],
  ['fill the disk', 'before the answer', 'pull_request'],
  ['start a worker with a wrong key', 'before submitting', 'task'],
  ['kill the gateway', "in the model's turn", 'task', 'review', 'workflow'],
  ['kill the gateway', 'after the push', 'pull_request'],
  ['stop the gateway', "in the model's turn", 'task'],
  ['restart Postgres', 'after posting', 'review'],
  ['crash Postgres', 'as the agent answers', 'task'],
  ['make Postgres read-only', 'before the answer', 'task'],
  ['make Postgres read-only', 'after posting', 'review'],
  ['empty Redis', 'once queued', 'task', 'review', 'workflow'],
  ['stop Redis', 'before submitting', 'review'],
  ['answer 429', 'in the fetch', 'task', 'review'],
  ['answer 429', 'between looking and posting', 'review', 'workflow'],
  ['answer 429', 'after posting', 'review', 'workflow'],
  ['answer 429', 'after opening the pull request', 'pull_request', 'verified'],
  ['store, then answer 502', 'after posting', 'review', 'review', 'review', 'backlog'],
  ['store, then answer 502', 'after posting', 'workflow', 'workflow'],
  ['store, then answer 502', 'after opening the pull request', 'pull_request', 'verified'],
  ['store, then answer 502', 'after opening the pull request', 'workflow', 'extra_repo'],
  ['slow the model', 'before the answer', 'task', 'review'],
  ['rate-limit the model', 'before the answer', 'task', 'review'],
  ['overload the model', 'before the answer', 'verified', 'review'],
  ["break the model's stream", 'before the answer', 'task', 'review', 'workflow'],
  ["drop the model's connection", 'before the answer', 'pull_request', 'review', 'backlog'],
  ['take the model down', "in the model's turn", 'task'],
  ['take the model down', 'before submitting', 'review'],
]);
