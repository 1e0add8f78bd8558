import { mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative } from 'node:path';
import {
  COMMITTER,
  NO_PROXY_VARIABLES,
  listCheckouts,
  listRepositoryMounts,
  proxyVariables,
  type Command,
  type Bridge,
  type Workspace,
} from '@codeforge/workspace';
import type { AgentRequest } from './adapter.ts';
import { getInstallation, type Cli } from './find-cli.ts';
import type { McpBridge } from './mcp/open-mcp-bridge.ts';

export interface AgentBridges {
  model: Bridge;
  mcp: McpBridge | undefined;
  egress: Bridge | undefined;
}

/** Writes a CLI's files into its home, and gives the command that starts it in the sandbox. */
export async function prepareCommand(
  cli: Cli,
  request: AgentRequest,
  workspace: Workspace,
  bridges: AgentBridges,
  token: string,
): Promise<{ command: Command; input: string }> {
  const { sandbox, checkout, home } = workspace;
  const mayWrite = request.access === 'write';
  const guidance = workspace.guidance ? [workspace.guidance] : [];
  const others = [...listCheckouts(workspace, mayWrite).slice(1), ...guidance];
  const { path, root } = getInstallation(cli);
  const program = { source: root, target: join('/opt/codeforge/cli', basename(root)) };
  const cwd = sandbox.locate(checkout);
  const homeDir = sandbox.locate(home);

  const { args, input, env, files } = cli.adapter.invoke(request, {
    cwd,
    otherFolders: others.map((mount) => ({
      path: sandbox.locate(mount),
      isWritable: Boolean(mount.writable),
    })),
    home: homeDir,
    proxyUrl: bridges.model.url,
    token,
    isConfined: sandbox.isConfined,
    mcpLinks: bridges.mcp?.links ?? {},
  });
  for (const [name, text] of Object.entries({ ...files, 'tmp/.keep': '' })) {
    await mkdir(dirname(join(home.source, name)), { recursive: true });
    await writeFile(join(home.source, name), text);
  }

  // Codex's own sandbox fails without a word when its home lies inside the temporary folder.
  const basics = { PATH: sandbox.searchPath, HOME: homeDir, TMPDIR: join(homeDir, 'tmp') };
  const network = bridges.egress && {
    ...proxyVariables(bridges.egress.url),
    ...NO_PROXY_VARIABLES,
  };
  const command = sandbox.wrap(
    {
      argv: [join(sandbox.locate(program), relative(root, path)), ...args],
      env: { ...basics, LANG: 'C.UTF-8', ...COMMITTER, ...network, ...env },
      cwd,
    },
    {
      mounts: [...listRepositoryMounts(workspace, mayWrite), ...guidance, home, program],
      bridges: Object.values(bridges).filter((bridge) => bridge !== undefined),
      egress: bridges.egress,
      mayNest: Boolean(cli.adapter.ownSandbox) && request.access === 'read',
    },
  );
  return { command, input };
}
