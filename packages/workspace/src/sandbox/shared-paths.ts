import { existsSync, realpathSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative, resolve } from 'node:path';

const SOURCE_ROOT = join(import.meta.dirname, '../../../..');
const INSTALLATION = basename(SOURCE_ROOT) === 'dist' ? dirname(SOURCE_ROOT) : SOURCE_ROOT;

export const isWithin = (folder: string, path: string): boolean =>
  join(path, '/').startsWith(join(folder, '/'));

/** The worker's own files: its data, its settings, the bridges of other runs and its installation. */
export function listPrivatePaths(dataDir: string, readOnlyPaths: string[]): string[] {
  const settings = resolve(process.env.CODEFORGE_CONFIG || 'codeforge.yaml');
  const unlessNamed = [tmpdir(), INSTALLATION].filter(
    (path) => !readOnlyPaths.some((named) => resolve(named) === path),
  );
  return [dataDir, settings, ...unlessNamed];
}

/** Where a private path would show through the mounts, whichever links lead to either. */
function sightings(path: string, mounted: string[]): string[] {
  if (!existsSync(path)) return [];
  const real = realpathSync(path);
  return mounted
    .filter((mount) => existsSync(mount))
    .flatMap((mount) => {
      const source = realpathSync(mount);
      return isWithin(source, real) ? [join(mount, relative(source, real))] : [];
    });
}

/** The arguments that mount the operator's paths, and cover what is private in them or in /usr. */
export function sharedPathArgs(readOnlyPaths: string[], privatePaths: string[]): string[] {
  const mounted = ['/usr', ...readOnlyPaths];
  const hidden = [...new Set(privatePaths.flatMap((path) => sightings(path, mounted)))];
  const folders = hidden.filter((path) => statSync(path).isDirectory());
  const steps = [
    ...readOnlyPaths.map((path) => ({ path: resolve(path), args: ['--ro-bind', path, path] })),
    ...hidden.map((path) => ({
      path: resolve(path),
      args: folders.includes(path) ? ['--tmpfs', path] : ['--ro-bind', '/dev/null', path],
    })),
  ];
  // Outer ones first, so that a path which the operator named shows inside a covered folder.
  return [
    ...steps.toSorted((a, b) => a.path.length - b.path.length).flatMap(({ args }) => args),
    ...folders.flatMap((path) => ['--remount-ro', path]),
  ];
}
