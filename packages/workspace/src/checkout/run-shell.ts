import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { CodeForgeError, type Mask } from '@codeforge/runtime';
import { describeSurroundings } from '../environment/prepared-environment.ts';
import { readTail, tailOf } from '../process/read-output.ts';
import { identityVariables } from '../commits/identity.ts';
import { runProcess } from '../process/run-process.ts';
import type { EgressOptions } from '../sandbox/egress-proxy.ts';
import { withJavaOptions } from '../sandbox/java-options.ts';
import { openEgress } from '../sandbox/open-egress.ts';
import type { Sandbox } from '../sandbox/sandbox.ts';
import { listRepositoryMounts, type Workspace } from './workspace.ts';

/** Extra output is read so that a secret is masked before truncation can cut it in half. */
export const MASKING_MARGIN_BYTES = 32 * 1024;

export interface ShellRequest {
  script: string;
  env?: Record<string, string>;
  egress: EgressOptions;
  mask: Mask;
  /** How much of the end of each stream to keep. */
  tailBytes: number;
  /** Gets all of the standard output, unmasked. The script waits while this is pending. */
  onStdout?(chunk: Buffer): Promise<void>;
  signal: AbortSignal;
}

export interface ShellResult {
  exitCode: number;
  stdout: string;
  stderr: string;
}

/** Without a sandbox, an agent still has its CLI's protections, but a shell command has none. */
export function requireSandboxForCommands({ state, warning }: Sandbox): void {
  if (state !== 'fell_back') return;
  const message = `commands run only in a sandbox, unless sandbox.mode is off. ${warning ?? ''}`;
  throw new CodeForgeError('forbidden', message.trim());
}

/** Runs bash in a checkout. The script can reach the allowed hosts, but not the model. */
export async function runShell(
  workspace: Workspace,
  { script, env, egress, mask, tailBytes, onStdout, signal }: ShellRequest,
): Promise<ShellResult> {
  const { sandbox, checkout, home } = workspace;
  requireSandboxForCommands(sandbox);
  await mkdir(join(home.source, 'tmp'), { recursive: true }).catch(() => undefined);
  const around = describeSurroundings(workspace);
  const bridge = await openEgress(sandbox, egress);
  try {
    const command = sandbox.wrap(
      {
        argv: ['bash', '--norc', '-c', script],
        env: {
          CI: 'true',
          ...identityVariables(workspace.identity),
          ...bridge?.env,
          ...withJavaOptions({ ...around.env, ...env }, bridge),
        },
        cwd: sandbox.locate(checkout),
      },
      {
        mounts: [
          ...listRepositoryMounts(workspace, true),
          ...around.mounts,
          ...(bridge?.mounts ?? []),
        ],
        bridges: bridge ? [bridge] : [],
        egress: bridge,
        services: around.services,
      },
    );
    const readBytes = tailBytes + MASKING_MARGIN_BYTES;
    let stderr = '';
    const options = {
      signal,
      stderrCharacters: readBytes,
      onStderr: (tail: string) => (stderr = tail),
    };
    const exit = await runProcess(command, options, (stdout) =>
      readTail(stdout, readBytes, onStdout),
    );
    return {
      exitCode: exit.exitCode ?? 128,
      stdout: tailOf(mask(exit.output), tailBytes),
      stderr: tailOf(mask(stderr), tailBytes),
    };
  } finally {
    await bridge?.close();
  }
}
