import type { Server } from 'node:http';
import type { Config } from '@codeforge/runtime';
import type { Command } from '../process/run-process.ts';
import type { Trust } from './trust.ts';

export interface Mount {
  source: string;
  /** Where a confined command sees it. */
  target: string;
  writable?: boolean;
}

/** A server of the worker's that a command may reach. */
export interface Bridge {
  /** As the command sees it. */
  url: string;
  /** The loopback port inside, and the Unix socket outside to which it leads. */
  forward?: { port: number; socket: string };
  close(): Promise<void>;
}

/** All that a command may reach, besides the system's own files. */
export interface Access {
  mounts: Mount[];
  /** Give it, even empty, for any command but our own git: only then are its variables kept inside. */
  bridges?: Bridge[];
  /** The one among the bridges that leads to `sandbox.allow_hosts`. */
  egress?: Bridge;
  /** Lets the command make user namespaces, for a sandbox of its own. */
  mayNest?: boolean;
  /** The command starts only when its last arguments arrive. See `startWaitingCommand`. */
  awaitsArguments?: boolean;
}

export interface Sandbox {
  /** `off` is the operator's choice. `fell_back` is nobody's, so no repository's command may run. */
  state: 'confined' | 'off' | 'fell_back';
  /** Why there is no confinement, and how to get it. */
  warning?: string;
  /** What a confinement lacks on this host. */
  caveat?: string;
  /** False where commands run bare, with only the CLIs' own protections. */
  isConfined: boolean;
  /** The `PATH` for commands. */
  searchPath: string;
  /** The path at which a command finds a mount. */
  locate(mount: Mount): string;
  /** Makes a server listen where a command can reach it. `port` is the one it has inside. */
  openBridge(server: Server, port: number): Promise<Bridge>;
  wrap(command: Command, access: Access): Command;
}

/** What either kind of sandbox is made from. */
export interface SandboxPlan {
  settings: Config['sandbox'];
  dataDir: string;
  trust: Trust | undefined;
}
