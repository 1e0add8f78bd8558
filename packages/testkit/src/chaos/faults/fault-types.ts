export type Moment =
  | 'before submitting'
  | 'once queued'
  | 'in the fetch'
  | "in the model's turn"
  | "in the agent's command"
  | 'after a checkpoint'
  | 'before the answer'
  | 'as the agent answers'
  | 'in the checks'
  | 'after the push'
  | 'between looking and posting'
  | 'after posting'
  | 'after opening the pull request'
  | 'after the callback';

/** Gives the part of the system that each fault hits. */
export const FAULT_TARGETS = {
  'kill the worker': 'worker',
  'freeze the worker': 'worker',
  'stop the worker': 'worker',
  'fill the disk': 'worker',
  'start a worker with a wrong key': 'new worker',
  'kill the gateway': 'gateway',
  'stop the gateway': 'gateway',
  'restart Postgres': 'database',
  'crash Postgres': 'database',
  'make Postgres read-only': 'database',
  'empty Redis': 'queue',
  'stop Redis': 'queue',
  'answer 429': 'forge',
  'store, then answer 502': 'forge',
  'slow the model': 'model',
  'rate-limit the model': 'model',
  'overload the model': 'model',
  "break the model's stream": 'model',
  "drop the model's connection": 'model',
  'take the model down': 'model',
} as const;
export type FaultType = keyof typeof FAULT_TARGETS;

export interface FaultPlan {
  fault: FaultType;
  moment: Moment;
}

/** A fault that has been injected. The harness recovers from it by resuming or restarting the target. */
export interface InjectedFault {
  recovered: Promise<unknown>;
}
