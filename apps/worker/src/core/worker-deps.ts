import type { Cli } from '@codeforge/agents';
import type { CliName } from '@codeforge/contract';
import type { AppTokens } from '@codeforge/forge';
import type { ProcessDeps } from '@codeforge/runtime';
import type { LeaseOwner, Store } from '@codeforge/store';
import type { Sandbox } from '@codeforge/workspace';

/** What a worker is given by the command that starts it. */
export interface WorkerSetup extends ProcessDeps {
  store: Store;
  /** The `PATH` on which git, bubblewrap and the CLIs are looked for. */
  searchPath: string;
}

/** The same, with what it finds out as it starts. A function picks the deps that it uses. */
export interface WorkerDeps extends WorkerSetup {
  leaseOwner: LeaseOwner;
  sandbox: Sandbox;
  appTokens: AppTokens;
  clis: Record<CliName, Cli>;
  /** Aborted when the worker is stopping, and unfinished work is to be handed back. */
  closing: AbortSignal;
}
