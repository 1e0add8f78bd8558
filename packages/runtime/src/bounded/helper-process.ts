import { fork, type ChildProcess } from 'node:child_process';
import { Socket } from 'node:net';
import { getPriority, setPriority } from 'node:os';
import { HELPER_PROGRAM } from './helper-main.ts';
import { LIMIT_SIGNAL, type JobAnswer, type JobMessage } from './protocol.ts';

const IDLE_MS = 60_000;
/** A helper that a job has left larger than this is replaced, which gives the memory back. */
const MAX_KEPT_BYTES = 160 * 2 ** 20;
const NODE_FLAGS = ['--max-old-space-size=256', '--max-semi-space-size=2', '--no-warnings'];

export type Job = Pick<JobMessage, 'moduleUrl' | 'name'> & { args: Uint8Array; raw?: Uint8Array };
export type JobOutcome = JobAnswer | { status: 'too_costly' } | { status: 'lost'; reason: string };

/** Where cores are short, the parent's own work comes first. */
function yieldToOthers(pid: number): void {
  try {
    setPriority(pid, Math.min(19, getPriority() + 10));
  } catch {
    // The helper has ended already, and its job says so.
  }
}

function send(child: ChildProcess, { args, raw, ...job }: Job): Promise<unknown> {
  child.send({ ...job, argumentBytes: args.length, rawBytes: raw?.length } satisfies JobMessage);
  if (raw) child.stdin?.write(args);
  return new Promise((resolve) => child.stdin?.write(raw ?? args, resolve));
}

/**
 * A child process that starts with the first job, and ends when it has been idle for a minute. A
 * thread would be lighter, but a thread that runs out of memory can take the whole process with it.
 */
export class HelperProcess {
  #child: ChildProcess | undefined;
  #idleTimer: NodeJS.Timeout | undefined;

  /** The caller sends the next job only after this one has ended. */
  async run(job: Job): Promise<JobOutcome> {
    clearTimeout(this.#idleTimer);
    const child = this.#child?.connected ? this.#child : this.#start();
    const { promise, resolve } = Promise.withResolvers<JobOutcome>();
    const onError = ({ message }: Error): void => resolve({ status: 'lost', reason: message });
    const onExit = (code: number | null, signal: string | null): void =>
      resolve(
        signal === LIMIT_SIGNAL || signal === 'SIGABRT'
          ? { status: 'too_costly' }
          : { status: 'lost', reason: `it ended with ${signal ?? code}` },
      );
    const onMessage = (answer: JobAnswer): void => resolve(answer);
    child.on('message', onMessage).on('error', onError).on('exit', onExit).ref();
    // The caller may free the arguments afterwards, so their write must have ended too.
    const [outcome] = await Promise.all([promise, child.connected && send(child, job)]);
    child.off('message', onMessage).off('error', onError).off('exit', onExit).unref();
    child.channel?.unref();

    if ('rssBytes' in outcome && outcome.rssBytes <= MAX_KEPT_BYTES)
      this.#idleTimer = setTimeout(() => this.#stop(), IDLE_MS).unref();
    else this.#stop();
    return outcome;
  }

  #start(): ChildProcess {
    this.#child = fork(HELPER_PROGRAM, {
      execArgv: NODE_FLAGS,
      env: { NODE_COMPILE_CACHE: process.env.NODE_COMPILE_CACHE },
      serialization: 'advanced',
      stdio: ['pipe', 'ignore', 'ignore', 'ipc'],
    }).on('error', () => undefined);
    const { stdin, pid } = this.#child;
    if (pid) yieldToOthers(pid);
    stdin?.on('error', () => undefined);
    if (stdin instanceof Socket) stdin.unref();
    return this.#child;
  }

  #stop(): void {
    this.#child?.kill('SIGKILL');
    this.#child = undefined;
  }
}
