import type { CliName } from '@codeforge/contract';
import type { ForgeType } from '@codeforge/runtime';
import { SeededRandom } from '../seeded-random.ts';

export const KINDS = [
  /** A code task with a callback, and a follow-up. */
  'task',
  /** A code task, followed by a call to create-pr. */
  'pull_request',
  /** A code task that is verified, and opens its pull request automatically. */
  'verified',
  /** A webhook, and the review that it starts. */
  'review',
  /** A workflow with a task, a command, a pull request and a comment on that pull request. */
  'workflow',
] as const;
/** The worker of a `poison` task is killed on every try. */
export type Kind = (typeof KINDS)[number] | 'poison';

export type Moment =
  | 'before submitting'
  | 'once queued'
  | 'in the fetch'
  | "in the model's turn"
  | "in the agent's command"
  | 'as the agent answers'
  | 'in the checks'
  | 'after the push'
  | 'between looking and posting'
  | 'after posting'
  | 'after opening the pull request'
  | 'after the callback';

export type FaultType =
  | 'kill the worker'
  | 'freeze the worker'
  | 'stop the worker'
  | 'kill the gateway'
  | 'stop the gateway'
  | 'restart Postgres'
  | 'crash Postgres'
  | 'empty Redis'
  | 'stop Redis'
  | 'answer 429'
  | 'store, then answer 502';

export interface FaultPlan {
  fault: FaultType;
  moment: Moment;
}

export interface ItemSpec {
  kind: Kind;
  forge: ForgeType;
  cli: CliName;
  faultPlan?: FaultPlan;
}

type Row = [FaultType, Moment, ...Kind[]];

/** The short run has one fault of each broad category. */
const SHORT_RUN_FAULTS: Row[] = [
  ['kill the worker', "in the agent's command", 'task'],
  ['kill the worker', 'after opening the pull request', 'verified'],
  ['freeze the worker', 'between looking and posting', 'review'],
  ['kill the gateway', "in the model's turn", 'pull_request'],
  ['crash Postgres', 'as the agent answers', 'review'],
  ['stop Redis', 'before submitting', 'pull_request'],
  ['answer 429', 'in the fetch', 'review'],
  ['store, then answer 502', 'after posting', 'workflow'],
];

/** Each row produces one item for each kind that it lists. */
const FULL_RUN_FAULTS: Row[] = [
  ['kill the worker', 'in the fetch', 'task', 'review'],
  ['kill the worker', "in the model's turn", 'workflow', 'review'],
  ['kill the worker', "in the agent's command", 'task', 'pull_request'],
  ['kill the worker', 'as the agent answers', 'task', 'review', 'verified'],
  ['kill the worker', 'in the checks', 'verified'],
  ['kill the worker', 'after the push', 'pull_request', 'workflow'],
  ['kill the worker', 'between looking and posting', 'review'],
  ['kill the worker', 'after posting', 'review', 'workflow'],
  ['kill the worker', 'after opening the pull request', 'pull_request', 'verified'],
  ['kill the worker', 'after the callback', 'task'],
  ['freeze the worker', "in the model's turn", 'task'],
  ['freeze the worker', 'after the push', 'verified'],
  ['freeze the worker', 'between looking and posting', 'review', 'workflow'],
  ['stop the worker', "in the agent's command", 'task'],
  ['stop the worker', 'after posting', 'review'],
  ['kill the gateway', "in the model's turn", 'task', 'review', 'workflow'],
  ['kill the gateway', 'after the push', 'pull_request'],
  ['stop the gateway', "in the model's turn", 'task'],
  ['restart Postgres', 'after posting', 'review'],
  ['crash Postgres', 'as the agent answers', 'task'],
  ['empty Redis', 'once queued', 'task', 'review', 'workflow'],
  ['stop Redis', 'before submitting', 'review'],
  ['answer 429', 'in the fetch', 'task', 'review'],
  ['answer 429', 'between looking and posting', 'review', 'workflow'],
  ['answer 429', 'after posting', 'review', 'workflow'],
  ['answer 429', 'after opening the pull request', 'pull_request', 'verified'],
  ['store, then answer 502', 'after posting', 'review', 'review', 'review', 'workflow', 'workflow'],
  [
    'store, then answer 502',
    'after opening the pull request',
    'pull_request',
    'verified',
    'workflow',
  ],
];

export const SIZES = {
  short: {
    rows: SHORT_RUN_FAULTS,
    items: SHORT_RUN_FAULTS.length,
    poisons: 0,
    clients: 8,
    leaseSeconds: 3,
  },
  full: { rows: FULL_RUN_FAULTS, items: 200, poisons: 1, clients: 10, leaseSeconds: 5 },
};
export type Size = keyof typeof SIZES;

/** The seed decides the items and their faults. How they overlap depends on the machine. */
export function planChaos(seed: number, size: Size): ItemSpec[] {
  const { rows, items, poisons } = SIZES[size];
  const random = new SeededRandom(seed);
  const faulted = rows.flatMap(([fault, moment, ...kinds]) =>
    kinds.map((kind) => ({ kind, faultPlan: { fault, moment } })),
  );
  const faultless = Array.from({ length: items - faulted.length }, () => ({
    kind: random.pick(KINDS),
  }));
  const poisoned = Array.from({ length: poisons }, () => ({ kind: 'poison' as const }));
  return random.shuffle([...faulted, ...faultless, ...poisoned]).map((spec) => ({
    ...spec,
    forge: random.pick(['github', 'gitlab'] as const),
    cli: random.pick(['claude-code', 'codex'] as const),
  }));
}
