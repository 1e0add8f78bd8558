import { mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative } from 'node:path';
import { CodeForgeError } from '@codeforge/runtime';
import {
  COMMITTER,
  runProcess,
  type Command,
  type Door,
  type Workspace,
} from '@codeforge/workspace';
import type { AgentRequest } from './adapter.ts';
import { getInstallation, keySources, type Cli } from './find-cli.ts';
import { openMcpDoor, type McpAccess, type McpDoor } from './mcp/open-mcp-door.ts';
import type { Meter } from './proxy/meter.ts';
import { createModelProxy } from './proxy/model-proxy.ts';
import { readTranscript, type Audience } from './read-transcript.ts';

export interface AgentRun extends Audience {
  cli: Cli;
  request: AgentRequest;
  workspace: Workspace;
  modelKey: string;
  fetch: typeof fetch;
  mcp: McpAccess;
  meter: Meter;
  signal: AbortSignal;
}

/** Inside the sandbox. It is below the ports that the kernel hands out, and none that projects use. */
const PROXY_PORT = 17_001;

async function prepareCommand(
  run: AgentRun,
  door: Door,
  token: string,
  mcpDoor: McpDoor | undefined,
): Promise<{ command: Command; input: string }> {
  const { cli, request, workspace } = run;
  const { sandbox, checkout, home, objects } = workspace;
  const { path, root } = getInstallation(cli);
  const program = { source: root, target: join('/opt/codeforge/cli', basename(root)) };
  const cwd = sandbox.locate(checkout);
  const homeDir = sandbox.locate(home);
  const { isConfined } = sandbox;

  const mcpLinks = mcpDoor?.links ?? {};
  const surroundings = { cwd, home: homeDir, proxyUrl: door.url, token, isConfined, mcpLinks };
  const { args, input, env, files } = cli.adapter.invoke(request, surroundings);
  for (const [name, text] of Object.entries({ ...files, 'tmp/.keep': '' })) {
    await mkdir(dirname(join(home.source, name)), { recursive: true });
    await writeFile(join(home.source, name), text);
  }

  // Codex's own sandbox fails without a word when its home lies inside the temporary folder.
  const basics = { PATH: sandbox.searchPath, HOME: homeDir, TMPDIR: join(homeDir, 'tmp') };
  const command = sandbox.wrap(
    {
      argv: [join(sandbox.locate(program), relative(root, path)), ...args],
      env: { ...basics, LANG: 'C.UTF-8', ...COMMITTER, ...env },
      cwd,
    },
    {
      mounts: [{ ...checkout, writable: request.access === 'write' }, home, objects, program],
      doors: mcpDoor ? [door, mcpDoor] : [door],
    },
  );
  return { command, input };
}

/** Runs a CLI in a workspace and gives its answer. Anything short of an answer is thrown. */
export async function runAgent(run: AgentRun): Promise<string> {
  const { cli, workspace, meter, mask } = run;
  const { name, api } = cli.adapter;
  const baseUrl = cli.settings.base_url ?? api.defaultBaseUrl;
  const halt = new AbortController();
  const proxy = createModelProxy({
    api,
    endpoint: { baseUrl, key: run.modelKey, fetch: run.fetch },
    meter,
    onKeyRefused() {
      const message = `${baseUrl} refused the model API key (401); check ${keySources(cli)}`;
      halt.abort(new CodeForgeError('provider_refused', message));
    },
  });

  const notices: Promise<void>[] = [];
  function notify(content: string): void {
    notices.push(
      run
        .onOutput({ type: 'system', content, cli: name })
        .catch((error: unknown) => halt.abort(error)),
    );
  }

  const door = await workspace.sandbox.openDoor(proxy.server, PROXY_PORT);
  let mcpDoor: McpDoor | undefined;
  try {
    if (run.mcp.servers.length > 0)
      mcpDoor = await openMcpDoor(run.mcp, workspace, { mask, notify });
    const { command, input } = await prepareCommand(run, door, proxy.token, mcpDoor);
    const {
      exitCode,
      stderr,
      output: ending,
    } = await runProcess(
      command,
      { signal: AbortSignal.any([run.signal, halt.signal]), input },
      (stdout) => readTranscript(stdout, cli.adapter, run),
    );
    if (ending?.status === 'answered') return ending.answer;
    const cause =
      ending?.error ?? `it exited with ${exitCode ?? 'a signal'} and no answer. ${mask(stderr)}`;
    throw new CodeForgeError(
      'run_failed',
      `${name} failed: ${cause.trim().replaceAll(door.url, new URL(baseUrl).origin)}`,
    );
  } finally {
    await Promise.all([door.close(), mcpDoor?.close()]);
    await Promise.all([proxy.settled(), ...notices]);
  }
}
