import { CodeForgeError } from '@codeforge/runtime';
import {
  EGRESS_PORT,
  createEgressProxy,
  runProcess,
  type EgressOptions,
  type Workspace,
} from '@codeforge/workspace';
import type { AgentRequest } from './adapter.ts';
import { keySources, type Cli } from './find-cli.ts';
import { openMcpBridge, type McpAccess } from './mcp/open-mcp-bridge.ts';
import { prepareCommand } from './prepare-command.ts';
import type { Meter } from './proxy/meter.ts';
import { createModelProxy } from './proxy/model-proxy.ts';
import { readTranscript, type OutputSink } from './read-transcript.ts';

export interface AgentRun extends OutputSink {
  cli: Cli;
  request: AgentRequest;
  workspace: Workspace;
  modelKey: string;
  /** Where the key is set, for a run that is no worker's. */
  keySource?: string;
  fetch: typeof fetch;
  mcp: McpAccess;
  /** The hosts that the agent's own commands may reach. */
  egress: Pick<EgressOptions, 'allowHosts' | 'connect'>;
  meter: Meter;
  signal: AbortSignal;
}

// Inside the sandbox. It is below the ports that the kernel hands out, and none that projects use.
const MODEL_PORT = 17_001;

/** Runs a CLI in a workspace and gives its answer. Anything short of an answer is thrown. */
export async function runAgent(run: AgentRun): Promise<string> {
  const { cli, request, workspace, meter, mask } = run;
  const { sandbox } = workspace;
  const { name, api } = cli.adapter;
  const baseUrl = cli.settings.base_url ?? api.defaultBaseUrl;
  const halt = new AbortController();
  const proxy = createModelProxy({
    api,
    endpoint: { baseUrl, key: run.modelKey, fetch: run.fetch },
    meter,
    onHalt: (reason) => halt.abort(reason),
    onKeyRefused() {
      const message = `${baseUrl} refused the model API key (401); check ${run.keySource ?? keySources(cli)}`;
      halt.abort(new CodeForgeError('provider_refused', message));
    },
  });

  let notices: Promise<unknown> = Promise.resolve();
  function notify(content: string): void {
    const telling = run.onOutput({ type: 'system', content, cli: name });
    notices = Promise.all([notices, telling.catch((error: unknown) => halt.abort(error))]);
  }

  await using opened = new AsyncDisposableStack();
  opened.defer(() => Promise.all([proxy.close(), notices]).then());
  const own = <Bridge extends { close(): Promise<void> }>(bridge: Bridge): Bridge =>
    opened.adopt(bridge, () => bridge.close());
  const onRefused = (address: string): void =>
    notify(`the agent may not reach ${address}; see sandbox.allow_hosts`);
  const bridges = {
    model: own(await sandbox.openBridge(proxy.server, MODEL_PORT)),
    mcp:
      run.mcp.servers.length > 0
        ? own(await openMcpBridge(run.mcp, workspace, { mask, notify }))
        : undefined,
    egress:
      run.egress.allowHosts.length > 0
        ? own(
            await sandbox.openBridge(createEgressProxy({ ...run.egress, onRefused }), EGRESS_PORT),
          )
        : undefined,
  };

  const { command, input } = await prepareCommand(cli, request, workspace, bridges, proxy.token);
  const signal = AbortSignal.any([run.signal, halt.signal]);
  const exit = await runProcess(command, { signal, input }, (stdout) =>
    readTranscript(stdout, cli.adapter, run),
  );
  const ending = exit.output;
  if (ending?.status === 'answered') return ending.answer;
  const cause =
    ending?.error ??
    `it exited with ${exit.exitCode ?? 'a signal'} and no answer. ${mask(exit.stderr)}`;
  const inTrueNames = cause.trim().replaceAll(bridges.model.url, new URL(baseUrl).origin);
  throw new CodeForgeError('run_failed', `${name} failed: ${inTrueNames}`);
}
