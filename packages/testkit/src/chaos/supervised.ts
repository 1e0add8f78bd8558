import { pause } from '@codeforge/runtime';
import { ProductProcess, type Settings } from '../stack/product-process.ts';

const RESTART_PAUSE_MS = 200;

/** A gateway or worker that is restarted whenever it exits, as an orchestrator would do. */
export class Supervised {
  /** Every process that has been started for this service, oldest first. */
  readonly processes: ProductProcess[] = [];
  /** The last output of each process that exited unexpectedly or with an error. */
  readonly crashes: string[] = [];
  isFrozen = false;
  readonly #command: string;
  readonly #settings: Settings;
  readonly #awaitServers: () => Promise<unknown>;
  readonly #signaled = new Set<ProductProcess>();
  #isShutDown = false;
  #ready: Promise<void>;

  constructor(
    command: 'gateway' | 'worker',
    settings: Settings,
    awaitServers: () => Promise<unknown>,
  ) {
    this.#command = command;
    this.#settings = settings;
    this.#awaitServers = awaitServers;
    this.#ready = this.#start();
  }

  get current(): ProductProcess | undefined {
    return this.processes.at(-1);
  }

  ready(): Promise<void> {
    return this.#ready;
  }

  /** Resolves when the process has exited. Its replacement is then starting. */
  async end(signal: 'SIGKILL' | 'SIGTERM'): Promise<void> {
    const child = this.current;
    if (!child?.isRunning) return;
    this.#signaled.add(child);
    const code = await child.stop(signal);
    // A process that a signal killed has no exit code, for example if it had not yet installed its
    // handler.
    if (code) this.#recordCrash(child);
  }

  async shutDown(): Promise<void> {
    this.#isShutDown = true;
    await this.end('SIGTERM');
  }

  #recordCrash({ output }: ProductProcess): void {
    this.crashes.push(`a ${this.#command} crashed: ${output.slice(-1500)}`);
  }

  async #start(triesLeft = 5): Promise<void> {
    await this.#awaitServers();
    if (this.#isShutDown) return;
    const child = new ProductProcess([this.#command], this.#settings);
    this.processes.push(child);
    try {
      await child.ready();
    } catch (error) {
      // A server may have gone down while it was starting.
      if (triesLeft === 0) throw error;
      await child.stop('SIGKILL');
      await pause(RESTART_PAUSE_MS);
      return this.#start(triesLeft - 1);
    }
    void child.exited.then(() => {
      if (!this.#signaled.has(child)) this.#recordCrash(child);
      this.#ready = this.#start().catch((error: unknown) => void this.crashes.push(String(error)));
    });
  }
}
