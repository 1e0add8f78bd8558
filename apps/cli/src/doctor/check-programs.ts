import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { findCliSandboxProblem, probeCli, type Cli } from '@codeforge/agents';
import { remedyForMissing } from '@codeforge/local-review/machine';
import { describeError, nameSetting, type Config } from '@codeforge/runtime';
import { chooseSandbox, hasGitLfs, runProcess, type Sandbox } from '@codeforge/workspace';
import { failed, ok, skipped, warning, type CheckResult } from './check.ts';

/** Git 2.32 is the first version that can be told to ignore the global settings. */
const OLDEST_GIT = { major: 2, minor: 32 };

export async function checkGit(searchPath: string, signal: AbortSignal): Promise<CheckResult> {
  const remedy = `install git ${OLDEST_GIT.major}.${OLDEST_GIT.minor} or newer, and put it on PATH`;
  const command = { argv: ['git', '--version'], env: { PATH: searchPath }, cwd: '/' } as const;
  const exit = await runProcess(command, { signal }, text).catch(() => undefined);
  const [version, major, minor] = /(\d+)\.(\d+)\S*/.exec(exit?.output ?? '') ?? [];
  if (!version) return failed('git does not run', remedy);
  const age = Number(major) - OLDEST_GIT.major || Number(minor) - OLDEST_GIT.minor;
  return age < 0 ? failed(`${version} is too old`, remedy) : ok(version);
}

/** The worker's own git transfers LFS objects, and a sandboxed one writes the files. */
export function checkGitLfs(searchPath: string, sandbox: Sandbox): CheckResult {
  return [searchPath, sandbox.searchPath].every((path) => hasGitLfs(path))
    ? ok('it is installed')
    : warning('it was not found, so LFS files stay pointers', 'install git-lfs beside git');
}

/** Our messages about the sandbox consist of the cause, a semicolon and the remedy. */
function split(message: string): [detail: string, remedy: string] {
  const at = message.lastIndexOf('; ');
  return at < 0 ? [message, 'see docs/sandbox.md'] : [message.slice(0, at), message.slice(at + 2)];
}

/**
 * If the sandbox is required but missing, this returns a disabled sandbox so that the CLIs can
 * still be checked.
 */
export async function checkSandbox(
  config: Config,
  searchPath: string,
): Promise<{ result: CheckResult; sandbox: Sandbox }> {
  try {
    const { sandbox, warning: why = '' } = await chooseSandbox(config, searchPath);
    const results = {
      confined: sandbox.caveat
        ? warning(...split(sandbox.caveat))
        : ok('bubblewrap confines the agents'),
      off: warning(
        "it is off, so agents have only their CLIs' own",
        `unset ${nameSetting('sandbox.mode')}`,
      ),
      fell_back: warning(...split(`agents have only their CLIs' own, as ${why}`)),
    };
    return { sandbox, result: results[sandbox.state] };
  } catch (error) {
    const off = { ...config, sandbox: { ...config.sandbox, mode: 'off' } } as const;
    const { sandbox } = await chooseSandbox(off, searchPath);
    return { sandbox, result: failed(...split(describeError(error))) };
  }
}

/** Looks for mise where a set-up would, since a sandbox has its own files and its own `PATH`. */
export async function checkMise(
  sandbox: Sandbox,
  dir: string,
  signal: AbortSignal,
): Promise<CheckResult> {
  const home = { source: await mkdtemp(join(dir, 'mise-')), target: '/workspace', writable: true };
  const cwd = sandbox.locate(home);
  // Unless it is offline, mise asks its makers for a newer version.
  const env = {
    PATH: sandbox.searchPath,
    HOME: cwd,
    MISE_OFFLINE: '1',
    MISE_DISABLE_UPDATE_WARNING: '1',
  };
  const command = sandbox.wrap(
    { argv: ['mise', '--version'], env, cwd },
    { mounts: [home], bridges: [] },
  );
  const { exitCode, output } = await runProcess(command, { signal }, text);
  if (exitCode === 0) return ok(output.trim());
  return skipped(
    "a set-up cannot run it, so a repository's .node-version and the like are only compared with the PATH",
    'to have those versions installed, put mise in /usr/local/bin, as docs/toolchains.md shows',
  );
}

/** A problem with a CLI is only a warning if the CLI is not a default and has no key. */
export async function checkCli(
  { cli: { default: defaultCli }, code_review, data_dir }: Config,
  cli: Cli,
  sandbox: Sandbox,
  signal: AbortSignal,
): Promise<CheckResult> {
  const isUsed =
    cli.settings.api_key || [defaultCli, code_review.default_cli].includes(cli.adapter.name);
  const report = isUsed ? failed : warning;
  if (!cli.installation) return report('it was not found', remedyForMissing(cli));
  const { exitCode, output, stderr } = await probeCli(
    cli,
    ['--version'],
    sandbox,
    data_dir,
    signal,
  );
  if (exitCode !== 0) return report(`it does not start: ${stderr}`, remedyForMissing(cli));
  const sandboxProblem = await findCliSandboxProblem(cli, sandbox, data_dir, signal);
  if (!sandboxProblem) return ok(output.toString().trim());
  return report(
    `its own sandbox fails every command, so it would answer without reading a file (${sandboxProblem})`,
    'allow unprivileged user namespaces, as docs/sandbox.md shows, or use claude-code',
  );
}
