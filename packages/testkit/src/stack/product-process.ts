import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { variableName } from '@codeforge/runtime';
import { cleanEnv, scratchDir } from '../scratch.ts';
import { waitFor } from '../wait-for.ts';

export const CHECKOUT = join(import.meta.dirname, '../../../..');

/** Settings by key, such as `server.port`. An undefined value leaves the setting unset. */
export type Settings = Record<string, string | number | boolean | undefined>;

export interface LaunchOptions {
  env?: Record<string, string>;
  /** The program to run instead of `node apps/cli/src/main.ts`. */
  program?: [string, ...string[]];
  cwd?: string;
}

function toVariables(settings: Settings): Record<string, string> {
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([key, value]) => [variableName(key), String(value)]));
}

/** A test run starts the product more than a hundred times, and need compile each command only once. */
function sharedCache([command]: string[]): Record<string, string> {
  const { TEST_SCRATCH } = process.env;
  return TEST_SCRATCH
    ? {
        NODE_COMPILE_CACHE: join(
          TEST_SCRATCH,
          command === 'worker' || command === 'gateway' ? 'service-cache' : 'compile-cache',
        ),
      }
    : {};
}

/** The real `codeforge` command, in a process group of its own and an environment built from nothing. */
export class ProductProcess {
  readonly settings: Settings;
  readonly exited: Promise<number | null>;
  /** Standard output and standard error together. */
  output = '';
  readonly #child: ChildProcess;

  constructor(args: string[], settings: Settings, options: LaunchOptions = {}) {
    const [file, ...before] = options.program ?? [
      process.execPath,
      join(CHECKOUT, 'apps/cli/src/main.ts'),
    ];
    this.settings = settings;
    this.#child = spawn(file, [...before, ...args], {
      env: cleanEnv({
        TMPDIR: scratchDir('tmp'),
        ...sharedCache(args),
        ...toVariables(settings),
        ...options.env,
      }),
      cwd: options.cwd ?? scratchDir('cwd'),
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: true,
    });
    for (const stream of [this.#child.stdout, this.#child.stderr]) {
      stream?.setEncoding('utf8').on('data', (text: string) => (this.output += text));
    }
    this.exited = once(this.#child, 'close').then(() => this.#child.exitCode);
  }

  get pid(): number | undefined {
    return this.#child.pid;
  }

  get isRunning(): boolean {
    return this.#child.exitCode === null && this.#child.signalCode === null;
  }

  /** Waits until the process logs that it is running, and returns the URL in that line. */
  ready(): Promise<string> {
    return waitFor('codeforge to start', () => {
      if (!this.isRunning) throw new Error(`codeforge exited:\n${this.output}`);
      return /is running.* at (\S+)\n/.exec(this.output)?.[1];
    });
  }

  signal(signal: NodeJS.Signals): void {
    this.#child.kill(signal);
  }

  /** Sends SIGINT to the whole process group, as a terminal does on Ctrl-C. */
  interruptGroup(): void {
    if (this.#child.pid) process.kill(-this.#child.pid, 'SIGINT');
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    this.signal(signal);
    this.signal('SIGCONT');
    return this.exited;
  }
}
