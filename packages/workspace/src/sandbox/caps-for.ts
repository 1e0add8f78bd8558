import type { Caps } from '../process/caps.ts';
import type { SandboxAccess, SandboxOptions } from './sandbox.ts';

/** Returns one command's caps. The worker's own git has no disk cap, since a checkout may be large. */
export function capsFor(
  { settings, diskGuard }: SandboxOptions,
  { mounts, bridges }: SandboxAccess,
): Caps {
  const folders = mounts.filter(({ writable }) => writable).map(({ source }) => source);
  if (folders.length === 0) return settings;
  const access = { folders, maxMb: bridges && settings.max_disk_mb };
  return { ...settings, disk: { guard: diskGuard, access } };
}
