import type { AgentOutput, CliName, ReasoningEffort } from '@codeforge/contract';
import type { ModelApi } from './proxy/model-api.ts';

export interface AgentRequest {
  prompt: string;
  access: 'read' | 'write';
  model?: string;
  effort?: ReasoningEffort;
  /** A JSON Schema for the answer. The CLIs do not guarantee that the answer matches it. */
  outputSchema?: object;
  /** If true, the CLI does not retry an answer that fails the schema, because the caller will. */
  isOutputTriedOnce?: boolean;
  /** The id of the conversation to resume. Its file must be in the home folder. */
  resumeId?: string;
}

/** How a CLI reaches an MCP server: always through the worker, which holds the secrets. */
export type McpLink = { url: string } | { command: string; args: string[] };

/** The timeout is long because an MCP server may have to be installed first. */
export const MCP_STARTUP_SECONDS = 120;

/**
 * The proxy holds a request for as long as the model is slow or busy, and enforces the only limit on
 * silence. The CLIs' own timers therefore get the longest time that a timer can take.
 */
export const MODEL_TIMEOUT_MS = 2 ** 31 - 1;

/** What a CLI's hooks need in order to check its edits. */
export interface EditChecksLink {
  /** The worker's bridge, which knows the protected paths. */
  url: string;
  nodePath: string;
  commands: string[];
  timeLimitSeconds: number;
  hasProtectedPaths: boolean;
}

/** Where a run takes place, as the CLI sees it. */
export interface CliEnvironment {
  cwd: string;
  /** The folders outside `cwd` that the agent may use. */
  otherFolders: { path: string; isWritable: boolean }[];
  /** The CLI's own folder. The variable `HOME` may name another. */
  home: string;
  proxyUrl: string;
  /** This token is valid only for this run's model proxy. */
  token: string;
  isConfined: boolean;
  /** A folder in memory that only this run has, where the sandbox provides one. */
  memoryDir?: string;
  /** The links are keyed by the MCP server's name. */
  mcpLinks: Record<string, McpLink>;
  editChecks?: EditChecksLink;
}

export interface Invocation {
  args: string[];
  input: string;
  env: Record<string, string>;
  /** The contents of files to write, keyed by their path under the home folder. */
  files: Record<string, string>;
}

export type CliResult =
  { status: 'answered'; answer: string } | { status: 'failed'; error: string };

/** A CLI's event in normalised form. `result` is set if the event ends the run. */
export interface ParsedEvent {
  outputs: Pick<AgentOutput, 'type' | 'content'>[];
  result?: CliResult;
}

/** An executable, and the folder that must be mounted for it to run. */
export interface Installation {
  path: string;
  root: string;
}

/** Everything that differs between the CLIs. */
export interface Adapter {
  name: CliName;
  api: ModelApi;
  /** True if the CLI's structured output accepts a schema that lists no properties. */
  takesOpenSchemas: boolean;
  /**
   * This is set if the CLI enforces read-only runs with its own sandbox, which needs user
   * namespaces. `probeArgs` make the CLI run one harmless command in that sandbox.
   */
  builtInSandbox?: { probeArgs: string[] };
  /** Throws where the pinned package has no binary for this platform. */
  getPinned(): Installation;
  /** Matches the path, under the home folder, of a conversation's file. Its group is the id. */
  conversationFile: RegExp;
  invoke(request: AgentRequest, environment: CliEnvironment): Invocation;
  /** Creates the event parser for one run. The parser returns `undefined` for an unknown event. */
  createReader(): (event: unknown) => ParsedEvent | undefined;
}
