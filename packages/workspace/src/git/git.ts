import { CodeForgeError } from '@codeforge/runtime';
import { readAll } from '../process/read-output.ts';
import { runProcess, type Command, type Exit } from '../process/run-process.ts';
import { ObjectReader } from './object-reader.ts';

export interface GitOptions {
  env?: Record<string, string>;
  config?: Record<string, string>;
  input?: string | Uint8Array;
  limit?: { bytes: number; message: string };
}

/** Git, bound to one repository and to one run's abort signal. */
export interface Git {
  /** Runs a command and returns its exit code, without throwing if the code is not 0. */
  attempt(args: string[], options?: GitOptions): Promise<Exit<Buffer>>;
  bytes(args: string[], options?: GitOptions): Promise<Buffer>;
  /** Gives a command's output without its final line break. */
  text(args: string[], options?: GitOptions): Promise<string>;
  objects: ObjectReader;
}

const DEFAULT_LIMIT = { bytes: 64 * 2 ** 20, message: "git's output is past the limit of 64 MB" };

/** No configuration but ours is read, and nothing may prompt. */
const ENV = {
  LC_ALL: 'C',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_TERMINAL_PROMPT: '0',
  GIT_LITERAL_PATHSPECS: '1',
  GIT_NO_REPLACE_OBJECTS: '1',
};

const CONFIG = {
  'core.hooksPath': '/dev/null',
  'core.fsmonitor': 'false',
  'core.quotePath': 'false',
  // Checkouts use the mirror's objects as alternates, so garbage collection must never run.
  'gc.auto': '0',
  'maintenance.auto': 'false',
};

/** Settings go in the environment, because every user of the host can read argv. */
function configEnv(config: Record<string, string>): Record<string, string> {
  const entries = Object.entries(config);
  const pairs = entries.flatMap(([key, value], index): [string, string][] => [
    [`GIT_CONFIG_KEY_${index}`, key],
    [`GIT_CONFIG_VALUE_${index}`, value],
  ]);
  return { ...Object.fromEntries(pairs), GIT_CONFIG_COUNT: String(entries.length) };
}

/** `wrapCommand` decides where git runs: it adds the working directory, and perhaps the sandbox. */
export function createGit(
  wrapCommand: (command: Omit<Command, 'cwd'>) => Command,
  signal: AbortSignal,
): Git {
  function commandFor(args: string[], options: GitOptions = {}): Command {
    const env = { ...ENV, ...configEnv({ ...CONFIG, ...options.config }), ...options.env };
    return wrapCommand({ argv: ['git', ...args], env });
  }

  function attempt(args: string[], options: GitOptions = {}): Promise<Exit<Buffer>> {
    const { input, limit = DEFAULT_LIMIT } = options;
    return runProcess(commandFor(args, options), { signal, input }, (stdout) =>
      readAll(stdout, limit.bytes, limit.message),
    );
  }

  async function bytes(args: string[], options?: GitOptions): Promise<Buffer> {
    const { exitCode, output, stderr } = await attempt(args, options);
    if (exitCode !== 0) throw new CodeForgeError('run_failed', `git ${args[0]} failed: ${stderr}`);
    return output;
  }

  return {
    attempt,
    bytes,
    objects: new ObjectReader(
      (options, read) => runProcess(commandFor(['cat-file', '--batch']), options, read),
      signal,
    ),
    text: async (args, options) => (await bytes(args, options)).toString().replace(/\n$/, ''),
  };
}
