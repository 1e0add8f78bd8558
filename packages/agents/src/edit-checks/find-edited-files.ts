import type { Stats } from 'node:fs';
import type { HookSettings } from './hook-protocol.ts';

/**
 * Lists the files to check after a tool call: those that it named, and those that git sees as
 * changed and that were written since the last check. The second kind are a shell command's edits.
 * This is part of the hook, so it may use nothing outside its own body.
 */
export function findEditedFiles(
  { root, stampFile, maxPaths }: HookSettings,
  named: string[],
): string[] {
  const fs = process.getBuiltinModule('node:fs');
  const { spawnSync } = process.getBuiltinModule('node:child_process');

  function findFile(path: string): Stats | undefined {
    try {
      const stats = fs.lstatSync(`${root}/${path}`);
      return stats.isFile() ? stats : undefined;
    } catch {
      return undefined;
    }
  }

  const checkedAtMs = fs.statSync(stampFile).mtimeMs;
  const options = [
    '--porcelain',
    '-z',
    '--no-renames',
    '--untracked-files=all',
    '--ignore-submodules',
  ];
  // Without its optional lock, git cannot get in the way of the agent's own git commands.
  const { stdout } = spawnSync('git', ['--no-optional-locks', 'status', ...options], {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 64 * 2 ** 20,
    timeout: 30_000,
  });
  // A file that was moved keeps its mtime, but not its ctime.
  const written = (stdout ?? '')
    .split('\0')
    .map((entry) => entry.slice(3))
    .filter((path) => (findFile(path)?.ctimeMs ?? 0) > checkedAtMs);
  return [...new Set([...named.filter(findFile), ...written])].slice(0, maxPaths);
}
