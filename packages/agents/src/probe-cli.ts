import { mkdir, mkdtemp } from 'node:fs/promises';
import { basename, join, relative } from 'node:path';
import { readAll, runProcess, type Exit, type Sandbox } from '@codeforge/workspace';
import { getInstallation, type Cli } from './find-cli.ts';

const MAX_OUTPUT_BYTES = 64 * 1024;

/** Runs a CLI where an agent would run, with no key and no model. Its home is made under `dir`. */
export async function probeCli(
  cli: Cli,
  args: string[],
  sandbox: Sandbox,
  dir: string,
  signal: AbortSignal,
): Promise<Exit<Buffer>> {
  const { path, root } = getInstallation(cli);
  const program = { source: root, target: join('/opt/codeforge/cli', basename(root)) };
  const home = { source: await mkdtemp(join(dir, 'probe-')), target: '/workspace', writable: true };
  await mkdir(join(home.source, 'tmp'));
  const cwd = sandbox.locate(home);
  const command = sandbox.wrap(
    {
      argv: [join(sandbox.locate(program), relative(root, path)), ...args],
      env: { PATH: sandbox.searchPath, HOME: cwd, TMPDIR: join(cwd, 'tmp') },
      cwd,
    },
    { mounts: [home, program], bridges: [], mayNest: Boolean(cli.adapter.builtInSandbox) },
  );
  return runProcess(command, { signal }, (stdout) =>
    readAll(stdout, MAX_OUTPUT_BYTES, `${cli.adapter.name} printed more than 64 KB`),
  );
}

/**
 * Returns the reason why a CLI's built-in sandbox cannot run commands, if it cannot. Codex reads
 * files only through that sandbox, which needs user namespaces, and reports success even if every
 * command failed.
 */
export async function findCliSandboxProblem(
  cli: Cli,
  sandbox: Sandbox,
  dir: string,
  signal: AbortSignal,
): Promise<string | undefined> {
  const args = cli.adapter.builtInSandbox?.probeArgs;
  if (!args) return undefined;
  const { exitCode, stderr } = await probeCli(cli, args, sandbox, dir, signal);
  return exitCode === 0 ? undefined : stderr.split('\n').at(-1) || `exit code ${exitCode}`;
}
