import type { Cli } from '@codeforge/agents';
import type { WorkerTrouble } from '@codeforge/store';

/** Work failed because of its worker. No stage treats this error as the task's own failure. */
export class WorkerTroubleError extends Error {
  override readonly name = 'WorkerTroubleError';
}

/** Knows whether this worker can do its work: whether its disk, its sandbox and its key are sound. */
export interface WorkerHealth {
  /** Why the worker is out, if it is. */
  readonly trouble: WorkerTrouble | undefined;
  /**
   * Returns a reason if the error may be the worker's own, and then the work must be handed back.
   * With the id of a task or a job, trouble that has passed counts too, but only a few times.
   */
  findTrouble(error: unknown, workId?: string): Promise<string | undefined>;
  /** Lists the ids of work that did not fit on this worker, and is left to the others for now. */
  listAvoidedWork(): string[];
  /** Throws if the CLI depends on a sandbox of its own, which cannot start on this host. */
  requireCliSandbox(cli: Cli, signal: AbortSignal): Promise<void>;
}

/** Call this before a failure is recorded as a result, which the pipeline would not see as an error. */
export async function throwIfTrouble(
  health: WorkerHealth,
  error: unknown,
  workId?: string,
): Promise<void> {
  const reason = await health.findTrouble(error, workId);
  if (reason) throw new WorkerTroubleError(reason, { cause: error });
}
