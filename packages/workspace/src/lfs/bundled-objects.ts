import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { CodeForgeError } from '@codeforge/runtime';
import { hashFiles } from '../checkout/work-tree.ts';
import type { Workspace } from '../checkout/workspace.ts';
import type { Git } from '../git/git.ts';
import { writeRef } from '../git/write-ref.ts';
import { MAX_POINTER_BYTES, readPointers, type LfsPointer } from './lfs-pointer.ts';
import { findLfsStore, hasLfsObject, lfsObjectPath } from './lfs-store.ts';

// A snapshot's new LFS objects travel in its bundle, under a ref of their own: a tree with one blob
// for each object, named by its oid. So whatever stores, copies or limits a bundle covers them too.

const LFS_REF = 'refs/codeforge/lfs';
const LFS_REF_LINE = /^([0-9a-f]{40}) refs\/codeforge\/lfs$/m;

export interface BundledObject extends LfsPointer {
  /** The id of the blob that holds the object. */
  id: string;
}

/**
 * Gathers the LFS objects that the commits in a range add, and returns the refs that a bundle must
 * have to hold them.
 */
export async function gatherLfsObjects(
  workspace: Workspace,
  range: string[],
  limit: { bytes: number; message: string },
): Promise<string[]> {
  const { git, sandbox, privateGit, objects } = workspace;
  if (![privateGit, objects].some(({ source }) => existsSync(join(source, 'lfs/objects'))))
    return [];
  const small = `--filter=blob:limit=${MAX_POINTER_BYTES}`;
  const ids = await git.text(['rev-list', '--objects', '--no-object-names', small, ...range]);
  const pointers = await readPointers(git, ids.split('\n').filter(Boolean));
  const byOid = new Map([...pointers.values()].map((pointer) => [pointer.oid, pointer]));
  const found = [...byOid.values()].flatMap((pointer) => {
    const store = findLfsStore(workspace, pointer);
    return store ? [{ ...pointer, path: lfsObjectPath(sandbox.locate(store), pointer.oid) }] : [];
  });
  if (found.length === 0) return [];
  if (found.reduce((sum, { size }) => sum + size, 0) > limit.bytes)
    throw new CodeForgeError('too_large', limit.message);

  const paths = found.map(({ path }) => Buffer.from(path).toString('latin1'));
  const blobs = await hashFiles(git, paths, ['-w', '--no-filters']);
  const input = found.map(({ oid }, at) => `100644 blob ${blobs[at]}\t${oid}\n`).join('');
  await writeRef(privateGit.source, LFS_REF, await git.text(['mktree'], { input }));
  return [LFS_REF];
}

/** Lists the LFS objects of a bundle that has been added to `git`'s repository. */
export async function listBundledLfsObjects(
  git: Git,
  bundle: Buffer | null | undefined,
): Promise<BundledObject[]> {
  const tree =
    bundle && LFS_REF_LINE.exec(bundle.toString('latin1', 0, bundle.indexOf('\n\n')))?.[1];
  if (!tree) return [];
  const listing = await git.text(['ls-tree', '--long', tree]);
  return [...listing.matchAll(/^\d+ blob (\w+) +(\d+)\t([0-9a-f]{64})$/gm)].map(
    ([, id = '', size, oid = '']) => ({ id, oid, size: Number(size) }),
  );
}

export async function readBundledLfsObject(git: Git, object: BundledObject): Promise<Buffer> {
  const blob = await git.objects.read(object.id, object.size);
  const content = blob.status === 'read' ? blob.content : undefined;
  if (content && createHash('sha256').update(content).digest('hex') === object.oid) return content;
  throw new CodeForgeError('run_failed', `the task's LFS object ${object.oid} is damaged`);
}

/** Puts the LFS objects of a bundle that has been added to `git`'s repository into a mirror, and lists them. */
export async function storeBundledLfsObjects(
  git: Git,
  mirrorDir: string,
  bundle: Buffer | null | undefined,
): Promise<BundledObject[]> {
  const store = join(mirrorDir, 'objects');
  const objects = await listBundledLfsObjects(git, bundle);
  const missing = objects.filter((object) => !hasLfsObject(store, object));
  if (missing.length === 0) return objects;
  await using _reader = git.objects.hold();
  for (const object of missing) {
    const file = lfsObjectPath(store, object.oid);
    const draft = `${file}.${randomUUID()}`;
    await mkdir(dirname(file), { recursive: true });
    await writeFile(draft, await readBundledLfsObject(git, object));
    await rename(draft, file);
  }
  return objects;
}
