import type { GitCommands } from '../git/with-defaults.ts';

/** Git LFS takes nothing larger for a pointer. */
export const MAX_POINTER_BYTES = 1024;

const POINTER =
  /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid sha256:([0-9a-f]{64})\r?\nsize (\d+)\s*$/;

export interface LfsPointer {
  oid: string;
  size: number;
}

/** A committed pointer. `id` is that of its blob, and `path` has the path's bytes as Latin-1. */
export interface LfsFile extends LfsPointer {
  id: string;
  path: string;
}

/** Reads those of the blobs that are LFS pointers, and gives them by the blob's id. */
export async function readPointers(
  git: GitCommands,
  ids: string[],
): Promise<Map<string, LfsPointer>> {
  const pointers = new Map<string, LfsPointer>();
  if (ids.length === 0) return pointers;
  const sizes = await git.text(['cat-file', '--batch-check'], { input: `${ids.join('\n')}\n` });
  const small = [...sizes.matchAll(/^(\w+) blob (\d+)$/gm)]
    .filter(([, , size]) => Number(size) < MAX_POINTER_BYTES)
    .map(([, id]) => `${id}\n`);
  if (small.length === 0) return pointers;
  const output = await git.bytes(['cat-file', '--batch'], { input: small.join('') });
  for (let at = 0; at < output.length;) {
    const start = output.indexOf('\n', at) + 1;
    const [id = '', , length] = output.toString('latin1', at, start - 1).split(' ');
    at = start + Number(length) + 1;
    const [, oid, size] = POINTER.exec(output.toString('latin1', start, at - 1)) ?? [];
    if (oid) pointers.set(id, { oid, size: Number(size) });
  }
  return pointers;
}
