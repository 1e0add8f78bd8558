import type { Server } from 'node:http';
import type { Config } from '@codeforge/runtime';
import type { DiskGuard } from '../process/disk-guard.ts';
import type { Command } from '../process/run-process.ts';
import type { CaBundle } from './ca-bundle.ts';

export interface Mount {
  source: string;
  /** The path at which a sandboxed command sees the mount. */
  target: string;
  writable?: boolean;
}

/** A server of the worker's that a command may reach. */
export interface Bridge {
  /** The server's URL as the command sees it. */
  url: string;
  /** The loopback port inside, and the Unix socket outside to which it leads. */
  forward?: { port: number; socket: string };
  close(): Promise<void>;
}

/** The bridge to the egress proxy. */
export interface EgressBridge extends Bridge {
  /** The loopback ports among these hosts are forwarded into the sandbox. */
  allowHosts: readonly string[];
}

/** Everything that a command may reach, besides the system's own files. */
export interface SandboxAccess {
  mounts: Mount[];
  /**
   * Set this, even to an empty list, for every command but the worker's own git. Only then is the
   * command's environment kept from bubblewrap, which starts outside the sandbox.
   */
  bridges?: Bridge[];
  /** The bridge, out of `bridges`, that leads to the allowed hosts. See `openEgress`. */
  egress?: EgressBridge;
  /** The mount, out of `mounts`, whose sockets lead to ports of the set-up's processes. */
  services?: Mount;
  /** Lets the command make user namespaces, for a sandbox of its own. */
  mayNest?: boolean;
  /** The command starts only when its last arguments arrive. See `startWaitingCommand`. */
  awaitsArguments?: boolean;
}

export interface Sandbox {
  /**
   * `off` means that the operator turned the sandbox off. `fell_back` means that bubblewrap was
   * unusable, and then no repository's command may run.
   */
  state: 'confined' | 'off' | 'fell_back';
  /** Why there is no confinement, and how to get it. */
  warning?: string;
  /** Describes a protection that the sandbox lacks on this host. */
  caveat?: string;
  /** False if commands run unsandboxed, with only the CLIs' own protections. */
  isConfined: boolean;
  /** A folder in memory, of which each confined command has its own. */
  memoryDir?: string;
  /** The `PATH` for commands. */
  searchPath: string;
  /** The path at which a command finds a mount. */
  locate(mount: Mount): string;
  /** Makes a server listen where a command can reach it. `port` is the port inside the sandbox. */
  openBridge(server: Server, port: number): Promise<Bridge>;
  wrap(command: Command, access: SandboxAccess): Command;
}

/** The options from which both the bubblewrap sandbox and the unconfined one are created. */
export interface SandboxOptions {
  settings: Config['sandbox'];
  dataDir: string;
  caBundle: CaBundle | undefined;
  diskGuard: DiskGuard;
}
