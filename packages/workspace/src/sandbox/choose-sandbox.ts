import { existsSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { CodeForgeError, nameSetting, type Config } from '@codeforge/runtime';
import which from 'which';
import { runProcess } from '../process/run-process.ts';
import { createBubblewrap } from './bubblewrap.ts';
import type { Sandbox } from './sandbox.ts';
import { createUnconfined } from './unconfined.ts';

const PROBE_TIMEOUT_MS = 30_000;

export interface SandboxChoice {
  sandbox: Sandbox;
  /** Why there is no confinement, and how to get it. */
  warning?: string;
}

type SandboxSettings = Pick<Config, 'sandbox' | 'data_dir'>;

/** A missing path would fail the probe, and so turn the sandbox off for a typing mistake. */
function getReadOnlyPaths({ sandbox }: SandboxSettings): string[] {
  const paths = sandbox.read_only_paths;
  const missing = paths.find((path) => !existsSync(path));
  if (!missing) return paths;
  const message = `${missing} does not exist; correct ${nameSetting('sandbox.read_only_paths')}`;
  throw new CodeForgeError('bad_config', message);
}

async function tryBubblewrap(
  config: SandboxSettings,
  searchPath: string,
): Promise<Sandbox | string> {
  if (process.platform !== 'linux') {
    return 'bubblewrap runs only on Linux; run the worker in a Linux container or virtual machine';
  }
  const executable = await which('bwrap', { path: searchPath, nothrow: true });
  if (!executable) {
    return 'bubblewrap is not installed; get it with `apt install bubblewrap` or `dnf install bubblewrap`';
  }
  const sandbox = await createBubblewrap(executable, config.data_dir, getReadOnlyPaths(config));
  const env = { PATH: sandbox.searchPath };
  const probe = sandbox.wrap({ argv: ['git', '--version'], env, cwd: '/' }, { mounts: [] });
  const signal = AbortSignal.timeout(PROBE_TIMEOUT_MS);
  const { exitCode, stderr } = await runProcess(probe, { signal }, text);
  if (exitCode === 0) return sandbox;
  return `bubblewrap cannot run git here (${stderr}); allow unprivileged user namespaces, and install git under /usr`;
}

/** Picks the sandbox by trying it, since a kernel or a container may forbid what is installed. */
export async function chooseSandbox(
  config: SandboxSettings,
  searchPath: string,
): Promise<SandboxChoice> {
  const { mode } = config.sandbox;
  const setting = nameSetting('sandbox.mode');
  const found = mode === 'off' ? `${setting} is off` : await tryBubblewrap(config, searchPath);
  if (typeof found !== 'string') return { sandbox: found };
  if (mode === 'required') {
    throw new CodeForgeError('bad_config', `${setting} is required, but ${found}`);
  }
  return { sandbox: createUnconfined(searchPath), warning: found };
}
