import type { AgentOutput, CliName, ReasoningEffort } from '@codeforge/contract';
import type { ModelApi } from './proxy/model-api.ts';

export interface AgentRequest {
  prompt: string;
  access: 'read' | 'write';
  model?: string;
  effort?: ReasoningEffort;
  /** A JSON Schema for the answer. The CLIs do not promise to keep to it. */
  outputSchema?: object;
  /** The caller asks again after an answer that does not fit, so the CLI should not. */
  isOutputTriedOnce?: boolean;
  /** The conversation to carry on. Its file is in the home folder. */
  resumeId?: string;
}

/** How a CLI reaches an MCP server: always through the worker, which holds the secrets. */
export type McpLink = { url: string } | { command: string; args: string[] };

/** A server may have to be installed first. */
export const MCP_STARTUP_SECONDS = 120;

/** Where a run takes place, as the CLI sees it. */
export interface CliEnvironment {
  cwd: string;
  /** Those outside `cwd` that the agent is to use. */
  otherFolders: { path: string; isWritable: boolean }[];
  home: string;
  proxyUrl: string;
  /** Good for this run's proxy and nothing else. */
  token: string;
  isConfined: boolean;
  /** By the server's name. */
  mcpLinks: Record<string, McpLink>;
}

export interface Invocation {
  args: string[];
  input: string;
  env: Record<string, string>;
  /** Contents by path under the home folder. */
  files: Record<string, string>;
}

export type Ending = { status: 'answered'; answer: string } | { status: 'failed'; error: string };

/** What one of a CLI's events means. */
export interface Reading {
  outputs: Pick<AgentOutput, 'type' | 'content'>[];
  ending?: Ending;
}

/** An executable, and the folder that must be mounted for it to run. */
export interface Installation {
  path: string;
  root: string;
}

/** All that differs between the CLIs. */
export interface Adapter {
  name: CliName;
  api: ModelApi;
  /** Whether its structured output takes a schema that lists no properties. */
  takesOpenSchemas: boolean;
  /**
   * Set where the CLI keeps a run from writing with a sandbox of its own, which needs user
   * namespaces. `probeArgs` make the CLI run one harmless command in that sandbox.
   */
  ownSandbox?: { probeArgs: string[] };
  /** Throws where the pinned package has no binary for this platform. */
  getPinned(): Installation;
  /** Matches the path, under the home folder, of a conversation's file. Its group is the id. */
  conversationFile: RegExp;
  invoke(request: AgentRequest, environment: CliEnvironment): Invocation;
  /** A reader for one run. It gives `undefined` for an event that it does not know. */
  createReader(): (event: unknown) => Reading | undefined;
}
