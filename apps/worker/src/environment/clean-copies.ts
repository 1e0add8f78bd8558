import { join } from 'node:path';
import { pause } from '@codeforge/runtime';
import {
  createCleanCopy,
  discardFolder,
  updateCleanCopy,
  type Snapshot,
  type Workspace,
} from '@codeforge/workspace';
import type { CheckedOut } from '../run/run.ts';

const COPY_FOLDER = 'copy';
/** A checkout would slow the agent's start. */
const HEAD_START_MS = 1500;

/**
 * Gives a run's verifications their clean copies. Each is checked out while the agent works, so a
 * verification only writes the files that have changed.
 */
export class CleanCopies implements AsyncDisposable {
  readonly #run: CheckedOut;
  #ahead: { hurry: AbortController; stop: AbortController; copy: Promise<Workspace> } | undefined;

  constructor(run: CheckedOut) {
    this.#run = run;
  }

  startNext(): void {
    if (this.#ahead) return;
    const { workspace, source } = this.#run;
    const [hurry, stop] = [new AbortController(), new AbortController()];
    const signal = AbortSignal.any([this.#run.signal, stop.signal]);
    const copy = pause(HEAD_START_MS, AbortSignal.any([signal, hurry.signal])).then(() => {
      signal.throwIfAborted();
      return createCleanCopy(workspace, COPY_FOLDER, source.snapshot, signal);
    });
    copy.catch(() => undefined);
    this.#ahead = { hurry, stop, copy };
  }

  /** Runs `use` on checkouts that have only a snapshot's files, and then removes them. */
  async use<T>(snapshot: Snapshot, use: (copy: Workspace) => Promise<T>): Promise<T> {
    const { workspace, signal } = this.#run;
    try {
      this.#ahead?.hurry.abort();
      const ahead = await this.#ahead?.copy;
      return await use(
        await (ahead
          ? updateCleanCopy(ahead, snapshot)
          : createCleanCopy(workspace, COPY_FOLDER, snapshot, signal)),
      );
    } finally {
      await this.#discard();
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    if (this.#ahead) await this.#discard();
  }

  async #discard(): Promise<void> {
    this.#ahead?.stop.abort();
    await this.#ahead?.copy.catch(() => undefined);
    this.#ahead = undefined;
    await discardFolder(this.#run.deps.config.data_dir, join(this.#run.dir, COPY_FOLDER));
  }
}
