import { CodeForgeError, nameSetting } from '@codeforge/runtime';
import { DiskFullError } from './disk-full-error.ts';
import {
  DISK_UNITS,
  MB,
  findShortUnit,
  formatDiskAmount,
  type DiskAmount,
  type DiskSpace,
  type DiskUnit,
} from './disk-space.ts';

/** No command may take more of the disk than this, whatever its cap. */
const MAX_SHARE = 2 / 3;
/** With less than this free, a write may have failed. */
const NO_ROOM: DiskAmount = { bytes: MB / 4, inodes: 4 };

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

function tookTheDisk(
  unit: DiskUnit,
  { written }: MeasuredWriter,
  space: DiskSpace,
): CodeForgeError {
  const [amount, total] = [written, space.total].map((of) => formatDiskAmount(unit, of[unit]));
  return tooLarge(
    `wrote ${amount} on a disk of ${total}; write less, or give the workers more disk`,
  );
}

/** Returns how much a command may have written before it has to be considered for a stop. */
export function findAllowance({ maxMb }: MeasuredWriter, space: DiskSpace, unit: DiskUnit): number {
  const ofDisk = maxMb === undefined ? Infinity : space.total[unit] * MAX_SHARE;
  const cap = unit === 'bytes' ? (maxMb ?? Infinity) * MB : Infinity;
  return Math.min(ofDisk, cap, findShortUnit(space) === unit ? space.floor[unit] / 2 : Infinity);
}

function findCapError(writer: MeasuredWriter, space: DiskSpace): CodeForgeError | undefined {
  const { written, maxMb } = writer;
  if (maxMb === undefined) return undefined;
  const remedy = `write less, or raise ${nameSetting('sandbox.max_disk_mb')}`;
  if (written.bytes > maxMb * MB) return tooLarge(`wrote more than ${maxMb} MB to disk; ${remedy}`);
  const unit = DISK_UNITS.find((one) => written[one] > space.total[one] * MAX_SHARE);
  return unit && tookTheDisk(unit, writer, space);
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
  return amount < space.total[unit] / 2
    ? new DiskFullError(`after the run had written ${formatDiskAmount(unit, amount)}`)
    : tookTheDisk(unit, writer, space);
}

/** Chooses the commands to stop, each with its error. */
export function planDiskStops<Writer extends MeasuredWriter>(
  writers: Writer[],
  space: DiskSpace,
): [Writer, CodeForgeError][] {
  return writers.flatMap((writer): [Writer, CodeForgeError][] => {
    const error = findCapError(writer, space) ?? findDiskError(writer, writers, space);
    if (error) return [[writer, error]];
    // An agent whose write failed may still report success, so its result cannot be trusted.
    return writer.maxMb !== undefined && hasNoRoom(space) ? [[writer, new DiskFullError()]] : [];
  });
}
