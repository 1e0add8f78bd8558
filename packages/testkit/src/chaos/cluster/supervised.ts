import { appendFileSync } from 'node:fs';
import { pause } from '@codeforge/runtime';
import { ProductProcess, type Settings } from '../../stack/product-process.ts';

const RESTART_PAUSE_MS = 200;
const LOG_INTERVAL_MS = 1000;
const CRASH_LOG_CHARACTERS = 1500;

export interface Supervision {
  /** No process is started until this resolves. */
  awaitServers(): Promise<unknown>;
  /** The output is moved to this file, so that it does not pile up in memory. */
  logFile: string;
}

/** A gateway or worker that is restarted whenever it exits, as an orchestrator would do. */
export class Supervised {
  /** The last output of each process that exited unexpectedly or with an error. */
  readonly crashes: string[] = [];
  current: ProductProcess | undefined;
  /** The URL of the current process, and its id if it is a worker. */
  url = '';
  workerId: string | undefined;
  /** True while the worker is frozen or its disk is full. */
  isImpaired = false;
  /** No fault may end a spared process, so that its memory can be followed through a whole run. */
  isSpared = false;
  readonly #command: string;
  readonly #settings: Settings;
  readonly #supervision: Supervision;
  readonly #signaled = new WeakSet<ProductProcess>();
  #isShutDown = false;
  #ready: Promise<void>;

  constructor(command: 'gateway' | 'worker', settings: Settings, supervision: Supervision) {
    this.#command = command;
    this.#settings = settings;
    this.#supervision = supervision;
    this.#ready = this.#start();
  }

  ready(): Promise<void> {
    return this.#ready;
  }

  /** Resolves when the process has exited. Its replacement is then starting. */
  async end(signal: 'SIGKILL' | 'SIGTERM'): Promise<void> {
    const child = this.current;
    if (!child?.isRunning) return;
    this.#signaled.add(child);
    await child.stop(signal);
  }

  async shutDown(): Promise<void> {
    this.#isShutDown = true;
    await this.end('SIGTERM');
  }

  /** Moves the output to the log file, but keeps its end for a crash report. */
  #writeLog(child: ProductProcess, keptCharacters: number): void {
    const end = child.output.lastIndexOf('\n', child.output.length - keptCharacters) + 1;
    const prefix = `${this.#command}[${child.pid}] `;
    const lines = child.output.slice(0, end).replaceAll(/^(?=.)/gm, prefix);
    if (lines) appendFileSync(this.#supervision.logFile, lines);
    child.output = child.output.slice(end);
  }

  async #watch(child: ProductProcess): Promise<void> {
    const logging = setInterval(() => this.#writeLog(child, CRASH_LOG_CHARACTERS), LOG_INTERVAL_MS);
    // A process that a signal killed has no exit code, for example if it had not yet installed its
    // handler.
    const code = await child.exited;
    clearInterval(logging);
    if (code || !this.#signaled.has(child))
      this.crashes.push(`a ${this.#command} crashed: ${child.output.slice(-CRASH_LOG_CHARACTERS)}`);
    this.#writeLog(child, 0);
    this.#ready = this.#start().catch((error: unknown) => void this.crashes.push(String(error)));
  }

  async #start(triesLeft = 5): Promise<void> {
    await this.#supervision.awaitServers();
    if (this.#isShutDown) return;
    const child = new ProductProcess([this.#command], this.#settings);
    this.current = child;
    this.workerId = undefined;
    try {
      this.url = await child.ready();
    } catch (error) {
      // A server may have gone down while it was starting.
      if (triesLeft === 0) throw error;
      await child.stop('SIGKILL');
      this.#writeLog(child, 0);
      await pause(RESTART_PAUSE_MS);
      return this.#start(triesLeft - 1);
    }
    this.workerId = /worker_id\W+([\da-f-]{36})/.exec(child.output)?.[1];
    void this.#watch(child);
  }
}
