import { basename, join, relative } from 'node:path';
import {
  describeSurroundings,
  identityVariables,
  listCheckouts,
  listRepositoryMounts,
  withJavaOptions,
  type SandboxAccess,
  type Bridge,
  type Command,
  type Egress,
  type Workspace,
} from '@codeforge/workspace';
import type { AgentRequest, Invocation } from './adapter.ts';
import type { HookBridge } from './edit-checks/open-hook-bridge.ts';
import { getInstallation, type Cli } from './find-cli.ts';
import type { McpBridge } from './mcp/open-mcp-bridge.ts';

/** An environment's variables reach the CLI too, and these would change its model or its rules. */
const CLI_VARIABLE = /^(ANTHROPIC|CLAUDE|CODEX)_/;

export interface AgentBridges {
  model: Bridge;
  mcp: McpBridge | undefined;
  hooks: HookBridge | undefined;
  egress: Egress | undefined;
}

/** Gives the part of a CLI's command that does not depend on its prompt, and what it may reach. */
export function prepareCommand(
  cli: Cli,
  mayWrite: boolean,
  workspace: Workspace,
  bridges: AgentBridges,
): { command: Command; access: SandboxAccess } {
  const { sandbox, checkout, guidance } = workspace;
  const { path, root } = getInstallation(cli);
  const program = { source: root, target: join('/opt/codeforge/cli', basename(root)) };
  const { env, mounts, services } = describeSurroundings(workspace);
  const allowed = Object.entries(env).filter(([name]) => !CLI_VARIABLE.test(name));
  const { egress } = bridges;
  return {
    command: {
      argv: [join(sandbox.locate(program), relative(root, path))],
      env: {
        ...identityVariables(workspace.identity),
        ...egress?.env,
        ...withJavaOptions(Object.fromEntries(allowed), egress),
      },
      cwd: sandbox.locate(checkout),
    },
    access: {
      mounts: [
        ...listRepositoryMounts(workspace, mayWrite),
        guidance,
        ...mounts,
        program,
        ...(egress?.mounts ?? []),
      ],
      bridges: Object.values(bridges).filter((bridge) => bridge !== undefined),
      egress,
      services,
      mayNest: Boolean(cli.adapter.builtInSandbox) && !mayWrite,
    },
  };
}

/** Gives the rest of a CLI's command for one request: its arguments, its input and its files. */
export function prepareInvocation(
  { adapter }: Cli,
  request: AgentRequest,
  workspace: Workspace,
  bridges: AgentBridges,
  token: string,
): Invocation {
  const { sandbox, checkout, home } = workspace;
  const otherFolders = [
    ...listCheckouts(workspace, request.access === 'write').slice(1),
    ...(workspace.hasGuidance ? [workspace.guidance] : []),
  ];
  const invocation = adapter.invoke(request, {
    cwd: sandbox.locate(checkout),
    otherFolders: otherFolders.map((mount) => ({
      path: sandbox.locate(mount),
      isWritable: Boolean(mount.writable),
    })),
    home: sandbox.locate(home),
    proxyUrl: bridges.model.url,
    token,
    isConfined: sandbox.isConfined,
    memoryDir: sandbox.memoryDir,
    mcpLinks: bridges.mcp?.links ?? {},
    editChecks: bridges.hooks?.link,
  });
  return { ...invocation, files: { ...invocation.files, 'tmp/.keep': '' } };
}
