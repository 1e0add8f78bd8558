import { existsSync, realpathSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative, resolve } from 'node:path';

const SOURCE_ROOT = join(import.meta.dirname, '../../../..');
const INSTALLATION = basename(SOURCE_ROOT) === 'dist' ? dirname(SOURCE_ROOT) : SOURCE_ROOT;

export const isWithin = (folder: string, path: string): boolean =>
  join(path, '/').startsWith(join(folder, '/'));

/**
 * Lists the paths to hide: the worker's data, settings and installation, and other runs' bridges.
 */
export function listPrivatePaths(dataDir: string, readOnlyPaths: string[]): string[] {
  const settings = resolve(process.env.CODEFORGE_CONFIG || 'codeforge.yaml');
  const privateUnlessShared = [tmpdir(), INSTALLATION].filter(
    (path) => !readOnlyPaths.some((named) => resolve(named) === path),
  );
  return [dataDir, settings, ...privateUnlessShared];
}

/** Finds where the mounts would expose a private path, resolving symbolic links on both sides. */
function findExposedPaths(path: string, mounted: string[]): string[] {
  if (!existsSync(path)) return [];
  const real = realpathSync(path);
  return mounted
    .filter((mount) => existsSync(mount))
    .flatMap((mount) => {
      const source = realpathSync(mount);
      return isWithin(source, real) ? [join(mount, relative(source, real))] : [];
    });
}

/**
 * Builds the arguments that mount the operator's paths, and hide private paths in them or in /usr.
 */
export function sharedPathArgs(readOnlyPaths: string[], privatePaths: string[]): string[] {
  const mounted = ['/usr', ...readOnlyPaths];
  const hidden = [...new Set(privatePaths.flatMap((path) => findExposedPaths(path, mounted)))];
  const folders = hidden.filter((path) => statSync(path).isDirectory());
  const steps = [
    ...readOnlyPaths.map((path) => ({ path: resolve(path), args: ['--ro-bind', path, path] })),
    ...hidden.map((path) => ({
      path: resolve(path),
      args: folders.includes(path) ? ['--tmpfs', path] : ['--ro-bind', '/dev/null', path],
    })),
  ];
  // Mount outer paths first, so that a path which the operator shared shows inside a hidden folder.
  return [
    ...steps.toSorted((a, b) => a.path.length - b.path.length).flatMap(({ args }) => args),
    ...folders.flatMap((path) => ['--remount-ro', path]),
  ];
}
