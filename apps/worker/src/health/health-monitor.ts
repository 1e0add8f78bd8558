import { repeat, type Stoppable } from '@codeforge/runtime';
import type { WorkerTrouble } from '@codeforge/store';
import { findMbToFree } from '@codeforge/workspace';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { WorkerTroubleError, type WorkerHealth } from '../core/worker-health.ts';
import { checkWorker, findDiskShortage, type CheckDeps } from './check-worker.ts';
import { guardCliSandboxes } from './cli-sandboxes.ts';
import { HandBackLimit } from './hand-back-limit.ts';
import { hasWellPeer } from './has-well-peer.ts';
import { readSymptom } from './read-symptom.ts';

const LOOK_INTERVAL_MS = 1000;
/** A well worker runs every check this often. In between it only reads the free space. */
const CHECK_INTERVAL_MS = 30_000;
const AVOID_MS = 300_000;

type Deps = CheckDeps & Pick<WorkerDeps, 'logger' | 'leaseOwner'>;

/** Takes a worker out when a check fails, and brings it back when they all pass. */
export class HealthMonitor implements WorkerHealth {
  readonly requireCliSandbox: WorkerHealth['requireCliSandbox'];
  readonly #deps: Deps;
  readonly #limit = new HandBackLimit();
  readonly #listeners = new Set<() => void>();
  readonly #avoidedUntilMs = new Map<string, number>();
  #trouble: WorkerTrouble | undefined;
  #checkedAtMs = performance.now();
  #lastCheck = Promise.resolve();
  #nextCheck: Promise<void> | undefined;

  constructor(deps: Deps) {
    this.#deps = deps;
    this.requireCliSandbox = guardCliSandboxes(deps);
  }

  get trouble(): WorkerTrouble | undefined {
    return this.#trouble;
  }

  /** Listens for the worker going out or coming back. Returns a function that unsubscribes. */
  onChange(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Returns the trouble after a look at the free space, which is quick enough for every claim. */
  glance(): WorkerTrouble | undefined {
    if (!this.#trouble) this.#set(findDiskShortage(this.#deps.config));
    return this.#trouble;
  }

  async findTrouble(error: unknown, workId?: string): Promise<string | undefined> {
    if (error instanceof WorkerTroubleError) return error.message;
    const symptom = readSymptom(error);
    if (symptom.type === 'none') return undefined;
    // The glance comes first, because the space may be free again by the time of the check.
    const before = this.glance();
    await this.#check();
    const measured = (this.#trouble ?? before)?.reason;
    if (workId === undefined) return measured;
    const named = symptom.type === 'named' ? symptom : undefined;
    const reason = measured ?? named?.reason;
    if (!reason) return undefined;
    // Work that filled this disk may well fit on another worker's.
    const mayBeCause = named?.mayBeCause ?? false;
    const hasOtherPlace = mayBeCause && (await hasWellPeer(this.#deps).catch(() => false));
    if (hasOtherPlace) this.#avoidedUntilMs.set(workId, performance.now() + AVOID_MS);
    return this.#limit.allow(workId, mayBeCause && !hasOtherPlace) ? reason : undefined;
  }

  listAvoidedWork(): string[] {
    for (const [id, untilMs] of this.#avoidedUntilMs)
      if (untilMs < performance.now()) this.#avoidedUntilMs.delete(id);
    return [...this.#avoidedUntilMs.keys()];
  }

  /** `freeCaches` removes idle caches, and returns the megabytes that the rest still take. */
  start(freeCaches: () => Promise<number>): Stoppable {
    const look = async (): Promise<void> => {
      this.glance();
      const isDue = performance.now() - this.#checkedAtMs > CHECK_INTERVAL_MS;
      const wantsSpace =
        this.#trouble?.kind === 'disk' || (isDue && findMbToFree(this.#deps.config) > 0);
      const cachedMb = wantsSpace ? await freeCaches().catch(onError) : undefined;
      if (this.#trouble || isDue) await this.#check();
      // The disk is still full with nothing of ours on it, so no task filled it.
      if (cachedMb === 0 && this.#trouble) this.#limit.forgiveAll();
    };
    const onError = (error: unknown): undefined => {
      this.#deps.logger.warn('could not free the caches', { error });
    };
    return repeat(LOOK_INTERVAL_MS, look, onError);
  }

  /** Callers share a check, but only one that begins after they called. */
  #check(): Promise<void> {
    this.#nextCheck ??= this.#lastCheck.then(async () => {
      this.#nextCheck = undefined;
      this.#set(await checkWorker(this.#deps, this.#trouble));
      this.#checkedAtMs = performance.now();
    });
    this.#lastCheck = this.#nextCheck;
    return this.#nextCheck;
  }

  #set(trouble: WorkerTrouble | undefined): void {
    const hasChanged = trouble?.kind !== this.#trouble?.kind;
    this.#trouble = trouble;
    if (!hasChanged) return;
    if (trouble) this.#deps.logger.error('worker is out', { ...trouble });
    else this.#deps.logger.info('worker is back');
    for (const listener of this.#listeners) listener();
  }
}
