import type { RunRow, Transaction } from '@codeforge/store';
import type { Scope } from '@codeforge/workflows';
import type { WorkerDeps } from '../../core/worker-deps.ts';

/** The context in which one step runs. */
export interface StepContext {
  deps: WorkerDeps;
  run: RunRow;
  path: string;
  scope: Scope;
  outboxJobId: string;
  /** The key is the same on every try of the step, also after the run is retried. */
  idempotencyKey: string;
  signal: AbortSignal;
  /** The values of the run's secret parameters. */
  secrets: string[];
}

export type StepWork =
  | { result: Record<string, unknown>; save?: (tx: Transaction) => Promise<unknown> }
  /** `begin` is called once, in the transaction that records what the step waits for. */
  | { begin: (tx: Transaction) => Promise<{ taskId: string; outboxJobId?: string }> };
