import { createHash } from 'node:crypto';

/** The line that `git lfs track '*.bin'` writes. */
export const LFS_ATTRIBUTES = '*.bin filter=lfs diff=lfs merge=lfs -text\n';

export function lfsOid(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex');
}

export function lfsPointer(content: string | Buffer): string {
  return `version https://git-lfs.github.com/spec/v1\noid sha256:${lfsOid(content)}\nsize ${Buffer.byteLength(content)}\n`;
}
