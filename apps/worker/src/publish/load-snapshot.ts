import { CodeForgeError, createMask, listSecretEncodings } from '@codeforge/runtime';
import {
  findAddedSecret,
  findSecretInLfsObjects,
  listUnsettledConflicts,
  snapshotRange,
  unbundle,
  type Mirror,
  type Snapshot,
} from '@codeforge/workspace';

async function requireSettled(git: Mirror['git'], snapshot: Snapshot): Promise<void> {
  const paths = await listUnsettledConflicts(git, snapshot);
  if (paths.length === 0) return;
  const message = `nothing was pushed: the merge is unfinished, with conflict markers in ${paths.slice(0, 10).join(', ')}. Ask the agent to settle them`;
  throw new CodeForgeError('conflict', message);
}

/**
 * Loads a snapshot's commits into a mirror that has their base. Throws if they leak a secret, or
 * leave a merge unfinished.
 */
export async function loadSnapshot(
  { git }: Mirror,
  snapshot: Snapshot,
  secrets: (string | undefined)[],
): Promise<void> {
  if (snapshot.bundle) await unbundle(git, snapshot.bundle);
  await requireSettled(git, snapshot);
  const encodings = listSecretEncodings(secrets);
  const leak =
    (await findAddedSecret(git, snapshotRange(snapshot), encodings)) ??
    (await findSecretInLfsObjects(git, snapshot, encodings));
  if (!leak) return;
  const message = `nothing was pushed: an iteration put a known secret in ${createMask(secrets)(leak)}. Take what you need from the task's diff, and replace the secret`;
  throw new CodeForgeError('conflict', message);
}
