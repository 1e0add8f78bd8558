import { findSystemCode } from '@codeforge/runtime';

export interface WorkerHealth {
  /** Describes the worker's own trouble, if that is why a piece of work met this error. */
  findTrouble(error: unknown): Promise<string | undefined>;
}

export function createWorkerHealth(): WorkerHealth {
  return {
    findTrouble: async (error) =>
      findSystemCode(error) === 'ENOSPC' ? "its worker's disk is full" : undefined,
  };
}
