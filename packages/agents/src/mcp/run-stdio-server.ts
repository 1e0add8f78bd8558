import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { PassThrough, type Duplex } from 'node:stream';
import type { McpServer } from '@codeforge/contract';
import { CodeForgeError, describeError } from '@codeforge/runtime';
import {
  createEgressProxy,
  listRepositoryMounts,
  proxyVariables,
  runProcess,
  type Command,
  type Connect,
  type Bridge,
  type Workspace,
} from '@codeforge/workspace';
import { serverArgv, serverHosts } from './server-command.ts';

export interface StdioHosting {
  workspace: Workspace;
  connect: Connect;
  report(problem: string): void;
}

/** The egress proxy's port inside the MCP server's sandbox. */
const MCP_EGRESS_PORT = 17_003;

/**
 * Nobody can answer npx's install prompt, and npm's audit and update check may not reach other
 * hosts.
 */
const QUIET_NPM = {
  npm_config_yes: 'true',
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
};

function buildSandboxedCommand(
  server: McpServer,
  workspace: Workspace,
  dir: string,
  egress: Bridge,
): Command {
  const { sandbox, checkout } = workspace;
  const home = { ...workspace.home, source: dir };
  const homeDir = sandbox.locate(home);
  const baseEnv = { PATH: sandbox.searchPath, HOME: homeDir, TMPDIR: join(homeDir, 'tmp') };
  const env = {
    ...baseEnv,
    LANG: 'C.UTF-8',
    CODEFORGE_CHECKOUT: sandbox.locate(checkout),
    ...QUIET_NPM,
    ...server.env,
    ...proxyVariables(egress.url),
  };
  return sandbox.wrap(
    // The server starts in its home. In the checkout, npx would run the repository's packages with
    // the secrets.
    { argv: serverArgv(server), env, cwd: homeDir },
    { mounts: [...listRepositoryMounts(workspace, false), home], bridges: [egress] },
  );
}

/** Pipes the command's stdio to the client until either ends, and returns the problem, if any. */
async function relay(command: Command, client: Duplex): Promise<string | undefined> {
  if (client.destroyed) return undefined;
  const disconnected = new AbortController();
  client.on('end', () => disconnected.abort()).on('close', () => disconnected.abort());
  let stderr = '';
  let hasAnswered = false;
  try {
    const input = client.pipe(new PassThrough());
    const options = {
      signal: disconnected.signal,
      input,
      onStderr: (tail: string) => (stderr = tail),
    };
    const { exitCode } = await runProcess(command, options, async (stdout) => {
      for await (const chunk of stdout) {
        hasAnswered = true;
        await new Promise((resolve) => client.write(chunk, resolve));
      }
    });
    const what = hasAnswered ? 'stopped' : 'failed to start';
    const advice = stderr.includes('ENOENT')
      ? '\nA program must be installed under /usr, or under sandbox.read_only_paths.'
      : '';
    return `${what} (exit ${exitCode ?? 'by a signal'}): ${stderr.trim()}${advice}`;
  } catch (error) {
    const isOverCap = error instanceof CodeForgeError && error.code === 'too_large';
    if (isOverCap) return `went past a cap: ${error.message}`;
    if (!disconnected.signal.aborted) throw error;
    return hasAnswered ? undefined : `never answered: ${stderr.trim()}`;
  }
}

/** Runs a server in a sandbox of its own, for as long as its client stays connected. */
export async function runStdioServer(
  { workspace, connect, report }: StdioHosting,
  server: McpServer,
  client: Duplex,
): Promise<void> {
  const proxy = createEgressProxy({
    allowHosts: serverHosts(server),
    connect,
    onRefused: (address) => report(`may not reach ${address}; add it to its allow_hosts`),
  });
  try {
    const dir = await mkdtemp(join(workspace.dir, 'mcp-'));
    await mkdir(join(dir, 'tmp'));
    const egress = await workspace.sandbox.openBridge(proxy, MCP_EGRESS_PORT);
    try {
      const problem = await relay(buildSandboxedCommand(server, workspace, dir, egress), client);
      if (problem) report(problem);
    } finally {
      await egress.close();
      // Files that cannot be removed now are removed later with the workspace.
      await rm(dir, { recursive: true, force: true }).catch(() => undefined);
    }
  } catch (error) {
    report(`failed to start: ${describeError(error)}`);
  } finally {
    client.end();
  }
}
