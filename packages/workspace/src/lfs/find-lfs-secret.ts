import type { Snapshot } from '../checkout/snapshot.ts';
import { snapshotRange } from '../commits/merged-commits.ts';
import { findAddedSecret } from '../git/find-secret.ts';
import type { Git } from '../git/git.ts';
import { listBundledLfsObjects, readBundledLfsObject } from './bundled-objects.ts';

/** Returns the LFS file in which a bundle adds one of these strings, if it does. */
export async function findSecretInLfsObjects(
  git: Git,
  snapshot: Snapshot,
  encodings: string[],
): Promise<string | undefined> {
  for (const object of await listBundledLfsObjects(git, snapshot.bundle)) {
    const content = await readBundledLfsObject(git, object);
    // The commit that adds the object's pointer tells the file's name.
    if (encodings.some((encoding) => content.includes(encoding)))
      return (await findAddedSecret(git, snapshotRange(snapshot), [object.oid])) ?? 'an LFS file';
  }
  return undefined;
}
