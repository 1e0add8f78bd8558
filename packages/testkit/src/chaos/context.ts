import type { World } from '../stack/world.ts';
import type { Cluster } from './cluster/cluster.ts';
import type { FaultLog } from './faults/fault-log.ts';
import type { RetryingClient } from './retrying-client.ts';

/** What a fault acts on, and where it leaves what it saw. */
export interface ChaosContext {
  world: World;
  cluster: Cluster;
  client: RetryingClient;
  faultLog: FaultLog;
  /** The gateways' responses while Postgres was down or read-only. */
  outageAnswers: { status: number | undefined; ms: number }[];
  /** How each worker with a wrong key ended. One that started has no exit code. */
  wrongKeyStarts: { exitCode: number | null; output: string }[];
}
