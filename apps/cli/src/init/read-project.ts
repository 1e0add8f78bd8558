import { existsSync, readFileSync, statSync, type Stats } from 'node:fs';
import { dirname, join } from 'node:path';
import { CodeForgeError, decodeDocument } from '@codeforge/runtime/basics';
import type { Project } from './project.ts';

const MAX_FILE_MB = 64;

/** Returns the root of the repository that a folder is in, or the folder itself outside git. */
export function findRoot(folder: string): string {
  for (let dir = folder; ; dir = dirname(dir)) {
    if (existsSync(join(dir, '.git'))) return dir;
    if (dir === dirname(dir)) return folder;
  }
}

export function readProject(root: string): Project {
  function findFile(path: string): Stats | undefined {
    const stats = existsSync(join(root, path)) ? statSync(join(root, path)) : undefined;
    return stats?.isFile() ? stats : undefined;
  }
  return {
    has: (path) => findFile(path) !== undefined,
    isExecutable: (path) => Boolean((findFile(path)?.mode ?? 0) & 0o100),
    read(path) {
      const size = findFile(path)?.size;
      if (!size) return '';
      if (size > MAX_FILE_MB * 2 ** 20)
        throw new CodeForgeError('invalid_input', `${path} is larger than ${MAX_FILE_MB} MB`);
      const bytes = readFileSync(join(root, path));
      try {
        return decodeDocument(bytes, path);
      } catch {
        // Only ASCII words are looked for, so any legacy code page will do.
        return bytes.toString('latin1');
      }
    },
  };
}
