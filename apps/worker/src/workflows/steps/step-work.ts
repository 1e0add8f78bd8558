import type { RunRow, Transaction } from '@codeforge/store';
import type { Scope } from '@codeforge/workflows';
import type { WorkerDeps } from '../../core/worker-deps.ts';

/** What a step has to work with. */
export interface StepSetting {
  deps: WorkerDeps;
  run: RunRow;
  path: string;
  scope: Scope;
  /** The same on every try. */
  outboxJobId: string;
  signal: AbortSignal;
  /** The values of the run's secret parameters. */
  secrets: string[];
}

export type StepWork =
  | { result: Record<string, unknown>; settle?: (tx: Transaction) => Promise<unknown> }
  /** It is called once, in the transaction that stores what the step then waits for. */
  | { begin: (tx: Transaction) => Promise<{ taskId: string; outboxJobId?: string }> };
