import type { AgentOutput } from '@codeforge/contract';
import { describeError } from '@codeforge/runtime';
import {
  openEgress,
  startWaitingCommand,
  type EgressOptions,
  type Workspace,
} from '@codeforge/workspace';
import type { AgentRequest } from './adapter.ts';
import type { EditChecks } from './edit-checks/answer-hook.ts';
import { openHookBridge } from './edit-checks/open-hook-bridge.ts';
import { explainFailure } from './explain-failure.ts';
import { baseUrlOf, keySources, type Cli } from './find-cli.ts';
import { openMcpBridge, type McpAccess } from './mcp/open-mcp-bridge.ts';
import { prepareCommand, prepareInvocation } from './prepare-command.ts';
import { createBackoffBreaker } from './proxy/backoff-breaker.ts';
import type { Breaker } from './proxy/breaker.ts';
import type { Meter } from './proxy/meter.ts';
import { createModelProxy } from './proxy/model-proxy.ts';
import { readTranscript, type OutputSink } from './read-transcript.ts';

/** Everything that an agent's run needs besides its request. */
export interface AgentSetup extends OutputSink {
  cli: Cli;
  access: AgentRequest['access'];
  workspace: Workspace;
  modelKey: string;
  /** Says where the key is set, for a run outside a worker. */
  keySource?: string;
  fetch: typeof fetch;
  mcp: McpAccess;
  /** The hosts that the agent's own commands may reach. */
  egress: EgressOptions;
  editChecks?: EditChecks;
  meter: Meter;
  /** The default backs off in this process for up to five minutes. */
  breaker?: Breaker;
  /** Is called whenever the model or the CLI sends anything. */
  onProgress?(): void;
  signal: AbortSignal;
}

/** A running sandbox whose CLI starts when it is asked. */
export interface AgentSandbox extends AsyncDisposable {
  /**
   * Runs the CLI once and returns its answer, or throws if there is none. `workspace` is the one
   * that the sandbox was opened on, with whatever has been added to it since.
   */
  ask(request: AgentRequest, workspace: Workspace): Promise<string>;
}

/**
 * The model proxy's port inside the sandbox. Ephemeral ports are higher, and projects do not use
 * it.
 */
const MODEL_PORT = 17_001;
/**
 * A CLI that the proxy has refused for good gets this long to exit by itself. It writes its
 * conversation with a delay, and would lose its last turn if it were killed at once.
 */
const EXIT_GRACE_MS = 10_000;

/** Starts a sandbox for a CLI, with its bridges to the model, the MCP servers and the allowed hosts. */
export async function openAgentSandbox(run: AgentSetup): Promise<AgentSandbox> {
  const { cli, workspace, meter, mask } = run;
  const { sandbox } = workspace;
  const { name, api } = cli.adapter;
  const baseUrl = baseUrlOf(cli);
  const abortRun = new AbortController();

  let notices: Promise<unknown> = Promise.resolve();
  function notify(content: string): void {
    const sending = run.onOutput({ type: 'system', content, cli: name });
    notices = Promise.all([notices, sending.catch((error: unknown) => abortRun.abort(error))]);
  }

  let fatal: { reason: unknown; timer: NodeJS.Timeout } | undefined;
  function onFatalError(reason: unknown): void {
    fatal ??= { reason, timer: setTimeout(() => abortRun.abort(reason), EXIT_GRACE_MS) };
  }
  /** What a CLI says about our refusal would only repeat the run's error, less clearly. */
  async function onOutput(output: AgentOutput): Promise<void> {
    if (!fatal || !output.content.includes(describeError(fatal.reason))) await run.onOutput(output);
  }

  const proxy = createModelProxy({
    api,
    endpoint: {
      baseUrl,
      key: run.modelKey,
      keySource: run.keySource ?? keySources(cli),
      idleSeconds: cli.idleSeconds,
      fetch: run.fetch,
    },
    meter,
    breaker: run.breaker ?? createBackoffBreaker({ onWait: notify }),
    onProgress: () => run.onProgress?.(),
    onFatalError,
  });

  await using opened = new AsyncDisposableStack();
  opened.defer(() => clearTimeout(fatal?.timer));
  opened.defer(() => Promise.all([proxy.close(), notices]).then());
  const closeOnDispose = <Bridge extends { close(): Promise<void> }>(bridge: Bridge): Bridge =>
    opened.adopt(bridge, () => bridge.close());
  const onRefused = (address: string): void =>
    notify(`the agent may not reach ${address}; see sandbox.allow_hosts`);
  const bridges = {
    model: closeOnDispose(await sandbox.openBridge(proxy.server, MODEL_PORT)),
    hooks:
      run.editChecks && run.access === 'write'
        ? closeOnDispose(await openHookBridge(run.editChecks, sandbox, { mask, notify }))
        : undefined,
    mcp:
      run.mcp.servers.length > 0
        ? closeOnDispose(await openMcpBridge(run.mcp, workspace, { mask, notify }))
        : undefined,
    egress: opened.adopt(await openEgress(sandbox, { ...run.egress, onRefused }), (egress) =>
      egress?.close(),
    ),
  };

  const { command, access } = prepareCommand(cli, run.access === 'write', workspace, bridges);
  const signal = AbortSignal.any([run.signal, abortRun.signal]);
  const waiting = opened.use(
    startWaitingCommand(sandbox, command, access, signal, (stdout) =>
      readTranscript(stdout, cli.adapter, { ...run, onOutput }),
    ),
  );

  const resources = opened.move();
  return {
    async ask(request, currentWorkspace) {
      const invocation = prepareInvocation(cli, request, currentWorkspace, bridges, proxy.token);
      const exit = await waiting.run(invocation, invocation.input);
      if (fatal) throw fatal.reason;
      const result = exit.output;
      if (result?.status === 'answered') return result.answer;
      const cause =
        result?.error ??
        `it exited with ${exit.exitCode ?? 'a signal'} and no answer. ${mask(exit.stderr)}`;
      const withRealUrl = cause.trim().replaceAll(bridges.model.url, new URL(baseUrl).origin);
      throw explainFailure(`${name} failed: ${withRealUrl}`, proxy.findLastFailure());
    },
    [Symbol.asyncDispose]: () => resources.disposeAsync(),
  };
}

/** Runs a CLI in a workspace and returns its answer, or throws if there is none. */
export async function runAgent(
  run: Omit<AgentSetup, 'access'> & { request: AgentRequest },
): Promise<string> {
  await using sandbox = await openAgentSandbox({ ...run, access: run.request.access });
  return await sandbox.ask(run.request, run.workspace);
}
