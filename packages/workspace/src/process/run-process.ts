import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { CodeForgeError } from '@codeforge/runtime';
import { execa } from 'execa';
import { capOutput, watchTree, type Caps } from './caps.ts';

export interface Command {
  argv: readonly [string, ...string[]];
  /** The whole environment. Nothing is inherited. */
  env: Record<string, string>;
  cwd: string;
  /** The data that the command can read from file descriptors 3 and up. */
  descriptors?: Uint8Array[];
  caps?: Caps;
  /** This hook is awaited before the command starts. */
  prepare?: () => Promise<unknown>;
}

export interface RunOptions {
  signal: AbortSignal;
  input?: string | Uint8Array | Readable;
  /** Receives the tail of stderr as it grows, for a caller that needs the tail after an abort. */
  onStderr?(tail: string): void;
  /** The number of characters to keep from the end of stderr. */
  stderrCharacters?: number;
}

export interface Exit<Output> {
  /** Undefined when a signal ended the process. */
  exitCode: number | undefined;
  output: Output;
  /** The tail of stderr. */
  stderr: string;
}

const STDERR_TAIL_CHARACTERS = 4000;
const KILL_GRACE_MS = 2000;

function signalGroup(pid: number | undefined, signal: NodeJS.Signals): void {
  try {
    if (pid) process.kill(-pid, signal);
  } catch {
    // The group has gone already.
  }
}

/**
 * Runs a command in a process group of its own, which does not outlive the call. `read` consumes
 * standard output at its own pace. An abort is thrown only after the process has ended.
 */
export async function runProcess<Output>(
  { argv: [file, ...args], env, cwd, descriptors = [], caps, prepare }: Command,
  { signal, input = '', onStderr, stderrCharacters = STDERR_TAIL_CHARACTERS }: RunOptions,
  read: (stdout: Readable) => Promise<Output>,
): Promise<Exit<Output>> {
  await prepare?.();
  signal.throwIfAborted();
  const stdio = ['pipe', 'pipe', 'pipe', ...descriptors] as const;
  const options = { env, cwd, input, stdio, extendEnv: false, detached: true };
  const child = execa(file, args, { ...options, buffer: false, reject: false });
  let stderr = '';
  const decoder = new StringDecoder();
  child.stderr.on('data', (chunk: Buffer) => {
    stderr = (stderr + decoder.write(chunk)).slice(-stderrCharacters);
    onStderr?.(stderr);
  });

  let killTimer: NodeJS.Timeout | undefined;
  const stop = (): void => {
    signalGroup(child.pid, 'SIGTERM');
    killTimer ??= setTimeout(() => {
      signalGroup(child.pid, 'SIGKILL');
      child.stdout.destroy();
      child.stderr.destroy();
    }, KILL_GRACE_MS);
  };
  signal.addEventListener('abort', stop);
  once(child.nodeChildProcess, 'exit').then(
    () => signalGroup(child.pid, 'SIGKILL'),
    () => undefined,
  );

  const ended = new AbortController();
  const watching = caps && child.pid ? watchTree(child.pid, caps, ended.signal) : undefined;
  watching?.catch(() => ended.signal.aborted || stop());
  const diskWatch = child.pid ? caps?.disk?.guard.watch(child.pid, caps.disk.access) : undefined;
  const reading = read(caps ? capOutput(child.stdout, caps) : child.stdout);
  reading.catch(stop);
  const [result] = await Promise.all([child, reading.catch(() => undefined)]);
  ended.abort();
  signal.removeEventListener('abort', stop);
  clearTimeout(killTimer);
  const diskError = await diskWatch?.end();

  signal.throwIfAborted();
  if (diskError) throw diskError;
  await watching;
  if (child.pid === undefined) {
    throw new CodeForgeError(
      'run_failed',
      `cannot start ${file}: ${result.code}; is it installed?`,
    );
  }
  return { exitCode: result.exitCode, output: await reading, stderr: stderr.trim() };
}
