import { CodeForgeError, nameSetting } from '@codeforge/runtime';
import {
  MB,
  findShortUnit,
  formatDiskAmount,
  type DiskAmount,
  type DiskSpace,
} from './disk-space.ts';

/** With less than this free, a write may have failed. */
const NO_ROOM: DiskAmount = { bytes: MB / 4, inodes: 4 };

/** A command was stopped because the worker's disk filled up, which need not be its own fault. */
export class DiskFullError extends CodeForgeError {
  /** Whether the command had written more than any other. */
  readonly isLargestWriter: boolean;

  constructor(written?: string) {
    const detail = written ? ` after the run had written ${written}` : '';
    const message = `the run was stopped because the worker's disk filled up${detail}; write less, or give the workers more disk`;
    super('too_large', message, { taskCode: 'too_large' });
    this.isLargestWriter = written !== undefined;
  }
}

export interface MeasuredWriter {
  written: DiskAmount;
  /** The cap. The worker's own git has none, and reports its failed writes by itself. */
  maxMb: number | undefined;
}

function tooLarge(violation: string): CodeForgeError {
  const message = `the run was stopped because it ${violation}`;
  return new CodeForgeError('too_large', message, { taskCode: 'too_large' });
}

function hasNoRoom({ free }: DiskSpace): boolean {
  return free.bytes < NO_ROOM.bytes || free.inodes < NO_ROOM.inodes;
}

/** Returns how much a command may have written before it has to be considered for a stop. */
export function findAllowance({ maxMb = Infinity }: MeasuredWriter, space: DiskSpace): DiskAmount {
  const allowance = { bytes: maxMb * MB, inodes: Infinity };
  const unit = findShortUnit(space);
  if (unit) allowance[unit] = Math.min(allowance[unit], space.floor[unit] / 2);
  return allowance;
}

/** Below the floor, the largest writer is stopped. It is to blame only if it took half the disk. */
function findDiskError(
  writer: MeasuredWriter,
  writers: MeasuredWriter[],
  space: DiskSpace,
): CodeForgeError | undefined {
  const unit = findShortUnit(space);
  if (!unit) return undefined;
  // The worker's own git may use most of the floor, which is kept so that it can store a run's files.
  const isNearlyFull = space.free[unit] < space.floor[unit] / 4;
  const candidates = writers.filter(({ maxMb }) => maxMb !== undefined || isNearlyFull);
  const amount = writer.written[unit];
  const isLargest =
    candidates.includes(writer) && candidates.every(({ written }) => written[unit] <= amount);
  if (!isLargest || amount <= space.floor[unit] / 2) return undefined;
  const written = formatDiskAmount(unit, amount);
  if (amount < space.total[unit] / 2) return new DiskFullError(written);
  const total = formatDiskAmount(unit, space.total[unit]);
  return tooLarge(
    `wrote ${written} on a disk of ${total}, and would have filled it; write less, or give the workers more disk`,
  );
}

/** Chooses the commands to stop, each with its error. */
export function planDiskStops<Writer extends MeasuredWriter>(
  writers: Writer[],
  space: DiskSpace,
): [Writer, CodeForgeError][] {
  return writers.flatMap((writer): [Writer, CodeForgeError][] => {
    const { written, maxMb } = writer;
    if (maxMb !== undefined && written.bytes > maxMb * MB) {
      const remedy = `write less, or raise ${nameSetting('sandbox.max_disk_mb')}`;
      return [[writer, tooLarge(`wrote more than ${maxMb} MB to disk; ${remedy}`)]];
    }
    const error = findDiskError(writer, writers, space);
    if (error) return [[writer, error]];
    // An agent whose write failed may still report success, so its result cannot be trusted.
    return maxMb !== undefined && hasNoRoom(space) ? [[writer, new DiskFullError()]] : [];
  });
}
