import { pause, type CodeForgeError } from '@codeforge/runtime';
import { DiskFullError } from './disk-full-error.ts';
import {
  DISK_UNITS,
  MB,
  findShortUnit,
  readDiskSpace,
  type DiskAmount,
  type DiskSpace,
} from './disk-space.ts';
import { measureWrites, removeLargeWrites, type WriteScope } from './measure-writes.ts';
import { findAllowance, planDiskStops, type MeasuredWriter } from './plan-disk-stops.ts';
import { signalAll, suspendTree } from './signal-tree.ts';

/** The guard looks often enough that a writer this fast cannot pass the floor between two looks. */
const FASTEST_PER_MS: DiskAmount = { bytes: 10 * MB, inodes: 100 };
const LOOK_INTERVAL_MS = { min: 5, max: 200 };
/** A deletion elsewhere on the disk can hide a command's growth, so each is also measured this often. */
const MEASURE_INTERVAL_MS = 30_000;
/** A command that stays close to its allowance is measured again after this share of it. */
const MIN_GROWTH_SHARE = 0.05;
const MIN_REMOVED_BYTES = 10 * MB;
const EXIT_WAIT_MS = 3000;
/** With less than this free, one write could fill the disk between two looks. */
const TIGHT_DISK_BYTES = 2048 * MB;

/** The folders that a command may write to, and its cap. */
export interface DiskAccess extends Pick<MeasuredWriter, 'maxMb'> {
  folders: string[];
}

export interface DiskWatch {
  /** Call this when the command has exited. It returns the error for which the command must fail. */
  end(): Promise<CodeForgeError | undefined>;
}

interface Writer extends WriteScope, MeasuredWriter {
  /** How much the whole disk has grown since `written` was measured. */
  growth: DiskAmount;
  measuredAtMs: number;
  isBeingMeasured: boolean;
  hasExited: boolean;
  exit: Promise<void>;
  error?: CodeForgeError;
}

const nothing = (): DiskAmount => ({ bytes: 0, inodes: 0 });

function needsMeasuring(writer: Writer, space: DiskSpace): boolean {
  const { written, growth, maxMb, measuredAtMs } = writer;
  if (maxMb !== undefined && performance.now() - measuredAtMs > MEASURE_INTERVAL_MS) return true;
  return DISK_UNITS.some((unit) => {
    const allowance = findAllowance(writer, space, unit);
    return written[unit] + growth[unit] > allowance && growth[unit] > allowance * MIN_GROWTH_SHARE;
  });
}

async function measure(writer: Writer): Promise<void> {
  writer.growth = nothing();
  writer.isBeingMeasured = true;
  writer.written = await measureWrites(writer);
  writer.isBeingMeasured = false;
  writer.measuredAtMs = performance.now();
}

/** Kills a command. If it is to blame, its largest files go, so that the rest can still be stored. */
async function stop(writer: Writer, error: CodeForgeError): Promise<void> {
  writer.error = error;
  if (!writer.hasExited) signalAll(suspendTree(writer.pid), 'SIGKILL');
  const waiting = new AbortController();
  await Promise.race([writer.exit, pause(EXIT_WAIT_MS, waiting.signal)]);
  waiting.abort();
  if (writer.maxMb === undefined || error instanceof DiskFullError) return;
  await removeLargeWrites(writer, Math.max(MIN_REMOVED_BYTES, writer.written.bytes / 10));
}

/**
 * Watches what a worker's commands write to its disk. A look only reads the disk's free space. A
 * command's files are walked once the whole disk has grown by enough for that command to matter.
 */
export class DiskGuard {
  readonly #readSpace: () => DiskSpace | undefined;
  readonly #writers = new Set<Writer>();
  #space: DiskSpace | undefined;
  #lastLook = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;

  constructor(dataDir: string, minFreeMb?: number) {
    this.#readSpace = () => readDiskSpace(dataDir, minFreeMb);
  }

  /** Returns the size that the kernel should allow a command's files, if the disk is tight. */
  findMaxFileBytes(): number | undefined {
    const space = this.#readSpace();
    if (!space || space.free.bytes >= TIGHT_DISK_BYTES) return undefined;
    return Math.ceil(Math.max(space.free.bytes - space.floor.bytes / 2, MIN_REMOVED_BYTES));
  }

  watch(pid: number, access: DiskAccess): DiskWatch {
    this.#sample();
    const exited = Promise.withResolvers<void>();
    const writer: Writer = {
      ...access,
      pid,
      startedAtMs: Date.now(),
      measuredAtMs: performance.now(),
      written: nothing(),
      growth: nothing(),
      isBeingMeasured: false,
      hasExited: false,
      exit: exited.promise,
    };
    this.#writers.add(writer);
    this.#schedule();
    return {
      end: async () => {
        writer.hasExited = true;
        exited.resolve();
        const space = this.#sample();
        const isSuspect = space && (findShortUnit(space) || needsMeasuring(writer, space));
        const needsLook = access.maxMb !== undefined && (writer.isBeingMeasured || isSuspect);
        if (writer.error || needsLook) await this.#queueLook();
        this.#writers.delete(writer);
        return writer.error;
      },
    };
  }

  #sample(): DiskSpace | undefined {
    const [before, space] = [this.#space, this.#readSpace()];
    this.#space = space;
    if (!before || !space) return space;
    for (const unit of DISK_UNITS) {
      const growth = Math.max(0, before.free[unit] - space.free[unit]);
      for (const writer of this.#writers) writer.growth[unit] += growth;
    }
    return space;
  }

  #schedule(): void {
    if (this.#timer || this.#writers.size === 0) return;
    const space = this.#space;
    const safeMs = DISK_UNITS.map((unit) =>
      space ? (space.free[unit] - space.floor[unit]) / FASTEST_PER_MS[unit] : Infinity,
    );
    const lookAndRepeat = async (): Promise<void> => {
      await this.#queueLook();
      this.#timer = undefined;
      this.#schedule();
    };
    const waitMs = Math.max(LOOK_INTERVAL_MS.min, Math.min(LOOK_INTERVAL_MS.max, ...safeMs));
    this.#timer = setTimeout(() => void lookAndRepeat(), waitMs).unref();
  }

  #queueLook(): Promise<void> {
    this.#lastLook = this.#lastLook.then(() => this.#look());
    return this.#lastLook;
  }

  async #look(): Promise<void> {
    const space = this.#sample();
    if (!space) return;
    const writers = [...this.#writers].filter(({ error }) => !error);
    const due = writers.filter((writer) => needsMeasuring(writer, space));
    // An earlier measurement may call for a stop now, but no command is stopped on a stale one.
    const mayStop = planDiskStops(writers, space).length > 0;
    if (due.length === 0 && !mayStop) return;
    // On a tight disk a command could fill the rest during its walk. Below the floor, any could.
    const isTight = space.free.bytes < TIGHT_DISK_BYTES;
    const toSuspend = findShortUnit(space) ? writers : due.filter(() => isTight);
    const suspended = toSuspend.flatMap(({ pid, hasExited }) =>
      hasExited ? [] : suspendTree(pid),
    );
    try {
      await Promise.all((mayStop ? writers : due).map(measure));
      const stops = planDiskStops(writers, space);
      await Promise.all(stops.map(([writer, error]) => stop(writer, error)));
    } finally {
      signalAll(suspended, 'SIGCONT');
    }
  }
}
