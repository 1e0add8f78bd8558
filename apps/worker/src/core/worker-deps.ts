import type { Cli } from '@codeforge/agents';
import type { CliName } from '@codeforge/contract';
import type { AppTokens } from '@codeforge/forge';
import type { ProcessDeps } from '@codeforge/runtime';
import type { LeaseOwner, Store } from '@codeforge/store';
import type { EnvironmentCache, RegistryAuthority, Sandbox } from '@codeforge/workspace';
import type { WorkerHealth } from './worker-health.ts';

/** The dependencies that a worker gets from the command that starts it. */
export interface WorkerSetup extends ProcessDeps {
  store: Store;
  /** The `PATH` on which git, bubblewrap and the CLIs are looked for. */
  searchPath: string;
}

/**
 * `WorkerSetup` plus what the worker creates at startup. Each function picks the fields it uses.
 */
export interface WorkerDeps extends WorkerSetup {
  leaseOwner: LeaseOwner;
  sandbox: Sandbox;
  environments: EnvironmentCache;
  health: WorkerHealth;
  appTokens: AppTokens;
  getRegistryAuthority(): Promise<RegistryAuthority>;
  clis: Record<CliName, Cli>;
  /** This signal aborts when the worker is stopping and must requeue its unfinished work. */
  closing: AbortSignal;
}
