import { existsSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { CodeForgeError, nameSetting, type Config } from '@codeforge/runtime';
import which from 'which';
import { DiskGuard } from '../process/disk-guard.ts';
import { runProcess } from '../process/run-process.ts';
import { createBubblewrap } from './bubblewrap.ts';
import { UNPRIVILEGED_USER, WORKER_USER, canDropRoot } from './identity.ts';
import type { Sandbox, SandboxOptions } from './sandbox.ts';
import { isWithin } from './shared-paths.ts';
import { createCaBundle } from './ca-bundle.ts';
import { createUnconfined } from './unconfined.ts';

const PROBE_TIMEOUT_MS = 30_000;

const STILL_ROOT =
  'the worker is root and cannot step down, so the host sees sandboxed commands as root; run the worker as an ordinary user';
const NO_PROCESS_TREE =
  'the kernel does not list child processes (CONFIG_PROC_CHILDREN), so memory and processes are not capped';

export interface SandboxChoice {
  sandbox: Sandbox;
  /** Why there is no confinement, and how to get it. */
  warning?: string;
}

/**
 * Checks the paths first, because a mistyped path would fail the probe and turn the sandbox off.
 */
function checkPaths({ read_only_paths: paths, search_path }: Config['sandbox']): void {
  const missing = paths.find((path) => !existsSync(path));
  const setting = nameSetting('sandbox.read_only_paths');
  if (missing) {
    throw new CodeForgeError('bad_config', `${missing} does not exist; correct ${setting}`);
  }
  const unmounted = search_path.find((dir) => !['/usr', ...paths].some((p) => isWithin(p, dir)));
  if (unmounted) {
    const message = `sandbox.search_path names ${unmounted}, which no sandbox has; add it to ${setting}`;
    throw new CodeForgeError('bad_config', message);
  }
}

/** Runs git in the sandbox, and returns the reason if that fails. */
export async function findSandboxProblem(sandbox: Sandbox): Promise<string | undefined> {
  const env = { PATH: sandbox.searchPath };
  const command = sandbox.wrap({ argv: ['git', '--version'], env, cwd: '/' }, { mounts: [] });
  const signal = AbortSignal.timeout(PROBE_TIMEOUT_MS);
  // A cap that is too low must fail the runs, and not turn the sandbox off.
  const { exitCode, stderr } = await runProcess({ ...command, caps: undefined }, { signal }, text);
  return exitCode === 0 ? undefined : stderr || `exit code ${exitCode}`;
}

async function tryBubblewrap(
  options: SandboxOptions,
  searchPath: string,
): Promise<Sandbox | string> {
  if (process.platform !== 'linux') {
    return 'bubblewrap runs only on Linux; run the worker in a Linux container or virtual machine';
  }
  const executable = await which('bwrap', { path: searchPath, nothrow: true });
  if (!executable) {
    return 'bubblewrap is not installed; get it with `apt install bubblewrap` or `dnf install bubblewrap`';
  }
  checkPaths(options.settings);
  let problem: string | undefined;
  for (const identity of canDropRoot() ? [UNPRIVILEGED_USER, WORKER_USER] : [WORKER_USER]) {
    const sandbox = await createBubblewrap(executable, options, identity);
    problem = await findSandboxProblem(sandbox);
    if (problem !== undefined) continue;
    const caveats = [
      ...(identity === WORKER_USER && process.getuid?.() === 0 ? [STILL_ROOT] : []),
      ...(existsSync('/proc/thread-self/children') ? [] : [NO_PROCESS_TREE]),
    ];
    return { ...sandbox, caveat: caveats.join('; ') || undefined };
  }
  const remedy = /mount proc/.test(problem ?? '')
    ? "unmask the container's /proc, as docs/deployment.md shows"
    : 'allow unprivileged user namespaces, and install git under /usr';
  return `bubblewrap cannot run git here (${problem}); ${remedy}`;
}

/** Picks the sandbox by trying it, since a kernel or a container may forbid what is installed. */
export async function chooseSandbox(
  config: Pick<Config, 'sandbox' | 'data_dir'> & Partial<Pick<Config, 'workers'>>,
  searchPath: string,
  authorities?: string[],
): Promise<SandboxChoice> {
  const { sandbox: settings, data_dir: dataDir, workers } = config;
  const { mode } = settings;
  const setting = nameSetting('sandbox.mode');
  const caBundle = authorities && (await createCaBundle(dataDir, authorities));
  const diskGuard = new DiskGuard(dataDir, workers?.min_free_disk_mb);
  const options = { settings, dataDir, caBundle, diskGuard };
  const found = mode === 'off' ? `${setting} is off` : await tryBubblewrap(options, searchPath);
  if (typeof found !== 'string') return { sandbox: found };
  if (mode === 'required') {
    throw new CodeForgeError('bad_config', `${setting} is required, but ${found}`);
  }
  const state = mode === 'off' ? 'off' : 'fell_back';
  return {
    sandbox: createUnconfined(options, searchPath, { state, warning: found }),
    warning: found,
  };
}
